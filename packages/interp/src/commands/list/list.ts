import { asIndex, asInt, asString, TclList, toList, type Value } from "@tclts/core";
import { checkListLength, spendOnBytes } from "@tclts/core/internal";
import { type CommandTable, wordsFrom } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { variableError } from "../../runtime/variables/lookup.ts";
import { pure } from "../pure.ts";
import { updating } from "../update.ts";
import { indexPath, lindex, lindexPath, lset, sublist } from "./indexing.ts";
import { lsearchCommand } from "./search.ts";
import { lsortCommand } from "./sort.ts";
import { join, split } from "./split.ts";

function clamp(index: number, length: number): number {
  return Math.max(0, Math.min(index, length));
}

function lsetUpdate(current: Value | undefined, args: Value[]): Value {
  if (current === undefined) {
    throw variableError("read", asString(args[0]), undefined, "no such variable");
  }
  const last = args.length - 1;
  return last === 2 && typeof args[1] !== "number"
    ? lset(current, indexPath(args[1]), args[last])
    : lset(current, args, args[last], 1, last);
}

export const listCommands: CommandTable = {
  list: pure(0, Infinity, "?arg ...?", (_, args) => new TclList(args)),
  llength: pure(1, 1, "list", (_, args) => toList(args[0]).length),
  lindex: pure(1, Infinity, "list ?index ...?", (_, args) =>
    args.length === 2 ? lindex(args[0], args[1]) : lindexPath(args[0], args, 1),
  ),
  lrange: pure(3, 3, "list first last", (_, args) => {
    const list = toList(args[0]);
    const { length } = list;
    const start = Math.max(0, asIndex(args[1], length - 1));
    const end = Math.min(length, asIndex(args[2], length - 1) + 1);
    return start < end ? sublist(list, start, end) : "";
  }),
  linsert: pure(2, Infinity, "list index ?element ...?", (interp, args) => {
    const list = toList(args[0]);
    const { length } = list;
    interp.checkSize(length + args.length - 2);
    return list.splice(clamp(asIndex(args[1], length), length), 0, wordsFrom(args, 2));
  }),
  lreplace: pure(3, Infinity, "list first last ?element ...?", (interp, args) => {
    const list = toList(args[0]);
    const { length } = list;
    const start = clamp(asIndex(args[1], length - 1), length);
    const count = clamp(asIndex(args[2], length - 1) + 1 - start, length - start);
    if (count === 1 && args.length === 4) return list.with(start, args[3]);
    interp.checkSize(length - count + args.length - 3);
    return list.splice(start, count, wordsFrom(args, 3));
  }),
  lset: updating([2, Infinity], "listVar ?index? ?index ...? value", lsetUpdate, true),
  lassign: {
    arity: [1, Infinity],
    usage: "list ?varName ...?",
    run(interp, args) {
      const list = toList(args[0]);
      const count = args.length - 1;
      for (let at = 0; at < count; at++) interp.setVar(args[at + 1], list.peek()[at] ?? "");
      return count < list.length ? sublist(list, count, list.length) : "";
    },
  },
  lrepeat: pure(1, Infinity, "count ?value ...?", (interp, args) => {
    const count = asInt(args[0]);
    if (count < 0) {
      const message = `bad count "${count}": must be integer >= 0`;
      throw tclError(message, "TCL", "OPERATION", "LREPEAT", "NEGARG");
    }
    const width = args.length - 1;
    const length = count * width;
    checkListLength(length);
    interp.checkSize(length);
    spendOnBytes(length * 8);
    const elements: Value[] = [];
    for (let at = 0; at < length; at++) elements.push(args[1 + (at % width)]);
    return new TclList(elements);
  }),
  lreverse: pure(1, 1, "list", (_, args) => {
    const elements = toList(args[0]).peek();
    return elements.length === 0 ? args[0] : new TclList(elements.slice().reverse());
  }),
  lsearch: lsearchCommand,
  lsort: lsortCommand,
  join: pure(1, 2, "list ?joinString?", (interp, args) =>
    join(interp, args[0], args.length === 2 ? asString(args[1]) : " "),
  ),
  split: pure(1, 2, "string ?splitChars?", (_, args) =>
    split(asString(args[0]), args.length === 2 ? asString(args[1]) : " \t\n\r"),
  ),
};
