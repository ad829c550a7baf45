import {
  type FileHandle,
  type FileStatus,
  type FileSystem,
  FileSystemError,
  type FileType,
  type OpenOptions,
} from "../host/file-system.ts";

interface EmscriptenStatus {
  dev: number;
  ino: number;
  mode: number;
  nlink: number;
  uid: number;
  gid: number;
  size: number;
  atime: Date | number;
  mtime: Date | number;
  ctime: Date | number;
  blksize: number;
  blocks: number;
}

/** What is used of the `FS` object of a program that Emscripten has compiled. */
export interface EmscriptenFS {
  cwd(): string;
  chdir(path: string): void;
  open(path: string, flags: number, mode: number): object;
  read(stream: object, into: Uint8Array, offset: number, length: number, position?: number): number;
  write(
    stream: object,
    from: Uint8Array,
    offset: number,
    length: number,
    position?: number,
  ): number;
  ftruncate(descriptor: number, size: number): void;
  close(stream: object): void;
  stat(path: string): EmscriptenStatus;
  lstat(path: string): EmscriptenStatus;
  chmod(path: string, mode: number): void;
  chown(path: string, uid: number, gid: number): void;
  utime(path: string, atime: number, mtime: number): void;
  readdir(path: string): string[];
  mkdir(path: string): unknown;
  rmdir(path: string): void;
  unlink(path: string): void;
  rename(from: string, to: string): void;
  symlink(target: string, path: string): unknown;
  readlink(path: string): string;
}

interface Stream {
  fd: number;
  node: { node_ops: { getattr(node: object): EmscriptenStatus } };
}

/** Emscripten numbers its errors as WASI does. */
const ERROR_NAMES: Readonly<Record<number, string>> = {
  2: "EACCES",
  6: "EAGAIN",
  8: "EBADF",
  10: "EBUSY",
  20: "EEXIST",
  22: "EFBIG",
  28: "EINVAL",
  31: "EISDIR",
  32: "ELOOP",
  33: "EMFILE",
  37: "ENAMETOOLONG",
  43: "ENODEV",
  44: "ENOENT",
  48: "ENOMEM",
  51: "ENOSPC",
  54: "ENOTDIR",
  55: "ENOTEMPTY",
  60: "ENXIO",
  63: "EPERM",
  64: "EPIPE",
  69: "EROFS",
  70: "ESPIPE",
  75: "EXDEV",
  138: "ENOTSUP",
};

/** By the top four bits of a mode. */
const TYPES: Readonly<Record<number, FileType>> = {
  1: "fifo",
  2: "characterSpecial",
  4: "directory",
  6: "blockSpecial",
  10: "link",
  12: "socket",
};

const PERMISSIONS = { read: 0o444, write: 0o222, execute: 0o111 };
const UMASK = 0o022;

function translated<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    const errno = (thrown as { errno?: unknown } | undefined)?.errno;
    if (typeof errno !== "number") throw thrown;
    throw new FileSystemError(ERROR_NAMES[errno] ?? "EIO", path);
  }
}

function statusOf({ mode, atime, mtime, ctime, ...rest }: EmscriptenStatus): FileStatus {
  const seconds = (time: Date | number): number => Math.floor(Number(time) / 1000);
  return {
    ...rest,
    type: TYPES[mode >> 12] ?? "file",
    permissions: mode & 0o7777,
    atime: seconds(atime),
    mtime: seconds(mtime),
    ctime: seconds(ctime),
  };
}

function flagsOf({ read, write, append, create, exclusive, truncate }: OpenOptions): number {
  const access = write ? (read ? 2 : 1) : 0;
  const creation = (create ? 0o100 : 0) | (exclusive ? 0o200 : 0) | (truncate ? 0o1000 : 0);
  return access | creation | (append ? 0o2000 : 0);
}

function openFile(fs: EmscriptenFS, path: string, options: OpenOptions): FileHandle {
  const mode = (options.permissions ?? 0o666) & ~UMASK;
  const stream = translated(path, () => fs.open(path, flagsOf(options), mode)) as Stream;
  return {
    read: (buffer, position) =>
      translated(path, () => fs.read(stream, buffer, 0, buffer.length, position)),
    write: (bytes, position) =>
      translated(path, () =>
        fs.write(stream, bytes, 0, bytes.length, options.append ? undefined : position),
      ),
    // The file may have lost its name, and older releases have no `fstat`.
    stat: () => statusOf(translated(path, () => stream.node.node_ops.getattr(stream.node))),
    truncate: (size) => translated(path, () => fs.ftruncate(stream.fd, size)),
    close: () => translated(path, () => fs.close(stream)),
  };
}

/**
 * The files and the current directory of a program that Emscripten has compiled.
 *
 * @example
 * createInterp({ host: { ...memoryHost(), files: emscriptenFiles(Module.FS) } });
 */
export function emscriptenFiles(fs: EmscriptenFS): FileSystem {
  if (typeof fs?.lstat !== "function") throw new TypeError("expected Emscripten's FS object");
  const stat = (path: string): FileStatus => statusOf(translated(path, () => fs.stat(path)));
  return {
    cwd: () => fs.cwd(),
    chdir: (path) => translated(path, () => fs.chdir(path)),
    open: (path, options) => openFile(fs, path, options),
    stat,
    lstat: (path) => statusOf(translated(path, () => fs.lstat(path))),
    permits(path, use) {
      try {
        return (stat(path).permissions & PERMISSIONS[use]) !== 0;
      } catch (thrown) {
        if (thrown instanceof FileSystemError) return false;
        throw thrown;
      }
    },
    change(path, { permissions, atime, mtime, uid, gid }) {
      const old = stat(path);
      translated(path, () => {
        if (permissions !== undefined) fs.chmod(path, permissions);
        if ((uid ?? gid) !== undefined) fs.chown(path, uid ?? old.uid ?? 0, gid ?? old.gid ?? 0);
        if ((atime ?? mtime) !== undefined)
          fs.utime(path, (atime ?? old.atime) * 1000, (mtime ?? old.mtime) * 1000);
      });
    },
    readdir: (path) =>
      translated(path, () => fs.readdir(path)).filter((name) => name !== "." && name !== ".."),
    mkdir: (path) => void translated(path, () => fs.mkdir(path)),
    rmdir: (path) => translated(path, () => fs.rmdir(path)),
    unlink: (path) => translated(path, () => fs.unlink(path)),
    rename: (from, to) => translated(from, () => fs.rename(from, to)),
    link(_, path) {
      throw new FileSystemError("ENOTSUP", path);
    },
    symlink: (target, path) => void translated(path, () => fs.symlink(target, path)),
    readlink: (path) => translated(path, () => fs.readlink(path)),
  };
}
