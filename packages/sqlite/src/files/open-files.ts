import { type FileHandle, type FileSystem, type Host, MemoryFileSystem } from "@tclts/interp";
import { Open, Result } from "../wasm/api.ts";
import type { Heap } from "../wasm/heap.ts";
import { Claims, Processes } from "./claims.ts";
import { optional } from "./errors.ts";
import { contend, unlock } from "./locks.ts";
import { WalIndex } from "./wal-index.ts";

export interface OpenFile {
  readonly path: string;
  readonly handle: FileHandle;
  /** How it was opened in the end. */
  readonly flags: number;
  readonly claims: Claims;
  /** Whether its name has yet to be made durable. */
  isNew: boolean;
}

const databaseOf = (path: string): string => path.replace(/-(wal|journal)$/, "");

/** The files that an instance of SQLite has open, by the address of their `sqlite3_file`. */
export class OpenFiles {
  /** Nameless files are kept in memory, since a host need not have a place for them. */
  readonly temporary: MemoryFileSystem = new MemoryFileSystem();
  private readonly all = new Map<number, OpenFile>();
  private readonly indexes = new Map<string, WalIndex>();
  private readonly processes: Processes;

  constructor(
    private readonly heap: Heap,
    private readonly files: FileSystem,
    host: Host,
  ) {
    this.processes = new Processes(host);
  }

  get(address: number): OpenFile {
    const file = this.all.get(address);
    if (!file) throw new Error("the database file is closed");
    return file;
  }

  /** The index of a database's write-ahead log, while that is open. */
  indexOf(database: string): WalIndex | undefined {
    return this.indexes.get(database);
  }

  /** Gives SQLite's result code. An empty `name` asks for a temporary file. */
  open(address: number, name: string, wanted: number): number {
    const files = name ? this.files : this.temporary;
    const path = name || `/${address}`;
    const isLog = (wanted & (Open.wal | Open.mainJournal)) !== 0;
    // A log holds the database's rows, so it must be no easier to read.
    const model = isLog ? optional(() => files.stat(databaseOf(path))) : undefined;
    const options = {
      read: true,
      write: true,
      create: (wanted & Open.create) !== 0,
      exclusive: (wanted & Open.exclusive) !== 0,
      permissions: model?.permissions ?? 0o644,
    };
    const writable =
      wanted & Open.readWrite ? optional(() => files.open(path, options)) : undefined;
    const handle =
      writable ??
      (options.exclusive ? undefined : optional(() => files.open(path, { read: true })));
    if (!handle) return Result.cannotOpen;
    const claims = new Claims(files, this.processes, path);
    let result: number = Result.cannotOpen;
    try {
      if (handle.stat().type === "directory") return result;
      result = wanted & Open.wal ? this.joinLog(databaseOf(path)) : Result.ok;
    } finally {
      if (result !== Result.ok) handle.close();
    }
    if (result !== Result.ok) return result;
    const flags = writable ? wanted : (wanted & ~(Open.readWrite | Open.create)) | Open.readOnly;
    this.all.set(address, { path, handle, flags, claims, isNew: isLog && options.create });
    if (wanted & Open.deleteOnClose) optional(() => files.unlink(path));
    return result;
  }

  close(address: number): void {
    const { path, handle, flags, claims } = this.get(address);
    this.all.delete(address);
    unlock(claims);
    claims.tidy();
    const index = flags & Open.wal ? this.indexes.get(databaseOf(path)) : undefined;
    if (index && --index.users === 0) {
      this.indexes.delete(databaseOf(path));
      index.close();
    }
    handle.close();
  }

  /** Removes the folders of locks that are not held, for a script that ends without closing. */
  tidy(): void {
    for (const { claims } of this.all.values()) claims.tidy();
  }

  /** Lets go of everything, as the end of a process would. The next user undoes what is half done. */
  abandon(): void {
    for (const address of this.all.keys()) optional(() => this.close(address));
  }

  private joinLog(database: string): number {
    let index = this.indexes.get(database);
    if (!index) {
      const claims = new Claims(this.files, this.processes, database);
      const result = contend(claims, "wal", ["wal"]);
      if (result !== Result.ok) return result;
      index = new WalIndex(this.heap, claims);
      this.indexes.set(database, index);
    }
    index.users++;
    return Result.ok;
  }
}
