export { type Convertible, type Shape, TclError, toJs, type Value } from "@tclts/core";
export { createInterp } from "./api/create.ts";
export type {
  CommandFunction,
  EvalAsyncOptions,
  EvalOptions,
  Interp,
  InterpOptions,
  Limits,
} from "./api/interp.ts";
export { LimitError } from "./api/supervisor.ts";
export { Exit } from "./commands/exit.ts";
export {
  type Account,
  type Accounts,
  type FileChanges,
  type FileHandle,
  type FileStatus,
  type FileSystem,
  FileSystemError,
  type FileType,
  type OpenOptions,
} from "./host/file-system.ts";
export type {
  Host,
  HostPlatform,
  HostStream,
  LibraryScript,
  ProcessAccess,
  SocketAccess,
} from "./host/host.ts";
export { MemoryFileSystem, type MemoryFileSystemOptions } from "./host/memory-file-system.ts";
export { type MemoryHost, type MemoryHostOptions, memoryHost } from "./host/memory-host.ts";
