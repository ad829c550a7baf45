import {
  asIndex,
  asInt,
  asList,
  asString,
  formatList,
  type TclError,
  TclList,
  toInteger,
  type Value,
} from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Jump, type Outcome } from "../../runtime/outcome.ts";
import {
  leaveScript,
  logText,
  tclError,
  toTclError,
  unwindingOf,
} from "../../runtime/unwinding.ts";
import { NO_POSITION } from "../../syntax/tree.ts";
import { MergeSort } from "./merge-sort.ts";
import {
  comparisonFor,
  keyOf,
  missingArgument,
  type Ordering,
  readIndexOption,
  select,
} from "./ordering.ts";
import { ranksOf } from "./ranks.ts";

const OPTIONS = [
  "-ascii",
  "-command",
  "-decreasing",
  "-dictionary",
  "-increasing",
  "-index",
  "-indices",
  "-integer",
  "-nocase",
  "-real",
  "-stride",
  "-unique",
] as const;

const ARGUMENTS = {
  "-command": "comparison command",
  "-index": "list index",
  "-stride": "stride length",
};

class Settings {
  ordering: Ordering = "-ascii";
  command: Value | undefined = undefined;
  indices: readonly Value[] = [];
  sign = 1;
  stride = 1;
  nocase = false;
  unique = false;
  wantsPositions = false;

  constructor(args: Value[]) {
    for (let at = 0; at < args.length - 1; at++) {
      const option = choose(args[at], OPTIONS);
      if (option === "-command" || option === "-index" || option === "-stride") {
        if (++at === args.length - 1) {
          throw missingArgument(`"${option}" option must be followed by ${ARGUMENTS[option]}`);
        }
        if (option === "-command") this.command = args[at];
        else if (option === "-index") this.indices = readIndexOption(args[at]);
        else {
          this.stride = asInt(args[at]);
          if (this.stride < 2) throw sortError("stride length must be at least 2", "BADSTRIDE");
        }
      } else if (option === "-decreasing") this.sign = -1;
      else if (option === "-increasing") this.sign = 1;
      else if (option === "-indices") this.wantsPositions = true;
      else if (option === "-nocase") this.nocase = true;
      else if (option === "-unique") this.unique = true;
      else {
        this.ordering = option;
        this.command = undefined;
      }
    }
  }
}

function sortError(message: string, code: string): TclError {
  return tclError(message, "TCL", "OPERATION", "LSORT", code);
}

/** For each element or group, what `key` makes of the part to be compared. */
function keysOf<Key>(
  elements: readonly Value[],
  settings: Settings,
  key: (part: Value) => Key,
): Key[] {
  const { stride } = settings;
  let { indices } = settings;
  let offset = 0;
  if (elements.length % stride !== 0) {
    throw sortError("list size must be a multiple of the stride length", "BADSTRIDE");
  }
  if (stride > 1 && indices.length > 0) {
    offset = asIndex(indices[0], stride - 1);
    indices = indices.slice(1);
    if (offset < 0 || offset >= stride) {
      const message =
        'when used with "-stride", the leading "-index" value must be within the group';
      throw sortError(message, "BADINDEX");
    }
  }
  const keys: Key[] = [];
  for (let at = offset; at < elements.length; at += stride)
    keys.push(key(select(elements[at], indices)));
  return keys;
}

/** Compares by calling a command. One that ends with `break` or the like is thrown as its `Jump`. */
function commandComparison(
  interp: Interpreter,
  prefix: readonly Value[],
): (a: Value, b: Value) => number {
  let words: Value[];
  const call = (): Outcome => interp.invoke(words);
  return (a, b) => {
    budget.spend(prefix.length / 16);
    words = [...prefix, a, b];
    let answer: Value | Jump;
    try {
      interp.spend(1);
      answer = interp.now(call);
    } catch (thrown) {
      const error = toTclError(thrown);
      if (!unwindingOf(error).logged) logText(interp, error, formatList(words));
      throw leaveScript(error, NO_POSITION, () => "(-compare command)");
    }
    if (answer instanceof Jump) throw answer;
    const order = toInteger(answer);
    if (typeof order === "number" && Math.abs(order) <= 0xffffffff) return order | 0;
    throw sortError("-compare command returned non-integer result", "COMPARISONFAILED");
  };
}

/** Sorts a long list of plain numbers, whose equal elements are indistinguishable, natively. */
function sortNumbers(elements: readonly number[], { sign, unique }: Settings): TclList {
  const small = elements.every((element) => (element | 0) === element);
  const sorted = (small ? new Int32Array(elements) : new Float64Array(elements)).sort();
  if (sign < 0) sorted.reverse();
  const result: number[] = [];
  for (let at = 0; at < sorted.length; at++) {
    if (!unique || at === 0 || sorted[at] !== sorted[at - 1]) result.push(sorted[at]);
  }
  return new TclList(result);
}

function lsort(interp: Interpreter, args: Value[]): Value {
  const settings = new Settings(args);
  const { ordering, command, nocase, sign, stride, unique, wantsPositions } = settings;
  const prefix = command === undefined ? undefined : asList(command);
  const given = asList(args[args.length - 1]);
  // Where equal means the same text, it is quicker to drop repeats before sorting.
  const distinct = unique && args.length === 2 && given.length > 256;
  const elements = distinct ? [...new Set(given.map(asString))] : given;
  if (elements.length === 0) return "";
  interp.memory?.pin(interp.top, interp.top.site, lsort, elements);
  let order: number[];
  if (prefix) {
    const keys = keysOf(elements, settings, (part) => part);
    const compare = commandComparison(interp, prefix);
    order = new MergeSort(
      interp,
      keys,
      keys.map(() => 0),
      compare,
      sign,
      unique,
    ).positions();
  } else {
    const keys = keysOf(elements, settings, (part) => keyOf(part, ordering, nocase));
    const plain = stride === 1 && !wantsPositions && keys.length > 64;
    if (plain && keys.every((key, at) => typeof key === "number" && key === elements[at])) {
      interp.spend(keys.length >> 2);
      return sortNumbers(keys as number[], settings);
    }
    // Ranking pays only when each key is compared many times.
    const ranks = keys.length > 32 ? ranksOf(keys, ordering) : keys.map(() => 0);
    order = new MergeSort(interp, keys, ranks, comparisonFor(ordering), sign, unique).positions();
  }
  const result: Value[] = [];
  for (let rank = 0; rank < order.length; rank++) {
    const start = order[rank] * stride;
    for (let at = start; at < start + stride; at++) result.push(wantsPositions ? at : elements[at]);
  }
  return new TclList(result);
}

export const lsortCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: "?-option value ...? list",
  run(interp, args) {
    try {
      return lsort(interp, args);
    } catch (thrown) {
      if (thrown instanceof Jump) return thrown;
      throw thrown;
    }
  },
};
