import { asList, asString, TclError, TclList, type Value } from "@tclts/core";
import { findFiles } from "../../files/find.ts";
import { joinPath } from "../../files/path.ts";
import { filesOf, nativePath } from "../../files/resolve.ts";
import type { FileType } from "../../host/file-system.ts";
import { optional } from "../../host/posix-error.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";

const OPTIONS = ["-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--"] as const;

const TYPES = new Map<string, FileType>([
  ["b", "blockSpecial"],
  ["c", "characterSpecial"],
  ["d", "directory"],
  ["f", "file"],
  ["l", "link"],
  ["p", "fifo"],
  ["s", "socket"],
]);
const USES = new Map<string, "read" | "write" | "execute">([
  ["r", "read"],
  ["w", "write"],
  ["x", "execute"],
]);

const globError = (message: string, code: string): TclError =>
  tclError(message, "TCL", "OPERATION", "GLOB", code);

/** Checks the words of `-types`. Macintosh types and creators are accepted, and select nothing. */
function readTypes(list: Value): string[] {
  const words = asList(list).map(asString);
  let macintosh = 0;
  for (const word of words) {
    if (TYPES.has(word) || USES.has(word) || word === "hidden" || word === "readonly") continue;
    if (word.length !== 4 && !/^macintosh (type|creator) \S+$/.test(word))
      throw tclError(`bad argument to "-types": ${word}`, "TCL", "ARGUMENT", "BAD");
    macintosh += word.length === 4 ? 2 : 1;
    if (macintosh > 2) {
      const message = 'only one MacOS type or creator argument to "-types" allowed';
      throw tclError(message, "TCL", "ARGUMENT", "BAD");
    }
  }
  return words;
}

/** Whether a file has one of the types and all of the permissions in `words`. */
function hasTypes(interp: Interpreter, path: string, words: string[]): boolean {
  const files = filesOf(interp);
  const types = words.flatMap((word) => TYPES.get(word) ?? []);
  const status = (method: "stat" | "lstat") => optional(() => files[method](path));
  const isType = (type: FileType) => status(type === "link" ? "lstat" : "stat")?.type === type;
  if (types.length > 0 && !types.some(isType)) return false;
  return words.every((word) => {
    const use = USES.get(word);
    if (use) return files.permits(path, use);
    return word !== "readonly" || ((status("stat")?.permissions ?? 0o222) & 0o222) === 0;
  });
}

function expandBraces(interp: Interpreter, pattern: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  interp.spend(1 + (pattern.length >> 4));
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "\\") index++;
    else if (character === "{" ? depth++ === 0 : character === "," && depth === 1) cuts.push(index);
    else if (character === "}" && --depth <= 0) {
      if (depth < 0) throw globError("unmatched close-brace in file name", "BALANCE");
      const [head, rest] = [pattern.slice(0, cuts[0]), pattern.slice(index + 1)];
      return cuts.flatMap((cut, which) =>
        expandBraces(interp, head + pattern.slice(cut + 1, cuts[which + 1] ?? index) + rest),
      );
    }
  }
  if (depth > 0) throw globError("unmatched open-brace in file name", "BALANCE");
  return [pattern];
}

/** Splits off the start of a pattern that says where to search. */
function splitRoot(interp: Interpreter, pattern: string): [root: string, rest: string] {
  const home = /^~.*?(?=\\?\/|$)/s.exec(pattern)?.[0];
  if (home === undefined) return [/^\\?\//.test(pattern) ? "/" : "", pattern];
  const user = home.replace(/\\(.)/gs, "$1");
  try {
    return [nativePath(interp, user), pattern.slice(home.length)];
  } catch (thrown) {
    if (thrown instanceof TclError && user !== "~")
      throw tclError(thrown.message, "TCL", "LOOKUP", "USER", user.slice(1));
    throw thrown;
  }
}

function readOptions(args: Value[]) {
  const given = new Map<(typeof OPTIONS)[number], Value>();
  let index = 0;
  while (index < args.length && asString(args[index]).startsWith("-") && !given.has("--")) {
    const option = choose(args[index++], OPTIONS);
    const place = option === "-directory" || option === "-path";
    const value = place || option === "-types" ? args[index++] : "";
    if (value === undefined)
      throw tclError(`missing argument to "${option}"`, "TCL", "ARGUMENT", "MISSING");
    if (place && (given.has("-directory") || given.has("-path"))) {
      // "-dictionary" is how Tcl spells it.
      const other = option === "-path" ? "-dictionary" : "-path";
      const reason = given.has(option) ? "may only be used once" : `cannot be used with "${other}"`;
      throw globError(`"${option}" ${reason}`, "BADOPTIONCOMBINATION");
    }
    given.set(option, value);
  }
  if (given.has("-tails") && !given.has("-directory") && !given.has("-path")) {
    const message = '"-tails" must be used with either "-directory" or "-path"';
    throw globError(message, "BADOPTIONCOMBINATION");
  }
  return { given, words: args.slice(index).map(asString) };
}

export const globCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "?switches? name ?name ...?",
  run(interp, args) {
    const { given, words } = readOptions(args);
    const types = readTypes(given.get("-types") ?? "");
    const path = asString(given.get("-path") ?? "");
    const cut = path.lastIndexOf("/") + 1;
    const directory = joinPath(asString(given.get("-directory") ?? path.slice(0, cut)));
    const prefix = path.slice(cut).replace(/[\\[\]*?{}]/g, "\\$&");
    const patterns = given.has("-join") ? [words.join("/")] : words;
    const found = patterns.flatMap((pattern) => {
      const [root, rest] = directory
        ? [directory, prefix + pattern]
        : splitRoot(interp, prefix + pattern);
      return expandBraces(interp, rest).flatMap((expanded) => {
        const start = root || (expanded[0] === "/" ? "/" : "");
        const base = start === "" || start.endsWith("/") ? start : `${start}/`;
        const native = start && `${nativePath(interp, start)}/`;
        return findFiles(interp, native, expanded, types.includes("hidden"))
          .filter((name) => hasTypes(interp, native + name || ".", types))
          .map((name) => {
            if (given.has("-tails") && directory) return name.replace(/^\/$/, "") || ".";
            return name === "" ? start || "." : name === "/" ? base : base + name;
          });
      });
    });
    if (found.length > 0 || given.has("-nocomplain")) return new TclList(found);
    const noun = patterns.length === 1 ? "pattern" : "patterns";
    throw globError(`no files matched glob ${noun} "${patterns.join(" ")}"`, "NOMATCH");
  },
};
