import { asString, type TclError, type Value } from "@tclts/core";
import { allEntries, targetToCopy } from "../../files/encoded-files.ts";
import { dirname, joinPath, splitPath, tail } from "../../files/path.ts";
import { filesOf, nativePath, normalizePath } from "../../files/resolve.ts";
import { writeReporter } from "../../files/write-watchers.ts";
import { type FileStatus, FileSystemError } from "../../host/file-system.ts";
import { attempt, optional, posixCode, posixError, posixMessage } from "../../host/posix-error.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { onName } from "./names.ts";

const COPY_USAGE = "?-option value ...? source ?source ...? target";
const COPY_CHUNK = 1 << 16;

function readForce(args: Value[]): { force: boolean; names: string[] } {
  const names = args.map(asString);
  let force = false;
  while (names[0]?.startsWith("-")) {
    if (choose(names.shift() as string, ["-force", "--"], "option", true) === "--") break;
    force = true;
  }
  return { force, names };
}

/** A POSIX error whose message gives a better reason than its code does. */
function explained(message: string, code: string): TclError {
  return tclError(message, "POSIX", code, posixMessage(code));
}

function removeTree(interp: Interpreter, path: string): void {
  const files = filesOf(interp);
  const { type, permissions } = files.lstat(path);
  interp.spend(1);
  if (type === "directory") {
    if ((permissions & 0o700) !== 0o700) files.change(path, { permissions: permissions | 0o700 });
    for (const name of allEntries(files, path)) removeTree(interp, `${path}/${name}`);
    files.rmdir(path);
  } else files.unlink(path);
}

function copyContent(interp: Interpreter, from: string, to: string, permissions: number): void {
  const files = filesOf(interp);
  const source = files.open(from, { read: true });
  try {
    const target = files.open(to, { write: true, create: true, exclusive: true, permissions });
    try {
      const buffer = new Uint8Array(COPY_CHUNK);
      for (let count = source.read(buffer); count > 0; count = source.read(buffer)) {
        interp.spend(100);
        for (let done = 0; done < count; ) done += target.write(buffer.subarray(done, count));
      }
    } catch (thrown) {
      files.unlink(to);
      throw thrown;
    } finally {
      target.close();
    }
  } finally {
    source.close();
  }
}

/** Copies anything to a name that is not in use. */
function copyTree(interp: Interpreter, from: string, to: string): void {
  const files = filesOf(interp);
  const { type, permissions, atime, mtime } = files.lstat(from);
  interp.spend(1);
  if (type === "link") files.symlink(targetToCopy(files, from), to);
  else {
    if (type === "directory") {
      const names = allEntries(files, from);
      files.mkdir(to);
      for (const name of names) copyTree(interp, `${from}/${name}`, `${to}/${name}`);
    } else if (type === "file") copyContent(interp, from, to, permissions);
    else throw new FileSystemError("ENOTSUP", from);
    files.change(to, { permissions, atime, mtime });
  }
}

/** Copies over `to`, which keeps its content if the copy fails. */
function replaceWithCopy(interp: Interpreter, from: string, to: string): void {
  const files = filesOf(interp);
  const temporary = `${dirname(to)}/.tcl_${randomName()}`;
  copyTree(interp, from, temporary);
  try {
    files.rename(temporary, to);
  } catch (thrown) {
    removeTree(interp, temporary);
    throw thrown;
  }
}

const isDirectory = (status: FileStatus | undefined): boolean => status?.type === "directory";

function transfer(
  interp: Interpreter,
  verb: string,
  source: string,
  target: string,
  force: boolean,
) {
  const files = filesOf(interp);
  const from = nativePath(interp, source);
  const to = nativePath(interp, target);
  const status = attempt(`error ${verb} "${source}"`, () => files.lstat(from));
  const context = `error ${verb} "${source}"${source === target ? "" : ` to "${target}"`}`;
  const existing = optional(() => files.lstat(to));
  if (existing) {
    if (!force) throw posixError(context, "EEXIST");
    if (status.ino && status.ino === existing.ino && status.dev === existing.dev) return;
    if (isDirectory(status) !== isDirectory(existing)) {
      const [old, replacement] = isDirectory(status)
        ? ["file", "directory"]
        : ["directory", "file"];
      throw tclError(`can't overwrite ${old} "${target}" with ${replacement} "${source}"`);
    }
  }
  if (
    isDirectory(status) &&
    normalizePath(interp, to).startsWith(`${normalizePath(interp, from)}/`)
  ) {
    if (verb === "copying") throw posixError(context, "EINVAL");
    throw tclError(`${context}: trying to rename a volume or move a directory into itself`);
  }
  const copy = existing ? replaceWithCopy : copyTree;
  try {
    if (verb === "copying") copy(interp, from, to);
    else {
      try {
        files.rename(from, to);
      } catch (thrown) {
        if (posixCode(thrown) !== "EXDEV") throw thrown;
        copy(interp, from, to);
        removeTree(interp, from);
      }
    }
  } catch (thrown) {
    throw posixError(context, posixCode(thrown).replace("ENOTEMPTY", "EEXIST"));
  }
  writeReporter(interp, to)?.();
}

function transferCommand(verb: "copying" | "renaming"): CommandSpec {
  return {
    arity: [0, Infinity],
    usage: COPY_USAGE,
    run(interp, args, name) {
      const { force, names } = readForce(args);
      const target = names.pop();
      if (target === undefined || names.length === 0) throw wrongArgs(name, COPY_USAGE);
      const path = nativePath(interp, target);
      const into = isDirectory(optional(() => filesOf(interp).stat(path)));
      if (!into && names.length > 1)
        throw explained(`error ${verb}: target "${target}" is not a directory`, "ENOTDIR");
      for (const source of names) {
        const destination = into ? joinPath(target, tail(nativePath(interp, source))) : target;
        transfer(interp, verb, source, destination, force);
      }
      return "";
    },
  };
}

function deleteFile(interp: Interpreter, name: string, force: boolean): void {
  const files = filesOf(interp);
  const path = nativePath(interp, name);
  try {
    if (force || !isDirectory(files.lstat(path))) removeTree(interp, path);
    else files.rmdir(path);
  } catch (thrown) {
    const code = posixCode(thrown);
    const context = `error deleting "${name}"`;
    if (code === "ENOTEMPTY") throw explained(`${context}: directory not empty`, "EEXIST");
    // What is missing may be something inside, which leaves the folder standing.
    if (code !== "ENOENT" || optional(() => files.lstat(path))) throw posixError(context, code);
  }
}

function makeDirectory(interp: Interpreter, name: string): void {
  const files = filesOf(interp);
  const parts = splitPath(name);
  if (parts.length === 0) throw posixError(`can't create directory ""`, "ENOENT");
  let prefix = "";
  for (const part of parts) {
    prefix = joinPath(prefix, part);
    const path = nativePath(interp, prefix);
    const exists = (): boolean => isDirectory(optional(() => files.stat(path)));
    try {
      if (!exists()) files.mkdir(path);
    } catch (thrown) {
      // Another process may have made it meanwhile.
      if (!exists()) throw posixError(`can't create directory "${prefix}"`, posixCode(thrown));
    }
  }
}

function readLink(name: string, interp: Interpreter): string {
  const path = nativePath(interp, name);
  return attempt(`could not read link "${name}"`, () => filesOf(interp).readlink(path));
}

function makeLink(interp: Interpreter, name: string, target: string, hard: boolean): void {
  const files = filesOf(interp);
  const path = nativePath(interp, name);
  const to = nativePath(interp, target);
  const context = `could not create new link "${name}"`;
  if (optional(() => files.lstat(path)))
    throw explained(`${context}: that path already exists`, "EEXIST");
  attempt(context, () => files.stat(dirname(path)));
  if (!optional(() => files.stat(hard || to[0] === "/" ? to : `${dirname(path)}/${to}`)))
    throw explained(`${context}: target "${target}" doesn't exist`, "ENOENT");
  attempt(`${context} pointing to "${target}"`, () => files[hard ? "link" : "symlink"](to, path));
}

export function randomName(): string {
  return Math.random().toString(36).slice(2, 8).padEnd(6, "0");
}

/** The subcommands of `file` that make, move and remove files. */
export const operationCommands: CommandTable = {
  copy: transferCommand("copying"),
  delete: {
    arity: [0, Infinity],
    usage: "?-option value ...? ?name ...?",
    run(interp, args) {
      const { force, names } = readForce(args);
      for (const name of names) deleteFile(interp, name, force);
      return "";
    },
  },
  link: {
    arity: [1, 3],
    usage: "?-linktype? linkname ?target?",
    run(interp, args) {
      const [name, target] = args.slice(-2).map(asString);
      if (args.length === 1) return readLink(name, interp);
      const hard = args.length === 3 && choose(args[0], ["-symbolic", "-hard"]) === "-hard";
      makeLink(interp, name, target, hard);
      return target;
    },
  },
  mkdir: {
    arity: [0, Infinity],
    usage: "?name ...?",
    run(interp, names) {
      for (const name of names) makeDirectory(interp, asString(name));
      return "";
    },
  },
  readlink: onName(readLink),
  rename: transferCommand("renaming"),
};
