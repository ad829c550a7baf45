import { TclError } from "@tclts/core";
import { budget } from "@tclts/interp/extension";
import type { Api } from "./api.ts";
import { Heap } from "./heap.ts";

/** What is used of the official package's `wasm` namespace. */
interface Loaded {
  exports: Api;
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  installFunction(signature: string, callback: unknown): number;
  uninstallFunction(pointer: number): unknown;
}

const PAGE_BYTES = 65536;

/** SQLite's stack is small, and nothing notices when it overflows. */
const MAX_DEPTH = 50;

/** A copy of SQLite with its own memory. */
export class Instance {
  readonly api: Api;
  readonly heap: Heap;
  /** How many bytes the memory has grown by. It never shrinks. */
  grown = 0;
  private depth = 0;
  private thrown: { error: unknown } | undefined;

  private constructor(private readonly wasm: Loaded) {
    // V8 keeps so large an object as a hash table, unless it is a prototype.
    this.api = Object.create({ ...wasm.exports });
    this.heap = new Heap(this.api, wasm.memory);
    // One SQL function can ask for a gigabyte, so limits are asked before the memory grows.
    const grow = wasm.memory.grow.bind(wasm.memory);
    wasm.memory.grow = (pages) => {
      try {
        budget.allocate(pages * PAGE_BYTES);
      } catch (error) {
        this.thrown ??= { error };
        throw error;
      }
      const before = grow(pages);
      this.grown += pages * PAGE_BYTES;
      return before;
    };
  }

  static async load(): Promise<Instance> {
    const { default: initialize } = await import("@sqlite.org/sqlite-wasm");
    return new Instance((await initialize()).wasm as unknown as Loaded);
  }

  /**
   * Gives a C pointer to a function. Nothing may be thrown through SQLite's frames: SQLite gets
   * `failure` instead, and {@link rethrow} goes on with the error once SQLite has returned.
   *
   * @param signature - Such as `i(pj)`: an int from a pointer and a 64-bit integer.
   */
  callback<Args extends (number | bigint)[]>(
    signature: string,
    failure: number,
    work: (...args: Args) => unknown,
  ): number {
    return this.wasm.installFunction(signature, (...args: Args) => {
      this.depth++;
      try {
        return work(...args) ?? 0;
      } catch (error) {
        this.thrown ??= { error };
        return failure;
      } finally {
        this.depth--;
      }
    });
  }

  dropCallback(pointer: number): void {
    this.wasm.uninstallFunction(pointer);
  }

  /** Whether a callback has failed, so that SQLite should stop and no more scripts run. */
  get isUnwinding(): boolean {
    return this.thrown !== undefined;
  }

  rethrow(): void {
    const { thrown } = this;
    if (thrown === undefined) return;
    this.thrown = undefined;
    throw thrown.error;
  }

  checkDepth(): void {
    if (this.depth < MAX_DEPTH) return;
    throw new TclError("too many nested evaluations (infinite loop?)", "TCL LIMIT STACK");
  }
}
