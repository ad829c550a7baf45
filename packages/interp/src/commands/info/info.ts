import { asString, TclList, type Value } from "@tclts/core";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Procedure } from "../../runtime/procedure.ts";
import { unwindingOf } from "../../runtime/unwinding.ts";
import { variableExists } from "../../runtime/variables/access.ts";
import { isComplete } from "../../syntax/parser.ts";
import { findInterp } from "../interp/paths.ts";
import { procedureOf } from "../library-procedures.ts";
import { lookupError } from "../namespace/lookup.ts";
import { nameSubcommands } from "./names.ts";
import { CurrentScript } from "./script.ts";
import { stackSubcommands } from "./stack.ts";

function requireProcedure(interp: Interpreter, value: Value): Procedure {
  const name = asString(value);
  const command = interp.commands.find(name);
  const procedure = command && procedureOf(command);
  if (procedure) return procedure;
  throw lookupError(`"${name}" isn't a procedure`, "PROCEDURE", name);
}

function fact(run: (interp: Interpreter) => Value): CommandSpec {
  return { arity: [0, 0], usage: "", run };
}

export const infoSubcommands: CommandTable = {
  args: {
    arity: [1, 1],
    usage: "procname",
    run: (interp, args) =>
      new TclList(requireProcedure(interp, args[0]).parameters.map(({ name }) => name)),
  },
  body: {
    arity: [1, 1],
    usage: "procname",
    run: (interp, [name]) => asString(requireProcedure(interp, name).body),
  },
  cmdcount: fact((interp) => interp.steps),
  complete: {
    arity: [1, 1],
    usage: "command",
    pure: true,
    run: (_interp, [script]) => +isComplete(asString(script)),
  },
  coroutine: fact((interp) => interp.coroutine?.command.fullName ?? ""),
  default: {
    arity: [3, 3],
    usage: "procname arg varname",
    run(interp, args) {
      const [procName, wanted, variable] = args.map(asString);
      const { parameters } = requireProcedure(interp, procName);
      const parameter = parameters.find(({ name }) => name === wanted);
      if (!parameter) {
        const message = `procedure "${procName}" doesn't have an argument "${wanted}"`;
        throw lookupError(message, "ARGUMENT", wanted);
      }
      interp.setVar(variable, parameter.fallback ?? "");
      return +(parameter.fallback !== undefined);
    },
  },
  errorstack: {
    arity: [0, 1],
    usage: "?interp?",
    run(interp, [path]) {
      const { lastError } = findInterp(interp, path);
      return new TclList(lastError ? unwindingOf(lastError).stack.slice() : []);
    },
  },
  exists: {
    arity: [1, 1],
    usage: "varName",
    run: (interp, args) => +variableExists(interp, interp.top.scope, asString(args[0])),
  },
  hostname: fact(({ host }) => host.platform?.hostname ?? "localhost"),
  library: fact((interp) => {
    const library = interp.tryGetVar("::tcl_library");
    if (library !== undefined) return library;
    const message = "no library has been specified for Tcl";
    throw lookupError(message, "VARIABLE", "tcl_library");
  }),
  loaded: {
    arity: [0, 1],
    usage: "?interp?",
    run(interp, [path]) {
      findInterp(interp, path);
      // No shared library can be loaded.
      return "";
    },
  },
  nameofexecutable: fact(({ host }) => host.platform?.executable ?? ""),
  patchlevel: fact((interp) => interp.getVar("tcl_patchLevel", interp.globalFrame)),
  script: {
    arity: [0, 1],
    usage: "?filename?",
    run(interp, [path]) {
      const script = interp.state(CurrentScript);
      if (path !== undefined) script.path = asString(path);
      return script.path;
    },
  },
  sharedlibextension: fact(() => ".so"),
  tclversion: fact((interp) => interp.getVar("tcl_version", interp.globalFrame)),
  ...nameSubcommands,
  ...stackSubcommands,
};
