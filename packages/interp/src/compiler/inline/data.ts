import { TclDict, TclList, toList } from "@tclts/core";
import { lindex, lset, sublist } from "../../commands/list/indexing.ts";
import { stringIndex, stringRange } from "../../commands/string/characters.ts";
import { stringClass, stringIs } from "../../commands/string/is.ts";
import { lengthOf } from "../../runtime/rope.ts";
import { constantsOf, namedBy } from "../../syntax/words.ts";
import type { Builder } from "../builder.ts";
import { compileSameText } from "../expression.ts";
import { compileWord, compileWords, holdWord } from "../script.ts";
import type { Inliner, Inliners } from "./index.ts";
import { changing } from "./variables.ts";

// Any pure command is called directly. These are the ones for which even that is too much.

/** For a command that is a function of a given number of arguments. */
function direct(meaning: (...args: never[]) => unknown, count: number): Inliner {
  return (b, args) =>
    args.length === count ? () => b.call(meaning, ...compileWords(b, args)) : undefined;
}

/** The code for whether keys lead through dictionaries held as such to another, left in `w`. */
function reachesDict(b: Builder, dict: string, keys: readonly string[]): string {
  const steps = [dict, ...keys.map((key) => `w.get(${key})`)];
  return steps.map((step) => `(w=${step}) instanceof ${b.ref(TclDict)}`).join("&&");
}

/** For a command that takes a dictionary and keys. `last` gives the code for the last step. */
function dictLookup(last: (dict: string, key: string, general: string) => string): Inliner {
  return (b, args, { spec }) => {
    if (args.length < 2) return undefined;
    return () => {
      const values = args.map((word) => holdWord(b, word));
      const general = `${b.ref(spec?.run)}(I,${b.array(values)},"")`;
      const reaches = reachesDict(b, values[0], values.slice(1, -1));
      return `(${reaches}?(${last("w", values[values.length - 1], general)}):${general})`;
    };
  };
}

export const dataInliners: Inliners = {
  "::list": (b, args) => () => `new ${b.ref(TclList)}(${b.array(compileWords(b, args))},undefined)`,
  "::llength": (b, args) => () => `${b.call(toList, compileWord(b, args[0]))}.length`,
  "::lindex"(b, args, { spec }) {
    if (args.length < 2) return undefined;
    return () => {
      const [list, ...indices] = args.map((word) => holdWord(b, word));
      // Each step reads from a list held as such, and gives up on anything else.
      const steps = indices.map(
        (index, step) =>
          `typeof ${index}==="number"&&${step ? "w" : `(w=${list})`} instanceof ${b.ref(TclList)}` +
          `&&(w=w.peek()[${index}])!==undefined`,
      );
      const general =
        indices.length === 1
          ? b.call(lindex, list, indices[0])
          : `${b.ref(spec?.run)}(I,[${list},${indices}],"")`;
      const numeric = args
        .slice(1)
        .every((word) => word.kind !== "constant" || typeof word.value === "number");
      return numeric ? `(${steps.join("&&")}?w:${general})` : general;
    };
  },
  "::lset": (b, args, command) =>
    changing(b, args, command, false, (current, rest) => {
      const general = `${b.ref(command.spec?.update)}(${current},["",${rest}])`;
      const [index, value] = rest;
      if (rest.length > 2)
        return b.call(lset, current, `[${rest.slice(0, -1)}]`, rest[rest.length - 1]);
      if (rest.length < 2) return general;
      const simple = `typeof ${index}==="number"&&${current} instanceof ${b.ref(TclList)}`;
      return `${simple}&&${current}.peek()[${index}]!==undefined?${current}.with(${index},${value}):${general}`;
    }),
  "::lassign"(b, [source, ...variables]) {
    const names = variables.map((word) => (word.kind === "constant" ? namedBy(word) : undefined));
    if (names.some((named) => !named || named.index)) return undefined;
    return (wanted) => {
      const list = b.hold(b.call(toList, compileWord(b, source)));
      names.forEach((named, index) => {
        b.scoped(() =>
          b.variables.write({ name: named?.name as string }, `${list}.peek()[${index}]??""`),
        );
      });
      const rest = b.call(sublist, list, `${names.length}`, `${list}.length`);
      return wanted ? `(${list}.length>${names.length}?${rest}:"")` : '""';
    };
  },
  "::tcl::string::is"(b, args) {
    const [name, ...options] = constantsOf(args.slice(0, -1)) ?? [];
    if (name === undefined || options.some((option) => option !== "-strict")) return undefined;
    const known = b.constant(stringClass(name));
    const strict = `${options.length > 0}`;
    return () => `(${b.call(stringIs, known, compileWord(b, args[args.length - 1]), strict)}?1:0)`;
  },
  "::tcl::dict::get": dictLookup(
    (dict, key, general) => `(w=${dict}.get(${key}))!==undefined?w:${general}`,
  ),
  "::tcl::dict::exists": dictLookup((dict, key) => `${dict}.get(${key})!==undefined?1:0`),
  "::tcl::dict::set"(b, args, command) {
    return changing(b, args, command, true, (current, rest) => {
      const general = `${b.ref(command.spec?.update)}(${current},["",${rest}])`;
      const [first, second, third] = rest;
      if (rest.length > 3) return general;
      const value = third === undefined ? second : `w.with(${second},${third})`;
      return `${reachesDict(b, current, rest.slice(0, -2))}?${current}.with(${first},${value}):${general}`;
    });
  },
  "::tcl::string::length": direct(lengthOf, 1),
  "::tcl::string::index": direct(stringIndex, 2),
  "::tcl::string::range": direct(stringRange, 3),
  "::tcl::string::equal"(b, args) {
    if (args.length !== 2) return undefined;
    return () => `(${compileSameText(b, holdWord(b, args[0]), holdWord(b, args[1]), args[1])}?1:0)`;
  },
};
