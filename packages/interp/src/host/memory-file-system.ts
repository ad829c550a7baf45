import { unite } from "@tclts/core/internal";
import {
  type FileChanges,
  type FileHandle,
  type FileStatus,
  type FileSystem,
  FileSystemError,
  type FileType,
  type OpenOptions,
} from "./file-system.ts";

const DEFAULT_CAPACITY = 64 * 2 ** 20;
/** What a directory entry costs besides its name, so that empty files cannot fill memory. */
const ENTRY_COST = 256;
const MAX_LINKS = 40;
const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;
const PERMISSION_BITS = { read: 0o400, write: 0o200, execute: 0o100 };

const seconds = (): number => Math.floor(Date.now() / 1000);

function fail(code: string, path?: string): never {
  throw new FileSystemError(code, path);
}

class Inode {
  bytes = new Uint8Array(0);
  readonly children = new Map<string, Inode>();
  readonly status: FileStatus & { nlink: number };
  target = "";
  handles = 0;

  constructor(type: FileType, permissions: number, ino: number) {
    const time = seconds();
    const times = { atime: time, mtime: time, ctime: time };
    this.status = { type, permissions, ino, size: 0, nlink: 0, ...times };
  }

  is(type: FileType): boolean {
    return this.status.type === type;
  }

  permits(use: keyof typeof PERMISSION_BITS): boolean {
    return (this.status.permissions & PERMISSION_BITS[use]) !== 0;
  }
}

/** Where a path leads: the directories on the way, the last name, and what has that name. */
interface Place {
  trail: [name: string, directory: Inode][];
  parent: Inode;
  name: string;
  node: Inode | undefined;
}

export interface MemoryFileSystemOptions {
  /** The most bytes that files and their names may take: 64 MiB unless given. */
  capacity?: number;
}

/** Files that exist only in memory. It starts in `/`, which holds an empty `/tmp`. */
export class MemoryFileSystem implements FileSystem {
  private inodes = 0;
  private readonly root = this.create("directory", 0o755);
  private directory = "/";
  private free = Infinity;

  /** @param files - Contents by path. Text is stored as UTF-8. */
  constructor(
    files: Readonly<Record<string, string | Uint8Array>> = {},
    { capacity = DEFAULT_CAPACITY }: MemoryFileSystemOptions = {},
  ) {
    this.mkdir("/tmp");
    this.free = capacity;
    for (const [path, content] of Object.entries(files)) this.writeFile(path, content);
  }

  /** Creates or replaces a file, and creates the directories that lead to it. */
  writeFile(path: string, content: string | Uint8Array): void {
    for (const { index } of path.matchAll(/(?<=[^/])\//g)) {
      if (!this.locate(path.slice(0, index)).node) this.mkdir(path.slice(0, index));
    }
    const file = this.open(path, { write: true, create: true, truncate: true });
    try {
      file.write(typeof content === "string" ? new TextEncoder().encode(content) : content);
    } finally {
      file.close();
    }
  }

  /** A copy of a file's bytes. */
  readFile(path: string): Uint8Array {
    const node = this.find(path);
    return node.is("file") ? node.bytes.slice(0, node.status.size) : fail("EISDIR", path);
  }

  /** A file's content, read as UTF-8. */
  readText(path: string): string {
    return new TextDecoder().decode(this.readFile(path));
  }

  cwd(): string {
    return this.directory;
  }

  chdir(path: string): void {
    const { trail } = this.locate(`${path}/.`);
    this.directory = `/${trail.map(([name]) => name).join("/")}`;
  }

  open(path: string, options: OpenOptions): FileHandle {
    const { read, write, append, create, permissions = 0o666 } = options;
    const place = this.locate(path, !(create && options.exclusive));
    const found = place.node;
    if (!found && !create) fail("ENOENT", path);
    if (found && create && options.exclusive) fail("EEXIST", path);
    if (write && (found?.is("directory") || path.endsWith("/"))) fail("EISDIR", path);
    if (found && ((read && !found.permits("read")) || (write && !found.permits("write"))))
      fail("EACCES", path);
    const node = found ?? this.attach(place, this.create("file", permissions & ~0o022));
    if (write && options.truncate) this.resize(node, 0);
    node.handles++;
    let cursor = 0;
    let open = true;
    return {
      read(buffer, position) {
        if (!open || !read) fail("EBADF");
        if (node.is("directory")) fail("EISDIR");
        const start = position ?? cursor;
        const bytes = node.bytes.subarray(start, Math.min(node.status.size, start + buffer.length));
        buffer.set(bytes);
        if (position === undefined) cursor += bytes.length;
        return bytes.length;
      },
      write: (bytes, position) => {
        if (!open || !write) fail("EBADF");
        const start = append ? node.status.size : (position ?? cursor);
        this.resize(node, Math.max(node.status.size, start + bytes.length));
        node.bytes.set(bytes, start);
        if (position === undefined) cursor = start + bytes.length;
        return bytes.length;
      },
      stat: () => ({ ...node.status }),
      truncate: (size) => (open && write ? this.resize(node, size) : fail("EINVAL")),
      close: () => {
        if (open) node.handles--;
        open = false;
        this.collect(node);
      },
    };
  }

  stat(path: string): FileStatus {
    return { ...this.find(path).status };
  }

  lstat(path: string): FileStatus {
    return { ...this.find(path, false).status };
  }

  permits(path: string, use: "read" | "write" | "execute"): boolean {
    try {
      return this.find(path).permits(use);
    } catch {
      return false;
    }
  }

  change(path: string, changes: FileChanges): void {
    Object.assign(this.find(path).status, changes, { ctime: seconds() });
  }

  readdir(path: string): string[] {
    const node = this.find(`${path}/.`);
    return node.permits("read") ? [...node.children.keys()] : fail("EACCES", path);
  }

  mkdir(path: string): void {
    this.attach(this.locate(path, false), this.create("directory", 0o755));
  }

  rmdir(path: string): void {
    const node = this.find(path, false);
    if (!node.is("directory")) fail("ENOTDIR", path);
    if (node.children.size > 0) fail("ENOTEMPTY", path);
    this.detach(this.locate(path, false), node);
  }

  unlink(path: string): void {
    const node = this.find(path, false);
    if (node.is("directory")) fail("EISDIR", path);
    this.detach(this.locate(path, false), node);
  }

  rename(from: string, to: string): void {
    const node = this.find(from, false);
    const source = this.locate(from, false);
    const target = this.locate(to, false);
    if (target.node === node) return;
    if (target.trail.some(([, directory]) => directory === node)) fail("EINVAL", to);
    this.checkRemovable(source);
    if (target.node && node.is("directory")) this.rmdir(to);
    else if (target.node) this.unlink(to);
    this.attach({ ...target, node: undefined }, node);
    this.detach(source, node);
  }

  link(target: string, path: string): void {
    const node = this.find(target);
    if (node.is("directory")) fail("EPERM", target);
    this.attach(this.locate(path, false), node);
  }

  symlink(target: string, path: string): void {
    if (target.length > LONGEST_PATH) fail("ENAMETOOLONG", path);
    const node = this.create("link", 0o777);
    node.target = target;
    node.status.size = target.length;
    this.attach(this.locate(path, false), node, target.length);
  }

  readlink(path: string): string {
    const node = this.find(path, false);
    return node.is("link") ? node.target : fail("EINVAL", path);
  }

  private create(type: FileType, permissions: number): Inode {
    return new Inode(type, permissions, ++this.inodes);
  }

  private find(path: string, follow = true): Inode {
    return this.locate(path, follow).node ?? fail("ENOENT", path);
  }

  private locate(path: string, follow = true): Place {
    if (path === "") fail("ENOENT", path);
    const namesOf = (text: string): string[] => text.split("/").filter(Boolean).reverse();
    const absolute = path.startsWith("/") ? path : `${this.directory}/${path}`;
    if (absolute.length > LONGEST_PATH) fail("ENAMETOOLONG", path);
    const pending = namesOf(absolute);
    let trail: Place["trail"] = [];
    for (let links = 0; ; ) {
      const parent = trail.at(-1)?.[1] ?? this.root;
      const name = pending.pop();
      if (name === undefined) return { trail, parent, name: ".", node: parent };
      if (!parent.permits("execute")) fail("EACCES", path);
      if (name.length > LONGEST_NAME) fail("ENAMETOOLONG", path);
      if (name === "..") trail.pop();
      if (name === "." || name === "..") continue;
      const node = parent.children.get(name);
      if (node?.is("link") && (follow || pending.length > 0)) {
        if (++links > MAX_LINKS) fail("ELOOP", path);
        if (node.target.startsWith("/")) trail = [];
        pending.push(...namesOf(node.target));
      } else if (pending.length === 0) return { trail, parent, name, node };
      else if (node?.is("directory")) trail.push([name, node]);
      else fail(node ? "ENOTDIR" : "ENOENT", path);
    }
  }

  private attach({ parent, name, node: occupant }: Place, node: Inode, content = 0): Inode {
    if (occupant) fail("EEXIST", name);
    if (!parent.permits("write")) fail("EACCES", name);
    this.allocate(ENTRY_COST + name.length + content);
    parent.children.set(name, node);
    parent.status.mtime = seconds();
    node.status.nlink++;
    return node;
  }

  private checkRemovable({ parent, name }: Place): void {
    if (name === ".") fail("EINVAL", name);
    if (!parent.permits("write")) fail("EACCES", name);
  }

  private detach(place: Place, node: Inode): void {
    this.checkRemovable(place);
    place.parent.children.delete(place.name);
    place.parent.status.mtime = seconds();
    this.free += ENTRY_COST + place.name.length;
    node.status.nlink--;
    this.collect(node);
  }

  /** Frees a file that has neither a name nor a reader. */
  private collect(node: Inode): void {
    if (node.status.nlink === 0 && node.handles === 0) this.resize(node, 0);
  }

  private allocate(count: number): void {
    if (count > this.free) fail("ENOSPC");
    this.free -= count;
  }

  private resize(node: Inode, size: number): void {
    const { status, bytes } = node;
    this.allocate(size - status.size);
    if (size < status.size) node.bytes = bytes.slice(0, size);
    else if (size > bytes.length) {
      node.bytes = new Uint8Array(Math.max(size, Math.floor(bytes.length * 1.5)));
      node.bytes.set(bytes);
    }
    status.size = size;
    status.mtime = status.ctime = seconds();
  }
}
unite("MemoryFileSystem", MemoryFileSystem);
