import { asString, TclList, type Value } from "@tclts/core";
import {
  dirname,
  extension,
  isAbsolute,
  joinPath,
  rootname,
  splitPath,
  tail,
} from "../../files/path.ts";
import { nativePath, normalizePath } from "../../files/resolve.ts";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";

/** A subcommand that takes one file name. */
export function onName(run: (name: string, interp: Interpreter) => Value): CommandSpec {
  return { arity: [1, 1], usage: "name", run: (interp, [name]) => run(asString(name), interp) };
}

/** A bare `~` has no parts to take until it is expanded. */
function expandBareHome(name: string, interp: Interpreter): string {
  return /^~[^/]*\/*$/.test(name) ? nativePath(interp, name) : name;
}

function checkRecognised(name: Value | undefined): void {
  if (name !== undefined && asString(name) === "")
    throw tclError("unrecognised path", "TCL", "LOOKUP", "FILESYSTEM", "");
}

/** The subcommands of `file` that work on names. */
export const nameCommands: CommandTable = {
  dirname: onName((name, interp) => dirname(expandBareHome(name, interp))),
  extension: onName(extension),
  join: {
    arity: [1, Infinity],
    usage: "name ?name ...?",
    run: (_, names) => joinPath(...names.map(asString)),
  },
  nativename: onName((name, interp) => nativePath(interp, name)),
  normalize: onName((name, interp) => normalizePath(interp, name)),
  pathtype: onName((name) => (isAbsolute(name) ? "absolute" : "relative")),
  rootname: onName(rootname),
  separator: {
    arity: [0, 1],
    usage: "?name?",
    run(_, [name]) {
      checkRecognised(name);
      return "/";
    },
  },
  split: onName((name) => new TclList(splitPath(name))),
  system: onName((name) => {
    checkRecognised(name);
    return "native";
  }),
  tail: onName((name, interp) => tail(expandBareHome(name, interp))),
  volumes: { arity: [0, 0], usage: "", run: () => "/" },
};
