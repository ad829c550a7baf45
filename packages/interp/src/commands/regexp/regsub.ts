import { asString } from "@tclts/core";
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

/** Splits a replacement into literal text and group numbers. */
function parseReplacement(replacement: string): (string | number)[] {
  return replacement.split(/(&|\\[\d&\\])/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece === "&" ? 0 : piece[1] === "&" || piece[1] === "\\" ? piece[1] : Number(piece[1]);
  });
}

function expand(pieces: readonly (string | number)[], match: RegexMatch): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : match.group(piece);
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
    if (args.length === count + 3) return value;
    interp.setVar(args[count + 3], value);
    return matchCount;
  },
};
