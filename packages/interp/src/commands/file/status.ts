import { asInteger, asString, TclError, type Value } from "@tclts/core";
import { filesOf, nativePath } from "../../files/resolve.ts";
import type { FileStatus, FileSystem, FileType } from "../../host/file-system.ts";
import { attempt, optional } from "../../host/posix-error.ts";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { onName } from "./names.ts";

const TYPE_BITS: Readonly<Record<FileType, number>> = {
  fifo: 0o10000,
  characterSpecial: 0o20000,
  directory: 0o40000,
  blockSpecial: 0o60000,
  file: 0o100000,
  link: 0o120000,
  socket: 0o140000,
};

export function statusOf(
  interp: Interpreter,
  name: Value,
  method: "stat" | "lstat" = "stat",
): FileStatus {
  const path = nativePath(interp, name);
  return attempt(`could not read "${asString(name)}"`, () => filesOf(interp)[method](path));
}

/** A question about a file, to which any failure answers no. */
function question(test: (files: FileSystem, path: string) => unknown): CommandSpec {
  return onName((name, interp) => {
    try {
      return optional(() => test(filesOf(interp), nativePath(interp, name))) ? 1 : 0;
    } catch (thrown) {
      if (thrown instanceof TclError && thrown.errorCode.startsWith("TCL VALUE PATH")) return 0;
      throw thrown;
    }
  });
}

function timeCommand(field: "atime" | "mtime", noun: string): CommandSpec {
  return {
    arity: [1, 2],
    usage: "name ?time?",
    run(interp, [name, time]) {
      const status = statusOf(interp, name);
      if (time === undefined) return status[field];
      const changes = { [field]: Number(asInteger(time)) };
      attempt(`could not set ${noun} time for file "${asString(name)}"`, () =>
        filesOf(interp).change(nativePath(interp, name), changes),
      );
      return statusOf(interp, name)[field];
    },
  };
}

function statCommand(method: "stat" | "lstat"): CommandSpec {
  return {
    arity: [2, 2],
    usage: "name varName",
    run(interp, [name, array]) {
      const { permissions, ...status } = statusOf(interp, name, method);
      const mode = permissions | TYPE_BITS[status.type];
      const unknown = { dev: 0, ino: 0, nlink: 1, uid: 0, gid: 0, blksize: 4096 };
      const fields = { ...unknown, blocks: Math.ceil(status.size / 512), ...status, mode };
      for (const [key, value] of Object.entries(fields))
        interp.setVar(`${asString(array)}(${key})`, value);
      return "";
    },
  };
}

/** The subcommands of `file` that describe a file. */
export const statusCommands: CommandTable = {
  atime: timeCommand("atime", "access"),
  executable: question((files, path) => files.permits(path, "execute")),
  exists: question((files, path) => files.stat(path)),
  isdirectory: question((files, path) => files.stat(path).type === "directory"),
  isfile: question((files, path) => files.stat(path).type === "file"),
  lstat: statCommand("lstat"),
  mtime: timeCommand("mtime", "modification"),
  owned: question(
    (files, path) => (files.stat(path).uid ?? 0) === (files.accounts?.current().id ?? 0),
  ),
  readable: question((files, path) => files.permits(path, "read")),
  size: onName((name, interp) => statusOf(interp, name).size),
  stat: statCommand("stat"),
  type: onName((name, interp) => statusOf(interp, name, "lstat").type),
  writable: question((files, path) => files.permits(path, "write")),
};
