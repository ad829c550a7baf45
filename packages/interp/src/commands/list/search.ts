import { asIndex, asString, globMatch, TclList, toList, type Value } from "@tclts/core";
import { asKey, spendOnBytes } from "@tclts/core/internal";
import { hasLongText, hasText, LONG_TEXT, positionIn } from "../../math/operators.ts";
import { compileRegex } from "../../regex/index.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { pure } from "../pure.ts";
import {
  comparisonFor,
  keyOf,
  missingArgument,
  type Ordering,
  readIndexOption,
  select,
} from "./ordering.ts";

const OPTIONS = [
  "-all",
  "-ascii",
  "-bisect",
  "-decreasing",
  "-dictionary",
  "-exact",
  "-glob",
  "-increasing",
  "-index",
  "-inline",
  "-integer",
  "-nocase",
  "-not",
  "-real",
  "-regexp",
  "-sorted",
  "-start",
  "-subindices",
] as const;

const WILDCARD = /[*?[\\]/;

class Settings {
  mode: "-exact" | "-glob" | "-regexp" | "-sorted" = "-glob";
  ordering: Ordering = "-ascii";
  indices: readonly Value[] = [];
  start: Value | undefined = undefined;
  sign = 1;
  all = false;
  bisect = false;
  inline = false;
  nocase = false;
  not = false;
  subindices = false;

  constructor(args: Value[]) {
    const end = args.length - 2;
    for (let at = 0; at < end; at++) {
      const option = choose(args[at], OPTIONS);
      switch (option) {
        case "-all":
          this.all = true;
          break;
        case "-inline":
          this.inline = true;
          break;
        case "-nocase":
          this.nocase = true;
          break;
        case "-not":
          this.not = true;
          break;
        case "-subindices":
          this.subindices = true;
          break;
        case "-bisect":
          this.bisect = true;
          this.mode = "-sorted";
          break;
        case "-decreasing":
        case "-increasing":
          this.sign = option === "-increasing" ? 1 : -1;
          break;
        case "-exact":
        case "-glob":
        case "-regexp":
        case "-sorted":
          this.mode = option;
          break;
        case "-start":
          if (++at === end) throw missingArgument("missing starting index");
          this.start = args[at];
          break;
        case "-index":
          if (++at === end) throw missingArgument('"-index" option must be followed by list index');
          this.indices = readIndexOption(args[at]);
          break;
        default:
          this.ordering = option;
      }
    }
    if (this.subindices && this.indices.length === 0) {
      throw badMix("-subindices cannot be used without -index option");
    }
    if (this.bisect && (this.all || this.not))
      throw badMix("-bisect is not compatible with -all or -not");
  }
}

function badMix(message: string) {
  return tclError(message, "TCL", "OPERATION", "LSEARCH", "BAD_OPTION_MIX");
}

/** Gives the sign of an element's key less the pattern's. */
function comparisonWith(pattern: Value, { ordering, nocase }: Settings): (part: Value) => number {
  const compare = comparisonFor(ordering);
  const key = keyOf(pattern, ordering, nocase);
  return (part) => compare(keyOf(part, ordering, nocase), key);
}

function matcher(
  interp: Interpreter,
  pattern: Value,
  settings: Settings,
): (part: Value) => boolean {
  const { mode, nocase } = settings;
  const text = asString(pattern);
  if (mode === "-regexp") {
    const regex = compileRegex(text, { nocase });
    const tick = (): void => interp.spend(100);
    return (part) => regex.test(asString(part), 0, tick);
  }
  if (mode === "-glob" && (nocase || WILDCARD.test(text))) {
    return (part) => globMatch(text, asString(part), nocase);
  }
  if (mode === "-glob" || (settings.ordering === "-ascii" && !nocase)) {
    const key = asKey(text);
    if (text.length > LONG_TEXT) return (part) => hasLongText(part, text);
    return (part) => hasText(part, text, key);
  }
  const compare = comparisonWith(pattern, settings);
  return (part) => compare(part) === 0;
}

/** The first equal element or, for `-bisect`, the last that is not beyond the pattern. */
function searchSorted(
  elements: readonly Value[],
  start: number,
  pattern: Value,
  settings: Settings,
): number {
  const { bisect, indices, sign } = settings;
  const compare = comparisonWith(pattern, settings);
  let found = -1;
  let below = start - 1;
  let above = elements.length;
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    const difference = sign * compare(select(elements[middle], indices));
    if (difference === 0) found = middle;
    if (difference < 0 || (difference === 0 && bisect)) below = middle;
    else above = middle;
  }
  return bisect && found < 0 ? below : found;
}

function lsearch(interp: Interpreter, args: Value[]): Value {
  const pattern = args[args.length - 1];
  if (
    args.length === 2
      ? !WILDCARD.test(asString(pattern))
      : args.length === 3 && args[0] === "-exact"
  ) {
    const list = toList(args[args.length - 2]);
    const found = positionIn(list, pattern);
    interp.fuel -= (found < 0 ? list.length : found) >> 4;
    return found;
  }
  const settings = new Settings(args);
  const { all, indices, inline, not, subindices } = settings;
  if (settings.mode === "-regexp") compileRegex(asString(pattern), { nocase: settings.nocase });
  const list = toList(args[args.length - 2]);
  const sorted = settings.mode === "-sorted" && !all && !not;
  // A limit's handler may run scripts during a long match.
  const elements = settings.mode === "-regexp" ? list.elements() : list.peek();
  const start = Math.max(0, asIndex(settings.start ?? 0, elements.length - 1));
  if (settings.start !== undefined && start >= elements.length) return all || inline ? "" : -1;
  const position = (at: number): Value => {
    if (!subindices) return at;
    spendOnBytes(indices.length * 8);
    return new TclList([at, ...indices.map((index) => asIndex(index, elements.length))]);
  };
  let found = -1;
  if (sorted) found = searchSorted(elements, start, pattern, settings);
  else {
    const matches = matcher(interp, pattern, settings);
    const results: Value[] = [];
    for (let at = start; at < elements.length && found < 0; at++) {
      const part = indices.length === 0 ? elements[at] : select(elements[at], indices);
      if (matches(part) === not) continue;
      if (all) results.push(inline ? (subindices ? part : elements[at]) : position(at));
      else found = at;
    }
    interp.fuel -= ((found < 0 ? elements.length : found) - start) >> 4;
    if (all) return new TclList(results);
  }
  return !inline ? position(found) : found < 0 ? "" : elements[found];
}

export const lsearchCommand: CommandSpec = pure(
  2,
  Infinity,
  "?-option value ...? list pattern",
  lsearch,
);
