import type { FileSystem, Host } from "@tclts/interp";
import { budget } from "@tclts/interp/extension";
import { Result } from "../wasm/api.ts";
import type { Instance } from "../wasm/instance.ts";
import { encodeText } from "../wasm/text.ts";
import { codeOf, optional } from "./errors.ts";
import { createIoMethods, fileCallback, syncFolderOf } from "./io-methods.ts";
import { OpenFiles } from "./open-files.ts";
import { resolvePath } from "./paths.ts";

/** Offsets in a `sqlite3_vfs`. */
const FIELDS = {
  maxPath: 8,
  next: 12,
  name: 16,
  open: 24,
  delete: 28,
  access: 32,
  fullPathname: 36,
  sleep: 60,
} as const;
const VFS_BYTES = 88;
const MAX_PATH = 4096;
const ACCESS_EXISTS = 0;

/** Enough steps that a script which waits for a lock soon has its time limit checked. */
const STEPS_PER_SLEEP = 1000;

/** Removes SQLite's own ways to store a file, which in a page reach the browser's storage. */
function unregisterOthers({ api, heap }: Instance): void {
  for (let vfs = api.sqlite3_vfs_find(0); vfs !== 0; ) {
    const next = heap.readInt(vfs + FIELDS.next);
    const name = heap.readString(heap.readInt(vfs + FIELDS.name));
    if (name !== "memdb") api.sqlite3_vfs_unregister(vfs);
    vfs = next;
  }
}

/** Makes `files` the only files that an instance can reach. */
export function installVfs(instance: Instance, files: FileSystem, host: Host): OpenFiles {
  const { api, heap } = instance;
  const open = new OpenFiles(heap, files, host);
  const methods = createIoMethods(instance, files, open);
  const method = (signature: string, work: (...args: number[]) => unknown): number =>
    fileCallback(instance, signature, work);

  // The clock and the source of randomness stay those of the built-in one.
  const vfs = heap.allocate(VFS_BYTES);
  const builtIn = api.sqlite3_vfs_find(0);
  heap.bytes.copyWithin(vfs, builtIn, builtIn + VFS_BYTES);
  const fields: Record<keyof typeof FIELDS, number> = {
    maxPath: MAX_PATH,
    next: 0,
    name: heap.newString("host"),
    open: method("i(pppip)", (_, name, file, flags, out) => {
      heap.writeInt(file, 0);
      const result = open.open(file, heap.readString(name), flags);
      if (result !== Result.ok) return result;
      heap.writeInt(file, methods);
      if (out !== 0) heap.writeInt(out, open.get(file).flags);
      return result;
    }),
    delete: method("i(ppi)", (_, name, durably) => {
      const path = heap.readString(name);
      try {
        files.unlink(path);
      } catch (error) {
        if (codeOf(error) !== "ENOENT") throw error;
      }
      if (durably) syncFolderOf(files, path);
    }),
    access: method("i(ppip)", (_, name, kind, out) => {
      const path = heap.readString(name);
      const status = optional(() => files.stat(path));
      // To SQLite an empty journal is none.
      const exists = status !== undefined && (status.type !== "file" || status.size > 0);
      heap.writeInt(out, Number(kind === ACCESS_EXISTS ? exists : files.permits(path, "write")));
    }),
    fullPathname: method("i(ppip)", (_, name, room, out) => {
      const found = optional(() => resolvePath(files, heap.readString(name)));
      if (!found || found.path.length * 3 >= room) return Result.cannotOpen;
      heap.bytes[encodeText(found.path, heap.bytes, out)] = 0;
      return found.links > 0 ? Result.okThroughLink : Result.ok;
    }),
    sleep: instance.callback("i(pi)", 0, (_: number, microseconds: number) => {
      if (instance.isUnwinding) return 0;
      budget.spend(STEPS_PER_SLEEP);
      // Two parties that keep giving way to each other must drift apart.
      host.block?.(microseconds / 1000 + Math.random());
      return microseconds;
    }),
  };
  for (const [name, offset] of Object.entries(FIELDS)) {
    heap.writeInt(vfs + offset, fields[name as keyof typeof FIELDS]);
  }
  unregisterOthers(instance);
  api.sqlite3_vfs_register(vfs, 1);
  return open;
}
