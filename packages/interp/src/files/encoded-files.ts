import type { SystemText } from "../encodings/system-text.ts";
import type {
  Accounts,
  FileChanges,
  FileHandle,
  FileStatus,
  FileSystem,
  OpenOptions,
} from "../host/file-system.ts";
import type { LibraryFileSystem } from "../host/library-file-system.ts";
import { optional } from "../host/posix-error.ts";
import { escapeAll, unescapeBytes } from "../text/escaped-bytes.ts";

const protect = (exact: string): string => escapeAll(unescapeBytes(exact));

/** A file system whose names are bytes, as scripts see it: through the system encoding. */
export class EncodedFiles implements FileSystem {
  constructor(
    private readonly files: FileSystem,
    private readonly text: SystemText,
  ) {}

  get accounts(): Accounts | undefined {
    return this.files.accounts;
  }

  cwd(): string {
    return this.text.decode(this.files.cwd());
  }

  chdir(path: string): void {
    this.files.chdir(this.exact(path));
  }

  open(path: string, options: OpenOptions): FileHandle {
    return this.files.open(this.exact(path), options);
  }

  stat(path: string): FileStatus {
    return this.files.stat(this.exact(path));
  }

  lstat(path: string): FileStatus {
    return this.files.lstat(this.exact(path));
  }

  realpath(path: string): string {
    return this.text.decode(this.files.realpath?.(this.exact(path)) ?? "");
  }

  permits(path: string, use: "read" | "write" | "execute"): boolean {
    return this.files.permits(this.exact(path), use);
  }

  change(path: string, changes: FileChanges): void {
    this.files.change(this.exact(path), changes);
  }

  readdir(path: string): string[] {
    return this.files.readdir(this.exact(path)).map((name) => this.text.decode(name));
  }

  /** The names in a form that is not for scripts, but keeps their bytes and tells all apart. */
  exactNames(path: string): string[] {
    return this.files.readdir(this.exact(path)).map(protect);
  }

  mkdir(path: string): void {
    this.files.mkdir(this.exact(path));
  }

  rmdir(path: string): void {
    this.files.rmdir(this.exact(path));
  }

  unlink(path: string): void {
    this.files.unlink(this.exact(path));
  }

  rename(from: string, to: string): void {
    this.files.rename(this.exact(from), this.exact(to));
  }

  link(target: string, path: string): void {
    this.files.link(this.exact(target), this.exact(path));
  }

  symlink(target: string, path: string): void {
    this.files.symlink(this.text.encode(target), this.exact(path));
  }

  readlink(path: string): string {
    return this.text.decode(this.files.readlink(this.exact(path)));
  }

  /** A link's target, in the form of {@link exactNames}. */
  exactTarget(path: string): string {
    return protect(this.files.readlink(this.exact(path)));
  }

  /** A name that came from the system leads back to its file, unless its encoded form exists. */
  private exact(path: string): string {
    const { text, files } = this;
    if (text.strays.size === 0) return text.encode(path);
    const parts: string[] = [];
    const exists = (name: string) => optional(() => files.lstat([...parts, name].join("/")));
    for (const name of path.split("/")) {
      const encoded = text.encode(name);
      const stray = text.strays.get(name);
      parts.push(stray !== undefined && !exists(encoded) && exists(stray) ? stray : encoded);
    }
    return parts.join("/");
  }
}

/** The names in a folder, for copying or removing all of it. */
export function allEntries(all: LibraryFileSystem, name: string): string[] {
  const [files, path] = all.route(name);
  return files instanceof EncodedFiles ? files.exactNames(path) : files.readdir(path);
}

/** A link's target, for copying the link. */
export function targetToCopy(all: LibraryFileSystem, name: string): string {
  const [files, path] = all.route(name);
  return files instanceof EncodedFiles ? files.exactTarget(path) : files.readlink(path);
}
