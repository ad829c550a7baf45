// Commands that are procedures in Tcl's and Tk's libraries, and built in here. They are called
// directly; a script that asks gets parameters and a body that does the same.
import { asList, asString, formatList, quoteElement } from "@tclts/core";
import { type Command, type CommandSpec, runSpec } from "../runtime/command.ts";
import { invalidCommand } from "../runtime/command-registry.ts";
import { Procedure } from "../runtime/procedure.ts";
import { procLabel } from "./procedures.ts";

export const BUILTIN_CALLER = "::tcl::Builtin";

function parameterList({ procedure, usage }: CommandSpec): string {
  if (typeof procedure === "string") return procedure;
  return usage.replace(/\?[^?]* \.\.\.\?$/, "args").replace(/\?(\S+?)\?/g, "{$1 {}}");
}

export function isProcedure({ origin }: Command): boolean {
  return origin.procedure !== undefined || Boolean(origin.spec?.procedure);
}

/** The parameters and the body of a command, as `info` shows them. */
export function procedureOf({ origin }: Command): Procedure | undefined {
  const { procedure, spec, builtin = "" } = origin;
  if (!spec?.procedure) return procedure;
  const parameters = parameterList(spec);
  const words = asList(parameters).map((parameter, index, all) => {
    const name = asString(asList(parameter)[0]);
    if (name === "args" && index === all.length - 1) return "{*}$args";
    return /^\w+$/.test(name) ? `$${name}` : `[::set ${quoteElement(name)}]`;
  });
  const call = [formatList(["::list", BUILTIN_CALLER, builtin]), ...words].join(" ");
  return new Procedure(parameters, `\n    ::uplevel 1 [${call}]\n`, procLabel);
}

/** Runs such a command by its first name, even after a script has replaced it. */
export const builtinCaller: CommandSpec = {
  arity: [1, Infinity],
  usage: "name ?arg ...?",
  run(interp, [name, ...args]) {
    // Looking for it fills its namespace, if that was put off.
    interp.commands.find(asString(name));
    const spec = interp.commands.libraryProcedures.get(asString(name));
    if (!spec) throw invalidCommand(name);
    // The body passes on defaults, where a direct call leaves the arguments out.
    const defaults = asList(parameterList(spec)).map((parameter) => asList(parameter)[1]);
    const isDefault = (index: number): boolean =>
      defaults[index] !== undefined && asString(defaults[index]) === asString(args[index]);
    while (args.length > 0 && isDefault(args.length - 1)) args.pop();
    return runSpec(spec, interp, args, name);
  },
};
