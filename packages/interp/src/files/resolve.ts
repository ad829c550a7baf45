import { asString, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { systemTextOf } from "../encodings/system-text.ts";
import type { FileSystem } from "../host/file-system.ts";
import { LibraryFileSystem } from "../host/library-file-system.ts";
import { MemoryFileSystem } from "../host/memory-file-system.ts";
import { attempt, optional } from "../host/posix-error.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { EncodedFiles } from "./encoded-files.ts";

const MAX_LINKS = 40;

/** A parent and its children share these, and so the current directory. */
class Files {
  readonly all: LibraryFileSystem;

  constructor(interp: Interpreter) {
    this.all = interp.parent ? filesOf(interp.parent) : new LibraryFileSystem(hostFiles(interp));
  }
}

function hostFiles(interp: Interpreter): FileSystem {
  const { files } = interp.host;
  // Without the host's files there is nothing else to read, and no room to write.
  if (!files) return new MemoryFileSystem({}, { capacity: 0 });
  return files.byteNames ? new EncodedFiles(files, systemTextOf(interp)) : files;
}

export function filesOf(interp: Interpreter): LibraryFileSystem {
  return interp.state(Files).all;
}

/** The value of an environment variable, as scripts see it. */
export function environment(interp: Interpreter, name: string): string | undefined {
  const value = interp.tryGetVar(`env(${name})`, interp.globalFrame);
  return value === undefined ? undefined : asString(value);
}

function homeOf(interp: Interpreter, user: string): string {
  const users = () => filesOf(interp).accounts?.users();
  const home = user
    ? users()?.find(({ name }) => name === user)?.home
    : environment(interp, "HOME");
  if (home !== undefined) return home;
  if (user) throw tclError(`user "${user}" doesn't exist`, "TCL", "VALUE", "PATH", "NOUSER");
  const message = "couldn't find HOME environment variable to expand path";
  throw tclError(message, "TCL", "VALUE", "PATH", "HOMELESS");
}

/** A script's file name as the file system wants it: with `~` expanded and spare slashes gone. */
export function nativePath(interp: Interpreter, name: Value): string {
  const path = asString(name);
  if (!/^~|\/\/|\/$/.test(path)) return path;
  return path
    .replace(/^~([^/]*)/, (_, user) => homeOf(interp, user))
    .replace(/\/{2,}/g, "/")
    .replace(/(?<=.)\/$/s, "");
}

export function currentDirectory(interp: Interpreter): string {
  return attempt("error getting working directory name", () => filesOf(interp).cwd());
}

/** An absolute path without `.`, `..` or links, except that its last part may be a link. */
export function normalizePath(interp: Interpreter, name: Value): string {
  const path = nativePath(interp, name);
  if (path === "") return "";
  const files = filesOf(interp);
  // Asking once is far quicker than asking about each folder on the way.
  const folder = /^(\/.*)\/(?!\.\.?$)[^/]+$/s.exec(path)?.[1];
  if (folder && optional(() => files.realpath(folder)) === folder) return path;
  const namesOf = (text: string): string[] => text.split("/").filter(Boolean).reverse();
  const pending = namesOf(path);
  let resolved = path[0] === "/" ? "" : currentDirectory(interp).replace(/\/$/, "");
  let links = 0;
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part === "..") resolved = resolved.slice(0, Math.max(0, resolved.lastIndexOf("/")));
    if (part === "." || part === "..") continue;
    const next = `${resolved}/${part}`;
    budget.spend(16 + (next.length + pending.length) / 64);
    const followed =
      pending.some((later) => later !== ".") &&
      links < MAX_LINKS &&
      optional(() => files.lstat(next).type === "link" && files.stat(next));
    if (followed) {
      const target = files.readlink(next);
      if (target[0] === "/") resolved = "";
      pending.push(...namesOf(target));
      links++;
    } else resolved = next;
  }
  return resolved || "/";
}
