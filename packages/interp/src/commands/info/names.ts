import { asString, globMatch, TclList, type Value } from "@tclts/core";
import type { Command, CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Namespace } from "../../runtime/namespace.ts";
import type { Table } from "../../runtime/table.ts";
import { localNames } from "../../runtime/variables/locals.ts";
import type { Variable } from "../../runtime/variables/variable.ts";
import { isProcedure } from "../library-procedures.ts";
import { hasWildcard, locate, matchingKeys } from "../namespace/lookup.ts";

/** The names in one namespace that match a pattern. */
type Lister = (namespace: Namespace, pattern: string) => string[];

function listing(list: (interp: Interpreter, pattern: string) => Value[]): CommandSpec {
  return {
    arity: [0, 1],
    usage: "?pattern?",
    run: (interp, args) => new TclList(list(interp, args.length > 0 ? asString(args[0]) : "*")),
  };
}

/** Searches the namespace that qualifies the pattern, or else all that are `visible`. */
function search(interp: Interpreter, pattern: string, visible: Namespace[], list: Lister) {
  if (!pattern.includes("::")) {
    if (hasWildcard(pattern)) return [...new Set(visible.flatMap((each) => list(each, pattern)))];
    return visible.some((each) => list(each, pattern).length > 0) ? [pattern] : [];
  }
  const [home, tail] = locate(interp.namespace, pattern);
  return home ? list(home, tail).map((name) => home.qualify(name)) : [];
}

const commandsIn: Lister = ({ commands }, pattern) => matchingKeys(commands, pattern);

const proceduresIn: Lister = ({ commands }, pattern) =>
  matchingKeys(commands, pattern).filter((name) => isProcedure(commands.get(name) as Command));

/** The variables of a namespace that match a pattern and pass a test. */
export function variablesIn(
  { variables }: Namespace,
  pattern: string,
  wanted: (variable: Variable) => boolean,
): string[] {
  const entries = variables.entries as Table<string, Variable>;
  const names = matchingKeys(entries, pattern, variables.peak);
  return names.filter((name) => wanted(entries.get(name) as Variable));
}

const isSet = (variable: Variable): boolean => variable.exists || variable.isLink;

/** One that is neither set nor traced is in its table because `variable` declared it. */
const isKnown = (variable: Variable): boolean => isSet(variable) || !variable.watchers;

function matchingLocals(frame: Frame, pattern: string, withLinks: boolean): string[] {
  return localNames(frame, withLinks).filter((name) => globMatch(pattern, name));
}

export const nameSubcommands: CommandTable = {
  commands: listing((interp, pattern) => {
    // Programs check in this way that a command exists, each time they are about to call it.
    if (interp.commands.recall(pattern) && !hasWildcard(pattern)) return [pattern];
    const { namespace, globalNamespace } = interp;
    const path = namespace.path.filter(({ deleted }) => !deleted);
    return search(interp, pattern, [namespace, ...path, globalNamespace], commandsIn);
  }),
  functions: listing(({ namespace, globalNamespace }, pattern) => {
    const homes = [globalNamespace, namespace].flatMap((from) => from.find("tcl::mathfunc") ?? []);
    return [...new Set(homes.flatMap((home) => commandsIn(home, pattern)))];
  }),
  globals: listing(({ globalNamespace }, pattern) =>
    variablesIn(globalNamespace, pattern.replace(/^::+/, ""), isSet),
  ),
  locals: listing(({ scope }, pattern) => matchingLocals(scope, pattern, false)),
  procs: listing((interp, pattern) => search(interp, pattern, [interp.namespace], proceduresIn)),
  vars: listing((interp, pattern) => {
    const { scope, namespace, globalNamespace } = interp;
    if (scope.procedure && !pattern.includes("::")) return matchingLocals(scope, pattern, true);
    return search(interp, pattern, [namespace, globalNamespace], (home, tail) =>
      variablesIn(home, tail, isKnown),
    );
  }),
};
