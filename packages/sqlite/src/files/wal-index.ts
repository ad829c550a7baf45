import { Result } from "../wasm/api.ts";
import type { Heap } from "../wasm/heap.ts";
import type { Claims } from "./claims.ts";

const UNLOCK = 1;
const EXCLUSIVE = 8;

/** Where the index's header has the number of frames in the log, and a count of commits. */
const FRAMES = 16;
const COMMITS = 8;

/**
 * The index of a write-ahead log. Native SQLite shares it between processes by mapping a file.
 * Here it is in one instance's memory, and a claim keeps all other instances from the log.
 */
export class WalIndex {
  /** How many connections have the log open. */
  users = 0;
  private readonly regions: number[] = [];
  private readonly locks = new Map<number, { shared: number; exclusive: number }>();

  constructor(
    private readonly heap: Heap,
    private readonly claims: Claims,
  ) {}

  get frames(): number {
    return this.header(FRAMES);
  }

  get commits(): number {
    return this.header(COMMITS);
  }

  region(index: number, size: number, extend: boolean): number {
    while (extend && this.regions.length <= index) {
      const address = this.heap.allocate(size);
      this.heap.bytes.fill(0, address, address + size);
      this.regions.push(address);
    }
    return this.regions[index] ?? 0;
  }

  lock(file: number, first: number, count: number, flags: number): number {
    const slots = ((1 << count) - 1) << first;
    const own = this.locks.get(file) ?? { shared: 0, exclusive: 0 };
    this.locks.set(file, own);
    if (flags & UNLOCK) {
      own.shared &= ~slots;
      own.exclusive &= ~slots;
      return Result.ok;
    }
    for (const other of this.locks.values()) {
      const taken = other.exclusive | (flags & EXCLUSIVE ? other.shared : 0);
      if (other !== own && taken & slots) return Result.busy;
    }
    own[flags & EXCLUSIVE ? "exclusive" : "shared"] |= slots;
    return Result.ok;
  }

  unlockAll(file: number): void {
    this.locks.delete(file);
  }

  close(): void {
    for (const address of this.regions.splice(0)) this.heap.free(address);
    this.claims.remove("wal");
  }

  private header(offset: number): number {
    return this.regions.length > 0 ? this.heap.readInt(this.regions[0] + offset) : 0;
  }
}
