import { asIndex, asInt, asString, globMatch, type Value } from "@tclts/core";
import { byteLength, foldCase } from "@tclts/core/internal";
import { compareText } from "../../math/arithmetic.ts";
import { sameText } from "../../math/operators.ts";
import { findChoice } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { lengthOf, MAX_STRING_LENGTH } from "../../runtime/rope.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { toLower, toTitle, toUpper } from "../../text/case.ts";
import { findFirst, findLast } from "../../text/search.ts";
import { pure } from "../pure.ts";
import { stringIndex, stringRange, stringReverse, trim, wordEnd, wordStart } from "./characters.ts";
import { isCommand } from "./is.ts";
import { stringMap } from "./map.ts";

const COMPARE_USAGE = "?-nocase? ?-length int? string1 string2";
const SEARCH_USAGE = "needleString haystackString ?startIndex?";

/** Reads an option. Unlike elsewhere, a lone "-" is no abbreviation. */
function option(value: Value, choices: readonly string[]): string {
  const word = asString(value);
  const found = findChoice(word, choices);
  if (found && word !== "-") return found;
  const message = `bad option "${word}": must be ${choices.join(" or ")}`;
  throw tclError(message, "TCL", "LOOKUP", "INDEX", "option", word);
}

function hasNocase(args: Value[]): boolean {
  return args.length === 3 && option(args[0], ["-nocase"]) === "-nocase";
}

/** @param equality - Whether all that matters is if the result is zero. */
function compare(args: Value[], name: Value, equality = false): number {
  const first = args.length - 2;
  let a = asString(args[first]);
  let b = asString(args[first + 1]);
  let nocase = false;
  let length = -1;
  for (let at = 0; at < first; at++) {
    if (option(args[at], ["-nocase", "-length"]) === "-nocase") nocase = true;
    else if (++at < first) length = asInt(args[at]);
    else throw wrongArgs(name, COMPARE_USAGE);
  }
  if (length >= 0) {
    a = a.slice(0, length);
    b = b.slice(0, length);
  }
  if (equality && a.length !== b.length) return 1;
  return nocase ? compareText(foldCase(a), foldCase(b)) : compareText(a, b);
}

function caseCommand(convert: (text: string) => string): CommandSpec {
  return pure(1, 3, "string ?first? ?last?", (_, args) => {
    const text = asString(args[0]);
    if (args.length === 1) return convert(text);
    const start = Math.max(0, asIndex(args[1], text.length - 1));
    const end = (args.length === 2 ? start : asIndex(args[2], text.length - 1)) + 1;
    if (end <= start) return text;
    return text.slice(0, start) + convert(text.slice(start, end)) + text.slice(end);
  });
}

function trimCommand(left: boolean, right: boolean): CommandSpec {
  return pure(1, 2, "string ?chars?", (_, args) =>
    trim(asString(args[0]), args.length === 2 ? asString(args[1]) : undefined, left, right),
  );
}

export const stringCommands: CommandTable = {
  bytelength: pure(1, 1, "string", (_, args) => byteLength(asString(args[0]))),
  cat: pure(0, Infinity, "?string ...?", (interp, args) => {
    if (args.length === 1) return args[0];
    let text = "";
    for (let index = 0; index < args.length; index++) text += asString(args[index]);
    interp.checkSize(text.length);
    return text;
  }),
  compare: pure(2, 5, COMPARE_USAGE, (_, args, name) => compare(args, name)),
  equal: pure(2, 5, COMPARE_USAGE, (_, args, name) =>
    (args.length === 2 ? sameText(args[0], args[1]) : compare(args, name, true) === 0) ? 1 : 0,
  ),
  first: pure(2, 3, SEARCH_USAGE, (_, args) => {
    const needle = asString(args[0]);
    const text = asString(args[1]);
    const start = args.length === 3 ? asIndex(args[2], text.length - 1) : 0;
    return needle === "" ? -1 : findFirst(text, needle, start);
  }),
  index: pure(2, 2, "string charIndex", (_, args) => stringIndex(args[0], args[1])),
  is: isCommand,
  last: pure(2, 3, SEARCH_USAGE, (_, args) => {
    const needle = asString(args[0]);
    const text = asString(args[1]);
    const end = args.length === 3 ? asIndex(args[2], text.length - 1) + 1 : text.length;
    return needle === "" || end < needle.length ? -1 : findLast(text, needle, end - needle.length);
  }),
  length: pure(1, 1, "string", (_, args) => lengthOf(args[0])),
  map: pure(2, 3, "?-nocase? charMap string", (interp, args) =>
    stringMap(interp, args[args.length - 2], args[args.length - 1], hasNocase(args)),
  ),
  match: pure(2, 3, "?-nocase? pattern string", (interp, args) => {
    const pattern = asString(args[args.length - 2]);
    const tick = pattern.length > 64 ? () => interp.spend(pattern.length >> 6) : undefined;
    return globMatch(pattern, asString(args[args.length - 1]), hasNocase(args), tick) ? 1 : 0;
  }),
  range: pure(3, 3, "string first last", (_, args) => stringRange(args[0], args[1], args[2])),
  repeat: pure(2, 2, "string count", (interp, args) => {
    const count = Math.max(0, asInt(args[1]));
    const text = asString(args[0]);
    interp.checkSize(text.length * count);
    if (text.length * count <= MAX_STRING_LENGTH) return text.repeat(count);
    const message = `result exceeds max size for a Tcl value (${MAX_STRING_LENGTH} characters)`;
    throw tclError(message, "TCL", "MEMORY");
  }),
  replace: pure(3, 4, "string first last ?string?", (interp, args) => {
    const text = asString(args[0]);
    const first = asIndex(args[1], text.length - 1);
    const last = asIndex(args[2], text.length - 1);
    if (last < first || last < 0 || first >= text.length) return args[0];
    const inserted = args.length === 4 ? asString(args[3]) : "";
    const result = text.slice(0, Math.max(0, first)) + inserted + text.slice(last + 1);
    interp.checkSize(result.length);
    return result;
  }),
  reverse: pure(1, 1, "string", (_, args) => stringReverse(args[0])),
  tolower: caseCommand(toLower),
  toupper: caseCommand(toUpper),
  totitle: caseCommand(toTitle),
  trim: trimCommand(true, true),
  trimleft: trimCommand(true, false),
  trimright: trimCommand(false, true),
  wordend: pure(2, 2, "string index", (_, args) => wordEnd(asString(args[0]), args[1])),
  wordstart: pure(2, 2, "string index", (_, args) => wordStart(asString(args[0]), args[1])),
};
