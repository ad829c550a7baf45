import { asString, globMatch, TclList } from "@tclts/core";
import { Command, type CommandTable } from "../../runtime/command.ts";
import { invalidCommand } from "../../runtime/command-registry.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { locate, lookupError, matchingKeys } from "./lookup.ts";

function importError(message: string, code: string) {
  return tclError(message, "TCL", "IMPORT", code);
}

function* importMatching(interp: Interpreter, pattern: string, force: boolean): Task<void> {
  const { namespace, commands } = interp;
  if (commands.find("::auto_import")) yield interp.invokeGlobal(["auto_import", pattern]);
  if (pattern === "") throw importError("empty import pattern", "EMPTY");
  const [source, tail] = locate(namespace, pattern);
  if (!source) {
    throw lookupError(`unknown namespace in import pattern "${pattern}"`, "NAMESPACE", pattern);
  }
  if (tail === pattern) {
    throw importError(`no namespace specified in import pattern "${pattern}"`, "ORIGIN");
  }
  if (source === namespace) {
    const message = `import pattern "${pattern}" tries to import from namespace "${source.name}" into itself`;
    throw importError(message, "SELF");
  }
  for (const name of matchingKeys(source.commands, tail)) {
    const target = source.commands.get(name);
    if (!target || !source.exports.some((exported) => globMatch(exported, name))) continue;
    const existing = namespace.commands.get(name);
    if (existing && !force) {
      if (existing.imported === target) continue;
      throw importError(`can't import command "${name}": already exists`, "OVERWRITE");
    }
    for (let link = target.imported; link; link = link.imported) {
      if (link !== existing) continue;
      const message = `import pattern "${pattern}" would create a loop containing command "${existing.fullName}"`;
      throw importError(message, "LOOP");
    }
    const alias: Command = new Command((caller, args, word) =>
      alias.origin.call(caller, args, word),
    );
    commands.import(commands.add(namespace, name, alias), target);
  }
}

function forgetMatching({ namespace, commands }: Interpreter, pattern: string): void {
  const [source, tail] = locate(namespace, pattern);
  if (!source) {
    const message = `unknown namespace in namespace forget pattern "${pattern}"`;
    throw lookupError(message, "NAMESPACE", pattern);
  }
  for (const alias of namespace.commands.values()) {
    if (!alias.imported) continue;
    const named =
      tail === pattern
        ? alias
        : [alias.origin, alias.imported].find((link) => link.namespace === source);
    if (named && globMatch(tail, named.name)) commands.delete(alias);
  }
}

export const importSubcommands: CommandTable = {
  export: {
    arity: [0, Infinity],
    usage: "?-clear? ?pattern pattern...?",
    run({ namespace }, args) {
      if (args.length === 0) return new TclList(namespace.exports);
      const patterns = args.map(asString);
      if (patterns[0] === "-clear") {
        patterns.shift();
        namespace.exports = [];
      }
      // Those before a faulty pattern take effect.
      const faulty = patterns.findIndex((pattern) => pattern.includes("::"));
      const added = faulty < 0 ? patterns : patterns.slice(0, faulty);
      if (added.length > 0) namespace.exports = [...new Set([...namespace.exports, ...added])];
      if (faulty >= 0) {
        const message = `invalid export pattern "${patterns[faulty]}": pattern can't specify a namespace`;
        throw tclError(message, "TCL", "EXPORT", "INVALID");
      }
      return "";
    },
  },
  forget: {
    arity: [0, Infinity],
    usage: "?pattern pattern...?",
    run(interp, args) {
      for (const pattern of args) forgetMatching(interp, asString(pattern));
      return "";
    },
  },
  import: {
    arity: [0, Infinity],
    usage: "?-force? ?pattern pattern...?",
    *task(interp, args) {
      const { commands } = interp.namespace;
      if (args.length === 0) {
        return new TclList(matchingKeys(commands).filter((name) => commands.get(name)?.imported));
      }
      const force = asString(args[0]) === "-force";
      for (const pattern of args.slice(+force)) {
        yield* importMatching(interp, asString(pattern), force);
      }
      return "";
    },
  },
  origin: {
    arity: [1, 1],
    usage: "name",
    run(interp, [name]) {
      const command = interp.commands.find(asString(name));
      if (!command) throw invalidCommand(name);
      return command.origin.fullName;
    },
  },
};
