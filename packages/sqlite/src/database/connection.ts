import { TclError, type Value } from "@tclts/core";
import { budget, type Engine } from "@tclts/interp/extension";
import { type Api, Result } from "../wasm/api.ts";
import type { Heap } from "../wasm/heap.ts";
import type { Instance } from "../wasm/instance.ts";
import { Batch } from "./batch.ts";
import type { Library } from "./library.ts";

/** How many of SQLite's instructions run between two looks at the limits, and make up one step. */
const PROGRESS_INTERVAL = 1000;
const INSTRUCTIONS_PER_STEP = 10;

/** Settings that native builds have on, and old programs need: `"text"` as a string. */
const DOUBLE_QUOTED_STRINGS = [1013, 1014];

/** An open database. */
export class Connection {
  readonly engine: Engine;
  readonly instance: Instance;
  readonly api: Api;
  readonly heap: Heap;
  readonly pointer: number;
  nullValue = "";
  /** The scripts that methods such as `busy` have been given, by method. */
  readonly scripts: Map<string, Value> = new Map();
  /** The error of the SQL function that is making the current statement fail. */
  functionError: TclError | undefined;
  /** Set while statements run that the script did not write, and its authorizer does not judge. */
  isTrusted = false;
  /** The counters of `sqlite3_stmt_status` for the last statement, from 1 on. */
  readonly counters: number[] = [0, 0, 0, 0];
  /** Are told when a method begins, and when a statement has ended well. */
  beforeMethod: (() => void) | undefined;
  afterStatement: (() => void) | undefined;
  /** Channels on blobs. Their changes are stored before the database is next used. */
  readonly blobs: Set<{ store(): void; close(): void }> = new Set();
  private readonly cache = new Map<string, Batch>();
  private cacheSize = 10;
  private newest: Batch | undefined;
  private readonly callbacks = new Map<string, number>();
  /** The connection's owner, and each method that is under way. */
  private users = 1;
  private isOwned = true;

  constructor(
    readonly library: Library,
    file: string,
    flags: number,
    vfs?: string,
  ) {
    this.engine = library.engine;
    this.instance = library.instance;
    const { api, heap } = library.instance;
    this.api = api;
    this.heap = heap;
    const open = (name: number): number =>
      heap.withString(file, (path) => api.sqlite3_open_v2(path, heap.out, flags, name));
    const result = vfs === undefined ? open(0) : heap.withString(vfs, open);
    this.pointer = heap.readInt(heap.out);
    try {
      this.check(result);
    } catch (error) {
      api.sqlite3_close_v2(this.pointer);
      throw error;
    }
    library.connections.add(this);
    for (const setting of DOUBLE_QUOTED_STRINGS) this.configure(setting, 1);
    this.watchProgress();
  }

  get inTransaction(): boolean {
    return this.api.sqlite3_get_autocommit(this.pointer) === 0;
  }

  get changes(): number {
    return this.api.sqlite3_changes(this.pointer);
  }

  get totalChanges(): number {
    return this.api.sqlite3_total_changes(this.pointer);
  }

  get message(): string {
    return this.heap.readString(this.api.sqlite3_errmsg(this.pointer));
  }

  check(result: number): void {
    this.instance.rethrow();
    if (result === Result.ok) return;
    const error = this.functionError ?? new TclError(this.message);
    this.functionError = undefined;
    throw error;
  }

  /** Sets a flag of `sqlite3_db_config`, or with -1 leaves it. Gives its value. */
  configure(setting: number, value: number): number {
    const { api, heap } = this;
    heap.writeInt(heap.out, 0);
    api.sqlite3__wasm_db_config_ip(this.pointer, setting, value, heap.out);
    return heap.readInt(heap.out);
  }

  /** Runs statements of this package's own, and gives SQLite's result code. */
  attempt(sql: string): number {
    const { api, isTrusted } = this;
    this.isTrusted = true;
    try {
      return this.heap.withString(sql, (text) => api.sqlite3_exec(this.pointer, text, 0, 0, 0));
    } finally {
      this.isTrusted = isTrusted;
    }
  }

  execute(sql: string): void {
    this.check(this.attempt(sql));
    this.afterStatement?.();
  }

  /**
   * Hands SQLite a callback, or 0 for none, in place of the one that had the same `purpose`.
   *
   * @param register - May throw if SQLite refuses.
   */
  setCallback(purpose: string, pointer: number, register: (pointer: number) => unknown): void {
    let unused: number | undefined = pointer;
    try {
      register(pointer);
      unused = this.callbacks.get(purpose);
      this.callbacks.set(purpose, pointer);
    } finally {
      if (unused) this.instance.dropCallback(unused);
    }
  }

  /** Charges SQLite's work to the script's limits, and every `interval` instructions asks `stops`. */
  watchProgress(interval: number = PROGRESS_INTERVAL, stops?: () => boolean): void {
    const stride = Math.ceil(interval / Math.ceil(interval / PROGRESS_INTERVAL));
    let done = 0;
    const callback = this.instance.callback("i(p)", 1, () => {
      if (this.instance.isUnwinding) return 1;
      budget.spend(stride / INSTRUCTIONS_PER_STEP);
      done += stride;
      if (done < interval) return 0;
      done = 0;
      return Number(stops?.() ?? false);
    });
    this.setCallback("progress", callback, (pointer) =>
      this.api.sqlite3_progress_handler(this.pointer, stride, pointer, 0),
    );
  }

  /** The compiled form of a text, for the caller alone until it calls {@link putBack}. */
  take(sql: string): Batch {
    const { newest } = this;
    if (newest?.sql === sql) {
      this.newest = undefined;
      return newest;
    }
    const batch = this.cache.get(sql);
    if (batch === undefined) return new Batch(this, sql);
    this.cache.delete(sql);
    return batch;
  }

  putBack(batch: Batch): void {
    if (!batch.isReusable || this.cacheSize === 0) {
      batch.dispose();
      return;
    }
    batch.rewind();
    // A loop mostly runs one text, which then stays out of the map.
    const older = this.newest;
    this.newest = batch;
    if (older === undefined) return;
    this.cache.get(older.sql)?.dispose();
    this.cache.set(older.sql, older);
    this.trimCache(this.cacheSize - 1);
  }

  resizeCache(size: number): void {
    this.cacheSize = size;
    this.flushCache();
  }

  flushCache(): void {
    this.newest?.dispose();
    this.newest = undefined;
    this.trimCache(0);
  }

  /** Keeps the database open until {@link release}, although a script may close it meanwhile. */
  retain(): void {
    if (this.users === 0) throw new TclError("the database is closed");
    this.instance.checkDepth();
    this.beforeMethod?.();
    if (this.blobs.size > 0) for (const blob of this.blobs) blob.store();
    this.users++;
  }

  release(): void {
    if (--this.users > 0) return;
    this.flushCache();
    this.api.sqlite3_close_v2(this.pointer);
    for (const pointer of this.callbacks.values()) if (pointer) this.instance.dropCallback(pointer);
    this.library.connections.delete(this);
  }

  close(): void {
    if (!this.isOwned) return;
    this.isOwned = false;
    try {
      for (const blob of this.blobs) blob.close();
    } finally {
      this.release();
    }
  }

  private trimCache(size: number): void {
    for (const [sql, batch] of this.cache) {
      if (this.cache.size <= size) return;
      this.cache.delete(sql);
      batch.dispose();
    }
  }
}
