// A search for a package reads every index on the path, hundreds with tcllib. Most only list files
// in the standard form, and to read that is several times as quick as to run it.

import { TclList } from "@tclts/core";
import { joinPath } from "../files/path.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Packages } from "./registry.ts";
import { satisfies } from "./version.ts";

const COMMANDS = ["if", "list", "package", "return", "source"];

const GAP = String.raw`(?:[ \t]|\\\n)+`;
const WORD = String.raw`([\w:.+/-]+)`;
const VERSION = String.raw`(\d+(?:\.\d+)*)`;
const command = (...words: string[]): string => words.join(GAP);
const bracketed = (...words: string[]): string => String.raw`\[${command(...words)}\]`;
const braced = (content: string): string => String.raw`\{\s*${content}\s*\}`;

const COMMENT = String.raw`#[^\n\\]*`;
const TCL_VERSION = bracketed("package", "(?:provide|require)", "Tcl");
const GUARD = command(
  "if",
  braced(`!${bracketed("package", "vsatisfies", TCL_VERSION, VERSION)}`),
  `(?:return|${braced("return")})`,
);
const ENTRY = command(
  ...["package", "ifneeded", WORD, VERSION],
  bracketed("list", "source", bracketed("file", "join", String.raw`\$dir`, WORD)),
);
const LINE = String.raw`[ \t]*(?:${COMMENT}|(?:${GUARD}|${ENTRY})[ \t]*)?(?:\n|$)`;
let linePattern: RegExp | undefined;

/** Whether nothing could tell that an index was not run: its commands are Tcl's own, and unwatched. */
export function mayReadIndexes(interp: Interpreter): boolean {
  const find = (name: string) => interp.commands.find(name, interp.globalNamespace);
  const isOwn = (name: string): boolean => find(name)?.builtin === name && !find(name)?.traced;
  const file = find("file");
  return (
    interp.stepper === undefined &&
    COMMANDS.every((name) => isOwn(`::${name}`)) &&
    file?.traced === false &&
    file.ensemble?.route("join")?.target === "::tcl::file::join" &&
    isOwn("::tcl::file::join")
  );
}

/** Does what the text of an index in `dir` would, if it is all in the standard form. Says whether it is. */
export function readPlainIndex(interp: Interpreter, text: string, dir: string): boolean {
  const packages = interp.state(Packages);
  const tcl = packages.known.get("Tcl")?.provided;
  if (tcl === undefined) return false;
  const entries: RegExpExecArray[] = [];
  linePattern ??= new RegExp(LINE, "y");
  linePattern.lastIndex = 0;
  while (linePattern.lastIndex < text.length) {
    const line = linePattern.exec(text);
    if (line === null) return false;
    if (line[1] !== undefined && !satisfies(tcl, [line[1]])) break;
    if (line[2] !== undefined) entries.push(line);
  }
  interp.spend(entries.length);
  for (const entry of entries)
    packages.setScript(entry[2], entry[3], new TclList(["source", joinPath(dir, entry[4])]));
  return true;
}
