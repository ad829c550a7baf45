import { unite } from "@tclts/core/internal";

/** What a directory entry is, in the words of Tcl's `file type`. */
export type FileType =
  "file" | "directory" | "link" | "characterSpecial" | "blockSpecial" | "fifo" | "socket";

/** What is known about a file. Times are seconds since 1970. */
export interface FileStatus {
  type: FileType;
  size: number;
  /** Permission bits, such as 0o644. */
  permissions: number;
  atime: number;
  mtime: number;
  ctime: number;
  dev?: number;
  ino?: number;
  nlink?: number;
  uid?: number;
  gid?: number;
  blksize?: number;
  blocks?: number;
}

/** The parts of a file's status that can be changed. */
export type FileChanges = Partial<
  Pick<FileStatus, "permissions" | "atime" | "mtime" | "uid" | "gid">
>;

/** How to open a file. The flags mean what they do to POSIX `open`. */
export interface OpenOptions {
  read?: boolean;
  write?: boolean;
  append?: boolean;
  create?: boolean;
  exclusive?: boolean;
  truncate?: boolean;
  nonblocking?: boolean;
  /** For a new file, before the umask: 0o666 unless given. */
  permissions?: number;
}

/** An open file. Without a `position`, reads and writes go on from where the last such one ended. */
export interface FileHandle {
  /** Fills the start of `buffer`, and gives the number of bytes: 0 at the end of the file. */
  read(buffer: Uint8Array, position?: number): number;
  /** Gives the number of bytes written. A file opened to append ignores `position`. */
  write(bytes: Uint8Array, position?: number): number;
  stat(): FileStatus;
  truncate(size: number): void;
  /** Returns once all that was written would survive a loss of power. */
  sync?(): void;
  close(): void;
  /** The operating system's descriptor, if there is one to hand to another process. */
  readonly descriptor?: number;
}

/**
 * The files that scripts see. Paths are separated by `/`, may hold `.` and `..`, and if relative
 * start at {@link cwd}. A method fails by throwing an error whose `code` is a POSIX name such as
 * `"ENOENT"`: a {@link FileSystemError}, or one of Node's.
 */
export interface FileSystem {
  /** The current directory, as an absolute path without links. */
  cwd(): string;
  chdir(path: string): void;
  open(path: string, options: OpenOptions): FileHandle;
  /** Describes a file, following links. */
  stat(path: string): FileStatus;
  /** Describes a file, or the link itself. */
  lstat(path: string): FileStatus;
  /** Whether the file exists and may be used in this way. */
  permits(path: string, use: "read" | "write" | "execute"): boolean;
  change(path: string, changes: FileChanges): void;
  /** The names in a directory, without `.` and `..`. */
  readdir(path: string): string[];
  /** Makes one directory, whose parent must exist. */
  mkdir(path: string): void;
  /** Removes an empty directory. */
  rmdir(path: string): void;
  /** Removes anything but a directory. */
  unlink(path: string): void;
  rename(from: string, to: string): void;
  /** Makes `path` another name for the file `target`. */
  link(target: string, path: string): void;
  symlink(target: string, path: string): void;
  readlink(path: string): string;
  /** The absolute path without links, `.` or `..`. It only makes `file normalize` quicker. */
  realpath?(path: string): string;
  /** Who owns files. Without it, owners are known only by number. */
  readonly accounts?: Accounts;
  /**
   * Whether names are bytes, which scripts see through `encoding system`. A path then stands for its
   * UTF-8, except that the lone surrogates U+DC80 to U+DCFF stand for the bytes 0x80 to 0xff.
   */
  readonly byteNames?: boolean;
}

/** A user or a group. */
export interface Account {
  name: string;
  id: number;
  home?: string;
}

/** The users and groups of a {@link FileSystem}. */
export interface Accounts {
  /** The user that scripts run as. */
  current(): Account;
  users(): Account[];
  groups(): Account[];
}

/** A failure of a {@link FileSystem}. */
export class FileSystemError extends Error {
  override readonly name = "FileSystemError";

  /** @param code - A POSIX name such as `"ENOENT"`. */
  constructor(
    readonly code: string,
    path?: string,
  ) {
    super(path === undefined ? code : `${code}: ${path}`);
  }
}
unite("FileSystemError", FileSystemError);
