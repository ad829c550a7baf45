import {
  type Accounts,
  type FileChanges,
  type FileHandle,
  type FileStatus,
  type FileSystem,
  FileSystemError,
  type OpenOptions,
} from "./file-system.ts";
import { MemoryFileSystem } from "./memory-file-system.ts";

/** Holds `info library` and the folders of extensions. It is in the root, which every host has. */
export const LIBRARY_ROOT = "/.tclts";
export const TCL_LIBRARY = `${LIBRARY_ROOT}/tcl8.6`;

/** Contents by relative path. A function is called when its file is first looked at. */
export type LibraryFiles = Readonly<Record<string, string | (() => string | Uint8Array)>>;

export function isInLibrary(path: string): boolean {
  return /^\/+\.tclts(\/|$)/.test(path);
}

/** The host's files, and among them the built-in library as folders that cannot be changed. */
export class LibraryFileSystem implements FileSystem {
  private store: MemoryFileSystem | undefined;
  private readonly added: [folder: string, files: LibraryFiles][] = [];
  private readonly unwritten = new Map<string, LibraryFiles[string]>();
  /** The current directory if it is in the library, and the host's at the time. */
  private visit: { folder: string; from: string } | undefined;

  constructor(private readonly host: FileSystem) {}

  add(folder: string, files: LibraryFiles): void {
    this.added.push([folder, files]);
  }

  get accounts(): Accounts | undefined {
    return this.host.accounts;
  }

  cwd(): string {
    return this.visited() ?? this.host.cwd();
  }

  chdir(path: string): void {
    const [files, place] = this.route(path);
    files.chdir(place);
    this.visit = files === this.host ? undefined : { folder: place, from: this.host.cwd() };
  }

  open(path: string, options: OpenOptions): FileHandle {
    if (options.write || options.create) return this.host.open(this.writable(path), options);
    const [files, place] = this.route(path);
    return files.open(place, options);
  }

  stat(path: string): FileStatus {
    const [files, place] = this.route(path);
    return files.stat(place);
  }

  lstat(path: string): FileStatus {
    const [files, place] = this.route(path);
    return files.lstat(place);
  }

  permits(path: string, use: "read" | "write" | "execute"): boolean {
    const [files, place] = this.route(path);
    return (files === this.host || use !== "write") && files.permits(place, use);
  }

  readdir(path: string): string[] {
    const [files, place] = this.route(path);
    return files.readdir(place);
  }

  readlink(path: string): string {
    const [files, place] = this.route(path);
    return files.readlink(place);
  }

  realpath(path: string): string {
    const [files, place] = this.route(path);
    if (files.realpath) return files.realpath(place);
    throw new FileSystemError("ENOTSUP", path);
  }

  change(path: string, changes: FileChanges): void {
    this.host.change(this.writable(path), changes);
  }

  mkdir(path: string): void {
    this.host.mkdir(this.writable(path));
  }

  rmdir(path: string): void {
    this.host.rmdir(this.writable(path));
  }

  unlink(path: string): void {
    this.host.unlink(this.writable(path));
  }

  rename(from: string, to: string): void {
    this.host.rename(this.writable(from), this.writable(to));
  }

  link(target: string, path: string): void {
    this.host.link(this.writable(target), this.writable(path));
  }

  symlink(target: string, path: string): void {
    this.host.symlink(target, this.writable(path));
  }

  /** The application may have moved the host's directory since. */
  private visited(): string | undefined {
    if (this.visit && this.visit.from !== this.host.cwd()) this.visit = undefined;
    return this.visit?.folder;
  }

  private writable(path: string): string {
    const [files, place] = this.route(path);
    if (files !== this.host) throw new FileSystemError("EROFS", path);
    return place;
  }

  /** Who has a file, and under what path. */
  route(path: string): [files: FileSystem, path: string] {
    const folder = this.visited();
    const full = folder && !/^(\/|$|[a-z]:[\\/])/i.test(path) ? `${folder}/${path}` : path;
    if (!isInLibrary(full)) return [this.host, full];
    const [kept, names]: string[][] = [[], full.split("/")];
    for (const [index, name] of names.entries()) {
      if (name === "" || name === ".") continue;
      if (name !== "..") kept.push(name);
      else if (kept.length > 1) kept.pop();
      else return this.route(`/${names.slice(index + 1).join("/")}`);
    }
    const place = `/${kept.join("/")}`;
    return [this.prepare(place), place];
  }

  private prepare(path: string): MemoryFileSystem {
    this.store ??= new MemoryFileSystem();
    for (const [folder, files] of this.added.splice(0)) {
      for (const [name, content] of Object.entries(files)) {
        this.store.writeFile(`${folder}/${name}`, "");
        this.unwritten.set(`${folder}/${name}`, content);
      }
    }
    const content = this.unwritten.get(path);
    if (content) this.store.writeFile(path, typeof content === "string" ? content : content());
    this.unwritten.delete(path);
    return this.store;
  }
}
