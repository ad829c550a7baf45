import { asList, asString, TclList, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { compileRegex } from "../../regex/index.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandTable } from "../../runtime/command.ts";
import { hashStatistics } from "../../runtime/hash-order.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { peekQuietly, Reference, read, write } from "../../runtime/variables/access.ts";
import { findVariable, variableError } from "../../runtime/variables/lookup.ts";
import { unset } from "../../runtime/variables/unset.ts";
import { obtainElement, type Variable } from "../../runtime/variables/variable.ts";
import {
  exactElement,
  findArray,
  matchingElements,
  namesOf,
  needArray,
  selectElements,
} from "./elements.ts";
import { searchCommands } from "./searches.ts";

/** What an element takes, roughly. */
const ELEMENT_BYTES = 128;

function arrayGet(interp: Interpreter, args: Value[]): Value {
  const table = findArray(interp, args[0]);
  if (!table) return "";
  const name = asString(args[0]);
  const array = table.owner as Variable;
  const pairs: Value[] = [];
  for (const element of matchingElements(table, args[1])) {
    const key = element.name;
    // A read trace may unset the element, which is then left out, or the array, which is an error.
    const plain = array.watchers === undefined ? element.value : undefined;
    const value = plain ?? peekQuietly(interp, array, name, key);
    if (value !== undefined) pairs.push(key, value);
    else if (!array.resolve().elements) read(interp, findVariable(interp.scope, name), name, key);
  }
  return new TclList(pairs);
}

function arraySet(interp: Interpreter, args: Value[]): Value {
  findArray(interp, args[0]);
  const name = asString(args[0]);
  const reference = new Reference(interp, name);
  if (reference.index !== undefined) {
    reference.place("set");
    throw variableError("set", name, undefined, "variable isn't array");
  }
  const pairs = asList(args[1]);
  if (pairs.length % 2 !== 0) {
    throw tclError("list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
  }
  for (let at = 0; at < pairs.length; at += 2) {
    budget.spend(1);
    interp.memory?.note(ELEMENT_BYTES);
    const element = obtainElement(reference.found.target, pairs[at]);
    if (element.flags === 0) element.value = pairs[at + 1];
    else write(interp, reference.found, name, pairs[at], pairs[at + 1]);
  }
  if (pairs.length > 0) return "";
  const variable = reference.found.resolve();
  if (variable.stored !== undefined || variable.isElement) {
    throw variableError("array set", name, undefined, "variable isn't array", "WRITE", "ARRAY");
  }
  variable.makeArray();
  return "";
}

export const arrayCommands: CommandTable = {
  anymore: searchCommands.anymore,
  donesearch: searchCommands.donesearch,
  exists: {
    arity: [1, 1],
    usage: "arrayName",
    run: (interp, args) => (findArray(interp, args[0]) ? 1 : 0),
  },
  get: { arity: [1, 2], usage: "arrayName ?pattern?", run: arrayGet },
  names: {
    arity: [1, 3],
    usage: "arrayName ?mode? ?pattern?",
    run(interp, args) {
      const table = findArray(interp, args[0]);
      const mode = args.length === 3 ? choose(args[1], ["-exact", "-glob", "-regexp"]) : "-glob";
      if (!table) return "";
      if (mode === "-glob")
        return new TclList(namesOf(matchingElements(table, args[2] ?? args[1])));
      if (mode === "-exact") return new TclList(namesOf(exactElement(table, args[2])));
      const pattern = asString(args[2]);
      const tick = (): void => interp.spend(100);
      return new TclList(
        namesOf(selectElements(table, (name) => compileRegex(pattern).test(name, 0, tick))),
      );
    },
  },
  nextelement: searchCommands.nextelement,
  set: { arity: [2, 2], usage: "arrayName list", run: arraySet },
  size: {
    arity: [1, 1],
    usage: "arrayName",
    run(interp, args) {
      let size = 0;
      for (const element of findArray(interp, args[0])?.entries.values() ?? [])
        if (element.exists) size++;
      return size;
    },
  },
  startsearch: searchCommands.startsearch,
  statistics: {
    arity: [1, 1],
    usage: "arrayName",
    run(interp, args) {
      const table = needArray(interp, args[0]);
      return hashStatistics(table.entries.keys(), table.peak);
    },
  },
  unset: {
    arity: [1, 2],
    usage: "arrayName ?pattern?",
    run(interp, args) {
      const table = findArray(interp, args[0]);
      if (!table) return "";
      const array = table.owner as Variable;
      const keys = args.length === 1 ? [undefined] : namesOf(matchingElements(table, args[1]));
      for (const key of keys) if (!table.dead) unset(interp, array, asString(args[0]), key, true);
      return "";
    },
  },
};
