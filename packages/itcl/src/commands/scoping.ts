// `itcl::code`, `itcl::scope` and `itcl::local`.
import { asList, asString, TclList, type Value } from "@tclts/core";
import { type CommandTable, tclError, wrongArgs } from "@tclts/interp/extension";
import { ItclObject } from "../classes/model.ts";
import { deleteObject } from "../classes/objects.ts";
import type { ClassSystem } from "../classes/system.ts";

const CODE_USAGE = "?-namespace name? command ?arg arg...?";

function absoluteName(system: ClassSystem, name: string): string {
  const { currentClass: type, currentObject: object } = system;
  if (!type) {
    const { currentNamespace } = system.kit;
    const found = system.ask("::namespace", "which", "-variable", name);
    // A global variable does not count as one of the namespace.
    if (found && (currentNamespace === "::" || found.startsWith(`${currentNamespace}::`)))
      return found;
    throw tclError(`variable "${name}" not found in namespace "${currentNamespace}"`);
  }
  const member = type.resolved.variables.get(name);
  if (!member) throw tclError(`variable "${name}" not found in class "${type.fullName}"`);
  if (member.kind === "common") return member.key;
  if (!object) throw tclError(`can't scope variable "${name}": missing object context`);
  return object.variableName(member);
}

export const scopingCommands: CommandTable<ClassSystem> = {
  code: {
    arity: [1, Infinity],
    usage: CODE_USAGE,
    run(system, args, word) {
      let namespace = system.kit.currentNamespace;
      let at = 0;
      while (at < args.length && asString(args[at]).startsWith("-")) {
        const option = asString(args[at++]);
        if (option === "--") break;
        if (option !== "-namespace")
          throw tclError(`bad option "${option}": should be -namespace or --`);
        if (at === args.length) break;
        const name = asString(args[at++]);
        const found = system.findNamespace(name);
        if (found === undefined) throw tclError(`unknown namespace "${name}"`);
        namespace = found;
      }
      if (at === args.length) throw wrongArgs(word, CODE_USAGE);
      const script = at === args.length - 1 ? args[at] : new TclList(args.slice(at));
      return new TclList(["namespace", "inscope", namespace, script]);
    },
  },
  scope: {
    arity: [1, 1],
    usage: "varname",
    run(system, [word]) {
      const text = asString(word);
      if (text.startsWith("::")) return word;
      const open = text.endsWith(")") ? text.indexOf("(") : -1;
      if (open < 0) return absoluteName(system, text);
      return absoluteName(system, text.slice(0, open)) + text.slice(open);
    },
  },
  local: {
    arity: [2, Infinity],
    usage: "class name ?arg ...?",
    *task(system, words) {
      const name = yield* system.call(...words);
      const variable = `itcl-local-${asString(name).replaceAll("::", ".")}`;
      const fullName = system.ask("::namespace", "which", "-command", name);
      const handler = new TclList(["::itcl::delete_helper", fullName]);
      yield* system.call("::set", variable, name);
      yield* system.call("::trace", "add", "variable", variable, "unset", handler);
      return name;
    },
  },
  delete_helper: {
    arity: [1, Infinity],
    usage: "name ?arg ...?",
    *task(system, [name]) {
      const object = system.kit.ownerOf(asString(name));
      if (object instanceof ItclObject) yield* deleteObject(system, object);
      return "";
    },
  },
};

/** In Itcl 3 a value from `itcl::code` serves as the name of a command. */
export function acceptCodeAsCommand(system: ClassSystem): void {
  const { engine } = system;
  const handler = "::itcl::internal::unknown";
  const previous = asList(system.ask("::namespace", "eval", "::", "::namespace unknown"));
  const run = (_: ClassSystem, words: Value[]) => {
    const name = asString(words[0]);
    if (name.startsWith("namespace inscope "))
      return engine.invoke([...asList(name), ...words.slice(1)]);
    if (engine.hasCommand(asString(previous[0]))) return engine.invoke([...previous, ...words]);
    throw tclError(`invalid command name "${name}"`, "TCL", "LOOKUP", "COMMAND", name);
  };
  engine.define(handler, { arity: [1, Infinity], usage: "name ?arg ...?", run }, system);
  system.ask("::namespace", "eval", "::", `::namespace unknown ${handler}`);
}
