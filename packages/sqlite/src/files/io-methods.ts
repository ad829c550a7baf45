import type { FileSystem } from "@tclts/interp";
import { Result } from "../wasm/api.ts";
import type { Instance } from "../wasm/instance.ts";
import { codeOf, optional } from "./errors.ts";
import { lock, unlock } from "./locks.ts";
import type { OpenFiles } from "./open-files.ts";

const SECTOR_BYTES = 4096;
const POWERSAFE_OVERWRITE = 0x1000;

/** A callback whose failures in the file system become SQLite's result codes. */
export function fileCallback<Args extends (number | bigint)[]>(
  instance: Instance,
  signature: string,
  work: (...args: Args) => unknown,
): number {
  return instance.callback(signature, Result.ioError, (...args: Args) => {
    try {
      return work(...args);
    } catch (error) {
      return ["ENOSPC", "EDQUOT"].includes(codeOf(error)) ? Result.full : Result.ioError;
    }
  });
}

/** Makes the creation or removal of a file durable. Not every system can. */
export function syncFolderOf(files: FileSystem, path: string): void {
  const folder = optional(() => files.open(path.replace(/[^/]*$/, "."), { read: true }));
  optional(() => folder?.sync?.());
  folder?.close();
}

/** Builds the `sqlite3_io_methods` of all open files, and gives its address. */
export function createIoMethods(instance: Instance, files: FileSystem, open: OpenFiles): number {
  const { heap } = instance;
  const method = <Args extends (number | bigint)[]>(
    signature: string,
    work: (...args: Args) => unknown,
  ): number => fileCallback(instance, signature, work);
  const indexOf = (file: number) => open.indexOf(open.get(file).path);

  // In the order of the C structure.
  const fields = Object.values({
    version: 2,
    close: method("i(p)", (file: number) => open.close(file)),
    read: method("i(ppij)", (file: number, start: number, size: number, offset: bigint) => {
      const buffer = heap.bytes.subarray(start, start + size);
      for (let done = 0; done < size; ) {
        const count = open.get(file).handle.read(buffer.subarray(done), Number(offset) + done);
        if (count === 0) {
          buffer.fill(0, done);
          return Result.shortRead;
        }
        done += count;
      }
      return Result.ok;
    }),
    write: method("i(ppij)", (file: number, start: number, size: number, offset: bigint) => {
      for (let done = 0; done < size; ) {
        const rest = heap.bytes.subarray(start + done, start + size);
        const count = open.get(file).handle.write(rest, Number(offset) + done);
        if (count === 0) return Result.full;
        done += count;
      }
      return Result.ok;
    }),
    truncate: method("i(pj)", (file: number, size: bigint) => {
      open.get(file).handle.truncate(Number(size));
    }),
    sync: method("i(pi)", (address: number) => {
      const file = open.get(address);
      file.handle.sync?.();
      if (file.isNew) syncFolderOf(files, file.path);
      file.isNew = false;
    }),
    fileSize: method("i(pp)", (file: number, out: number) => {
      heap.data.setBigInt64(out, BigInt(open.get(file).handle.stat().size), true);
    }),
    lock: method("i(pi)", (file: number, level: number) => lock(open.get(file).claims, level)),
    unlock: method("i(pi)", (file: number, level: number) => unlock(open.get(file).claims, level)),
    checkReservedLock: method("i(pp)", (file: number, out: number) => {
      heap.writeInt(out, Number(open.get(file).claims.ofOthers().includes("write")));
    }),
    fileControl: method("i(pip)", () => Result.notFound),
    sectorSize: method("i(p)", () => SECTOR_BYTES),
    deviceCharacteristics: method("i(p)", () => POWERSAFE_OVERWRITE),
    shmMap: method(
      "i(piiip)",
      (file: number, region: number, size: number, extend: number, out: number) => {
        heap.writeInt(out, indexOf(file)?.region(region, size, extend !== 0) ?? 0);
      },
    ),
    shmLock: method(
      "i(piii)",
      (file: number, first: number, count: number, flags: number) =>
        indexOf(file)?.lock(file, first, count, flags) ?? Result.ioError,
    ),
    shmBarrier: method("v(p)", () => {}),
    shmUnmap: method("i(pi)", (file: number) => indexOf(file)?.unlockAll(file)),
    fetch: 0,
    unfetch: 0,
  });
  const table = heap.allocate(fields.length * 4);
  for (const [index, field] of fields.entries()) heap.writeInt(table + index * 4, field);
  return table;
}
