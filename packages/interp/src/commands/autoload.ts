import { asString, formatList, TclList, toBoolean, type Value } from "@tclts/core";
import { joinPath } from "../files/path.ts";
import { environment, filesOf, nativePath } from "../files/resolve.ts";
import { Autoloader, qualifiedNames } from "../packages/autoload.ts";
import { asProcedures, type CommandSpec } from "../runtime/command.ts";
import { invalidCommand } from "../runtime/command-registry.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Task } from "../runtime/outcome.ts";
import { Procedure } from "../runtime/procedure.ts";
import { addErrorInfo, tclError, toTclError } from "../runtime/unwinding.ts";
import { variableExists } from "../runtime/variables/access.ts";
import { unsetVariable } from "../runtime/variables/unset.ts";
import { procCommand, procLabel } from "./procedures.ts";

export const isSet = (interp: Interpreter, name: string): boolean =>
  variableExists(interp, interp.globalFrame, name);

/** The words that run a program, or nothing if there is none of that name. */
export function findExecutable(interp: Interpreter, name: string): Value {
  const cache = `auto_execs(${name})`;
  const known = interp.tryGetVar(cache, interp.globalFrame);
  if (known !== undefined) return known;
  const files = filesOf(interp);
  const folders = name.includes("/") ? [""] : (environment(interp, "PATH")?.split(":") ?? []);
  const program = folders
    .map((folder) => (name.includes("/") ? name : joinPath(folder || ".", name)))
    .find((candidate) => {
      const path = nativePath(interp, candidate);
      return files.permits(path, "execute") && files.stat(path).type !== "directory";
    });
  return interp.setVar(
    cache,
    formatList(program === undefined ? [] : [program]),
    interp.globalFrame,
  );
}

/** Goes through the `auto_load` command, which scripts may replace. */
function* autoload(interp: Interpreter, name: string): Task<boolean> {
  if (isSet(interp, "auto_noload") || !interp.commands.find("::auto_load")) return false;
  const { pending } = interp.state(Autoloader);
  if (pending.has(name))
    throw tclError(`self-referential recursion in "unknown" for command "${name}"`);
  pending.add(name);
  try {
    const loaded = yield interp.invoke(["::auto_load", name, interp.namespace.fullName]);
    return !(loaded instanceof Jump) && Boolean(toBoolean(loaded));
  } catch (thrown) {
    throw addErrorInfo(toTclError(thrown), `(autoloading "${name}")`);
  } finally {
    pending.delete(name);
  }
}

export function installAutoloading(interp: Interpreter): void {
  interp.defineAll({ "tcl::Unknown": unknownCommand });
  interp.defineAll(autoloadCommands);
  // Programs extend `unknown` by reading and redefining it, so it has to be a procedure.
  const { globalNamespace } = interp;
  const unknown = new Procedure("args", "::tailcall ::tcl::Unknown {*}$args", procLabel);
  interp.commands.add(globalNamespace, "unknown", procCommand(unknown, globalNamespace));
}

const unknownCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "?arg ...?",
  *task(interp, words) {
    const name = asString(words[0] ?? "");
    if (yield* autoload(interp, name)) return interp.invoke(words);
    const { lastResort } = interp.state(Autoloader);
    if (lastResort) return yield* lastResort(interp, name, words.slice(1));
    throw invalidCommand(name);
  },
};

const autoloadCommands = asProcedures({
  auto_execok: {
    arity: [1, 1],
    usage: "name",
    run: (interp, [name]) => findExecutable(interp, asString(name)),
  },
  auto_import: {
    arity: [1, 1],
    usage: "pattern",
    task: (interp, [pattern]) => interp.state(Autoloader).loadMatching(asString(pattern)),
  },
  auto_load: {
    arity: [1, 2],
    usage: "cmd ?namespace?",
    *task(interp, [name, namespace = ""]) {
      const from = asString(namespace) || interp.namespace.fullName;
      return Number(yield* interp.state(Autoloader).load(asString(name), from));
    },
  },
  auto_load_index: {
    arity: [0, 0],
    usage: "",
    *task(interp) {
      return Number(yield* interp.state(Autoloader).readIndexes());
    },
  },
  auto_qualify: {
    arity: [2, 2],
    usage: "cmd namespace",
    run: (_, [name, namespace]) => new TclList(qualifiedNames(asString(name), asString(namespace))),
  },
  auto_reset: {
    arity: [0, 0],
    usage: "",
    run(interp) {
      const autoloader = interp.state(Autoloader);
      for (const name of autoloader.indexedNames()) {
        const command = interp.commands.find(name, interp.globalNamespace);
        if (command) interp.commands.delete(command);
      }
      for (const name of ["auto_execs", "auto_index"])
        unsetVariable(interp, interp.globalFrame, name, true);
      autoloader.indexedPath = undefined;
      return "";
    },
  },
  tclLog: {
    arity: [1, 1],
    usage: "string",
    run: (interp, [text]) => interp.invoke(["::puts", "stderr", text]),
  },
});
