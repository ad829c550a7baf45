import { asDict, asString, globMatch, TclDict, TclList, type Value } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { hashStatistics } from "../../runtime/hash-order.ts";
import { TclRope } from "../../runtime/rope.ts";
import { hasWildcard } from "../namespace/lookup.ts";
import { pure } from "../pure.ts";
import { updating } from "../update.ts";
import { appended, incremented } from "../variables.ts";
import { dictExists, dictGet, dictOrEmpty, dictSet, dictUnset } from "./paths.ts";
import { filterCommand, loopCommand, updateCommand, withCommand } from "./scripts.ts";

const PAIRS_USAGE = "?key value ...?";

/** The keys (`side` 0) or the values (1). */
function column(value: Value, side: number): Value[] {
  const pairs = asDict(value).pairs();
  const items: Value[] = [];
  for (let at = side; at < pairs.length; at += 2) items.push(pairs[at]);
  return items;
}

function columnCommand(side: number): CommandSpec {
  return pure(1, 2, "dictionary ?pattern?", (_, args) => {
    if (args.length === 1) return new TclList(column(args[0], side));
    const pattern = asString(args[1]);
    if (side === 0 && !hasWildcard(pattern))
      return asDict(args[0]).get(pattern) === undefined ? "" : new TclList([pattern]);
    return new TclList(column(args[0], side).filter((item) => globMatch(pattern, asString(item))));
  });
}

function withPairs(dict: TclDict, pairs: readonly Value[], first: number): TclDict {
  let result = dict;
  for (let at = first; at < pairs.length; at += 2) result = result.with(pairs[at], pairs[at + 1]);
  return result;
}

export const dictCommands: CommandTable = {
  append: updating([2, Infinity], "dictVarName key ?value ...?", (current, args) => {
    const dict = dictOrEmpty(current);
    let value = dict.get(args[1]) ?? "";
    // A list stays one.
    if (value === "" && args.length === 3) return dict.with(args[1], args[2]);
    for (let at = 2; at < args.length; at++) value = TclRope.append(value, asString(args[at]));
    return dict.with(args[1], value);
  }),
  create: pure(0, Infinity, PAIRS_USAGE, (_, args, name) => {
    if (args.length % 2 !== 0) throw wrongArgs(name, PAIRS_USAGE);
    return TclDict.of(args);
  }),
  exists: pure(2, Infinity, "dictionary key ?key ...?", (_, args) =>
    dictExists(args[0], args, 1) ? 1 : 0,
  ),
  filter: filterCommand,
  for: loopCommand("for"),
  get: pure(1, Infinity, "dictionary ?key ...?", (_, args) =>
    args.length === 1 ? new TclList(asDict(args[0]).pairs()) : dictGet(args[0], args, 1),
  ),
  incr: updating([2, 3], "dictVarName key ?increment?", (current, args) => {
    const dict = dictOrEmpty(current);
    const old = dict.get(args[1]);
    const amount = args.length === 3 ? args[2] : 1;
    if (typeof old === "number" && amount === 1 && (old | 0) === old)
      return dict.with(args[1], old + 1);
    const sum = incremented(old, amount);
    return dict.with(args[1], old === undefined ? amount : sum);
  }),
  info: pure(1, 1, "dictionary", (_, args) => hashStatistics(column(args[0], 0).map(asKey))),
  keys: columnCommand(0),
  lappend: updating([2, Infinity], "dictVarName key ?value ...?", (current, args) => {
    const dict = dictOrEmpty(current);
    const old = dict.get(args[1]);
    return old !== undefined && args.length === 2
      ? dict
      : dict.with(args[1], appended(old, args.slice(2)));
  }),
  map: loopCommand("map"),
  merge: pure(0, Infinity, "?dictionary ...?", (_, args) => {
    if (args.length === 0) return "";
    const first = asDict(args[0]);
    let merged = first;
    for (let at = 1; at < args.length; at++)
      merged = withPairs(merged, asDict(args[at]).pairs(), 0);
    return merged === first ? args[0] : merged;
  }),
  remove: pure(1, Infinity, "dictionary ?key ...?", (_, args) => {
    let dict = asDict(args[0]);
    for (let at = 1; at < args.length; at++) dict = dict.without(args[at]);
    return dict;
  }),
  replace: pure(1, Infinity, `dictionary ${PAIRS_USAGE}`, (_, args, name) => {
    if (args.length % 2 === 0) throw wrongArgs(name, `dictionary ${PAIRS_USAGE}`);
    return withPairs(asDict(args[0]), args, 1);
  }),
  set: updating([3, Infinity], "dictVarName key ?key ...? value", (current, args) =>
    dictSet(current, args, args[args.length - 1], 1, args.length - 1),
  ),
  size: pure(1, 1, "dictionary", (_, args) => asDict(args[0]).size),
  unset: updating([2, Infinity], "dictVarName key ?key ...?", (current, args) =>
    dictUnset(current, args, 1),
  ),
  update: updateCommand,
  values: columnCommand(1),
  with: withCommand,
};
