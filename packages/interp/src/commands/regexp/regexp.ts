import { asString, TclList, type Value } from "@tclts/core";
import { budget, checkListLength } from "@tclts/core/internal";
import { describeRegex } from "../../regex/about.ts";
import { compileRegex, type RegexMatch } from "../../regex/index.ts";
import { type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { Switches } from "./switches.ts";

const USAGE = "?-option ...? exp string ?matchVar? ?subMatchVar ...?";
const SWITCHES = [
  "-all",
  "-about",
  "-indices",
  "-inline",
  "-expanded",
  "-line",
  "-linestop",
  "-lineanchor",
  "-nocase",
  "-start",
  "--",
];

/** What a list of two numbers takes. */
const INDICES_BYTES = 160;

function indicesOf(match: RegexMatch, group: number, shift: number): Value {
  const span = match.span(group);
  budget.allocate(INDICES_BYTES);
  return new TclList(span ? [span[0] + shift, span[1] + shift - 1] : [-1, -1]);
}

export const regexpCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: USAGE,
  run(interp, args, name) {
    const switches = new Switches(args, SWITCHES);
    const { count, all, inline, indices } = switches;
    const variableCount = args.length - count - 2;
    if (variableCount < (switches.about ? -1 : 0)) throw wrongArgs(name, USAGE);
    if (inline && variableCount !== 0) {
      const message = "regexp match variables not allowed when using -inline";
      throw tclError(message, "TCL", "OPERATION", "REGEXP", "MIX_VAR_INLINE");
    }
    const pattern = asString(args[count]);
    if (switches.about) {
      const [groupCount, features] = describeRegex(pattern, switches);
      return new TclList([groupCount, new TclList(features)]);
    }
    const regex = compileRegex(pattern, switches);
    const text = asString(args[count + 1]);
    const tick = (work: number) => interp.spend(work);
    let position = switches.startIn(text);
    if (!all && !inline && variableCount === 0) return regex.test(text, position, tick) ? 1 : 0;

    // A start beyond the text still counts towards the indices reported.
    const shift = Math.max(position - text.length, 0);
    const inlined: Value[] = [];
    interp.memory?.pin(interp.top, interp.top.site, regexpCommand, inlined);
    let last: RegexMatch | undefined;
    let matchCount = 0;
    do {
      const match = regex.exec(text, position, tick);
      if (!match) break;
      last = match;
      matchCount++;
      for (let group = 0; inline && group <= regex.groupCount; group++) {
        checkListLength(
          inlined.push(indices ? indicesOf(match, group, shift) : match.group(group)),
        );
      }
      if (inline) {
        interp.checkSize(inlined.length);
        budget.spend(regex.groupCount / 4);
      }
      position = Math.max(match.end, match.start + 1);
      interp.spend(1);
    } while (all && position < text.length);

    for (let group = 0; last && group < variableCount; group++) {
      const value = indices ? indicesOf(last, group, shift) : last.group(group);
      interp.setVar(args[count + 2 + group], value);
    }
    return inline ? new TclList(inlined) : matchCount;
  },
};
