import { asString } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { compileRegex, type RegexMatch } from "../../regex/index.ts";
import { type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import { Switches } from "./switches.ts";

const USAGE = "?-option ...? exp string subSpec ?varName?";
const SWITCHES = [
  "-all",
  "-nocase",
  "-expanded",
  "-line",
  "-linestop",
  "-lineanchor",
  "-start",
  "--",
];

/** With a longer one, the size of the result has to be checked as it grows. */
const SHORT_REPLACEMENT = 100;

/** Splits a replacement into literal text and group numbers. */
function parseReplacement(replacement: string): (string | number)[] {
  return replacement.split(/(&|\\[\d&\\])/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece === "&" ? 0 : piece[1] === "&" || piece[1] === "\\" ? piece[1] : Number(piece[1]);
  });
}

function expand(pieces: readonly (string | number)[], match: RegexMatch): string {
  budget.spend(pieces.length / 8);
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : match.group(piece);
  return text;
}

/** The replacement as `String.replace` wants it. */
function nativeReplacement(pieces: readonly (string | number)[], groupCount: number): string {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string")
      text += piece.includes("$") ? piece.split("$").join("$$") : piece;
    else if (piece <= groupCount) text += piece === 0 ? "$&" : `$0${piece}`;
  }
  return text;
}

export const regsubCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: USAGE,
  run(interp, args, name) {
    const switches = new Switches(args, SWITCHES);
    const { count, all } = switches;
    if (args.length < count + 3 || args.length > count + 4) throw wrongArgs(name, USAGE);
    const pattern = asString(args[count]);
    const text = asString(args[count + 1]);
    const replacement = asString(args[count + 2]);
    const pieces = /[&\\]/.test(replacement) ? parseReplacement(replacement) : undefined;
    let position = switches.startIn(text);
    let lastStart = text.length;
    // Tcl treats plain words like `string map`: spaces count, and nothing matches at the very end.
    if (all && position === 0 && !pieces && !/[*+?{}()[\].\\|^$]/.test(pattern)) {
      switches.expanded = false;
      lastStart--;
    }
    const regex = compileRegex(pattern, switches);
    const needsCount = args.length === count + 4;
    const native = all && position === 0 && !needsCount && pattern && regex.nativeFor(text);
    if (native && replacement.length <= SHORT_REPLACEMENT) {
      const replaced = text.replace(
        native,
        nativeReplacement(pieces ?? [replacement], regex.groupCount),
      );
      interp.spend(text.length >> 4);
      interp.checkSize(replaced.length);
      return replaced;
    }
    const tick = (work: number) => interp.spend(work);
    let result = "";
    let copied = 0;
    let matchCount = 0;
    while (position <= lastStart) {
      const match = regex.exec(text, position, tick);
      if (!match) break;
      matchCount++;
      result += text.slice(copied, match.start) + (pieces ? expand(pieces, match) : replacement);
      interp.checkSize(result.length);
      copied = match.end;
      if (!all) break;
      position = Math.max(match.end, match.start + 1);
      interp.spend(1);
    }
    const value = matchCount > 0 ? result + text.slice(copied) : args[count + 1];
    if (!needsCount) return value;
    interp.checkSize(asString(value).length);
    interp.setVar(args[count + 3], value);
    return matchCount;
  },
};
