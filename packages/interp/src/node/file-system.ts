import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
  writeSync,
} from "node:fs";
import {
  type Account,
  type Accounts,
  type FileChanges,
  type FileHandle,
  type FileStatus,
  type FileSystem,
  FileSystemError,
  type FileType,
  type OpenOptions,
} from "../host/file-system.ts";
import { optional } from "../host/posix-error.ts";
import { escapeBytes } from "../text/escaped-bytes.ts";
import { isLossy, nativeName } from "./native-text.ts";

const TYPES: Readonly<Record<number, FileType>> = {
  1: "fifo",
  2: "characterSpecial",
  4: "directory",
  6: "blockSpecial",
  10: "link",
  12: "socket",
};

function statusOf(stats: Stats): FileStatus {
  const { size, mode, dev, ino, nlink, uid, gid, blksize, blocks } = stats;
  return {
    type: TYPES[mode >> 12] ?? "file",
    permissions: mode & 0o7777,
    atime: Math.floor(stats.atimeMs / 1000),
    mtime: Math.floor(stats.mtimeMs / 1000),
    ctime: Math.floor(stats.ctimeMs / 1000),
    size,
    dev,
    ino,
    nlink,
    uid,
    gid,
    blksize,
    blocks,
  };
}

function flagsOf(options: OpenOptions): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_NONBLOCK } = constants;
  return (
    (options.write ? (options.read ? O_RDWR : O_WRONLY) : O_RDONLY) |
    (options.append ? O_APPEND : 0) |
    (options.create ? O_CREAT : 0) |
    (options.exclusive ? O_EXCL : 0) |
    (options.truncate ? O_TRUNC : 0) |
    (options.nonblocking ? O_NONBLOCK : 0)
  );
}

/** Reads a table in the form of /etc/passwd, since Node can look up only the current user. */
function readAccounts(path: string): Account[] {
  const lines = optional(() => readFileSync(path, "utf8"))?.match(/^[^#\n].*/gm) ?? [];
  return lines.map((line) => {
    const [name, , id, , , home] = line.split(":");
    return { name, id: Number(id), home };
  });
}

const accounts: Accounts = {
  current() {
    const id = process.geteuid?.() ?? 0;
    const { USER, USERNAME } = process.env;
    return accounts.users().find((user) => user.id === id) ?? { name: USER ?? USERNAME ?? "", id };
  },
  users: () => readAccounts("/etc/passwd"),
  groups: () => readAccounts("/etc/group"),
};

function exactRealPath(path: string | Buffer): string {
  return escapeBytes(realpathSync.native(path, "buffer"));
}

/** The machine's own files. Each instance has its own current directory, apart from the process's. */
export class NodeFileSystem implements FileSystem {
  readonly accounts: Accounts = accounts;
  readonly byteNames: boolean = process.platform !== "win32";
  private directory: string | undefined;

  cwd(): string {
    if (this.directory === undefined) {
      const directory = process.cwd();
      this.directory = isLossy(directory) ? exactRealPath(".") : directory;
    }
    return process.platform === "win32" ? this.directory.replaceAll("\\", "/") : this.directory;
  }

  chdir(path: string): void {
    const directory = exactRealPath(this.resolve(path));
    if (!statSync(nativeName(directory)).isDirectory()) throw new FileSystemError("ENOTDIR", path);
    accessSync(nativeName(directory), constants.X_OK);
    this.directory = directory;
  }

  open(path: string, options: OpenOptions): FileHandle {
    const descriptor = openSync(this.resolve(path), flagsOf(options), options.permissions);
    return {
      descriptor,
      read: (buffer, at) => readSync(descriptor, buffer, 0, buffer.length, at ?? null),
      write: (bytes, at) => writeSync(descriptor, bytes, 0, bytes.length, at ?? null),
      stat: () => statusOf(fstatSync(descriptor)),
      truncate: (size) => ftruncateSync(descriptor, size),
      sync: () => fsyncSync(descriptor),
      close: () => closeSync(descriptor),
    };
  }

  stat(path: string): FileStatus {
    return statusOf(statSync(this.resolve(path)));
  }

  lstat(path: string): FileStatus {
    return statusOf(lstatSync(this.resolve(path)));
  }

  realpath(path: string): string {
    return exactRealPath(this.resolve(path));
  }

  permits(path: string, use: "read" | "write" | "execute"): boolean {
    const { R_OK, W_OK, X_OK } = constants;
    try {
      accessSync(this.resolve(path), { read: R_OK, write: W_OK, execute: X_OK }[use]);
      return true;
    } catch {
      return false;
    }
  }

  change(path: string, { permissions, atime, mtime, uid, gid }: FileChanges): void {
    const file = this.resolve(path);
    if (uid !== undefined || gid !== undefined) chownSync(file, uid ?? -1, gid ?? -1);
    if (permissions !== undefined) chmodSync(file, permissions);
    if (atime === undefined && mtime === undefined) return;
    const old = statSync(file);
    // A negative number would mean "now" to Node; a date does not.
    const date = (time: number | undefined, otherwise: Date): Date =>
      time === undefined ? otherwise : new Date(time * 1000);
    utimesSync(file, date(atime, old.atime), date(mtime, old.mtime));
  }

  readdir(path: string): string[] {
    const folder = this.resolve(path);
    const names = readdirSync(folder);
    return names.some(isLossy) ? readdirSync(folder, "buffer").map(escapeBytes) : names;
  }

  mkdir(path: string): void {
    mkdirSync(this.resolve(path));
  }

  rmdir(path: string): void {
    rmdirSync(this.resolve(path));
  }

  unlink(path: string): void {
    unlinkSync(this.resolve(path));
  }

  rename(from: string, to: string): void {
    renameSync(this.resolve(from), this.resolve(to));
  }

  link(target: string, path: string): void {
    linkSync(this.resolve(target), this.resolve(path));
  }

  symlink(target: string, path: string): void {
    symlinkSync(nativeName(target), this.resolve(path));
  }

  readlink(path: string): string {
    return escapeBytes(readlinkSync(this.resolve(path), "buffer"));
  }

  /** A path that leads to the current directory. */
  protected base(): string {
    return this.cwd();
  }

  /** Leaves `..` to the operating system, which alone knows what it means after a link. */
  private resolve(path: string): string | Buffer {
    if (path === "" || path.includes("\0")) throw new FileSystemError("ENOENT", path);
    const absolute = process.platform === "win32" ? /^([a-z]:|[\\/])/i : /^\//;
    return nativeName(absolute.test(path) ? path : `${this.base()}/${path}`);
  }
}
