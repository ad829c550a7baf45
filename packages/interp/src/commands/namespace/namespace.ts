import { asList, asString, globMatch, TclList, type Value } from "@tclts/core";
import { findChoice } from "../../runtime/choice.ts";
import {
  afterFirst,
  type CommandTable,
  prefixed,
  Rewritten,
  wrongArgs,
} from "../../runtime/command.ts";
import { evaluateIn } from "../../runtime/evaluate.ts";
import { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { type Namespace, tailOf } from "../../runtime/namespace.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { ellipsis, tclError } from "../../runtime/unwinding.ts";
import { place } from "../../runtime/variables/access.ts";
import { linkName } from "../../runtime/variables/link.ts";
import { findInNamespace, indexStart, obtainInNamespace } from "../../runtime/variables/lookup.ts";
import type { Variable } from "../../runtime/variables/variable.ts";
import { scriptOf } from "../control/eval.ts";
import { ensembleSubcommand } from "./ensemble.ts";
import { importSubcommands } from "./imports.ts";
import { hasWildcard, lookupError, matchingKeys, requireNamespace } from "./lookup.ts";

const EVAL_USAGE = "name arg ?arg...?";
const UPVAR_USAGE = "ns ?otherVar myVar ...?";
const WHICH_USAGE = "?-command? ?-variable? name";

/** A new level in a namespace, which `info level` shows with the words that the script wrote. */
export function namespaceFrame(
  interp: Interpreter,
  namespace: Namespace,
  name: Value,
  args: Value[],
  context?: unknown,
): Frame {
  const words = name instanceof Rewritten ? prefixed(name.words, args, name.inserted) : undefined;
  const [first, rest] = words ? [words[0], afterFirst(words)] : [name, args];
  return new Frame(
    interp,
    interp.top,
    undefined,
    namespace,
    first,
    rest,
    undefined,
    undefined,
    context,
  );
}

function runIn(interp: Interpreter, frame: Frame, script: Value, verb: string): Outcome {
  const label = (line: number): string =>
    `(in namespace ${verb} "${ellipsis(frame.namespace.fullName, 200)}" script line ${line})`;
  return evaluateIn(interp, frame, script, label);
}

/** The resolved variable or element with a name in a namespace, made if need be. */
export function namespaceVariable(namespace: Namespace, fullName: string, verb: string): Variable {
  const open = indexStart(fullName);
  if (open < 0) return obtainInNamespace(namespace, fullName, verb).resolve();
  const name = fullName.slice(0, open);
  const index = fullName.slice(open + 1, -1);
  return place(obtainInNamespace(namespace, name, verb, index), name, index, verb);
}

function namespaceOrCurrent(interp: Interpreter, name: Value | undefined): Namespace {
  return name === undefined ? interp.namespace : requireNamespace(interp, name);
}

function fullNames(namespaces: readonly Namespace[]): Value {
  return new TclList(namespaces.map(({ fullName }) => fullName));
}

export const namespaceSubcommands: CommandTable = {
  children: {
    arity: [0, 2],
    usage: "?name? ?pattern?",
    run(interp, [name, given = "*"]) {
      const namespace = namespaceOrCurrent(interp, name);
      const text = asString(given);
      const pattern = text.startsWith("::") ? text : namespace.qualify(text);
      const prefix = namespace.qualify("");
      const { children } = namespace;
      const isOwn = pattern.startsWith(prefix) && !hasWildcard(prefix);
      const names = isOwn
        ? matchingKeys(children, pattern.slice(prefix.length))
        : matchingKeys(children).filter((child) => globMatch(pattern, prefix + child));
      return new TclList(names.map((child) => prefix + child));
    },
  },
  code: {
    arity: [1, 1],
    usage: "arg",
    run: ({ namespace }, [script]) =>
      /^::namespace inscope ./s.test(asString(script))
        ? script
        : new TclList(["::namespace", "inscope", namespace.fullName, script]),
  },
  current: { arity: [0, 0], usage: "", run: ({ namespace }) => namespace.fullName },
  delete: {
    arity: [0, Infinity],
    usage: "?name name...?",
    run({ namespace, commands }, args) {
      const doomed = args.map(asString).map((name) => {
        const found = namespace.find(name);
        if (found && !found.offPath) return found;
        const message = `unknown namespace "${name}" in namespace delete command`;
        throw lookupError(message, "NAMESPACE", name);
      });
      for (const each of doomed) commands.deleteNamespace(each);
      return "";
    },
  },
  ensemble: ensembleSubcommand,
  eval: {
    arity: [2, Infinity],
    usage: EVAL_USAGE,
    run(interp, args, name) {
      const target = asString(args[0]);
      if (target === "" && interp.namespace.parent) {
        const message = `can't create namespace "": only global namespace can have empty name`;
        throw tclError(message, "TCL", "OPERATION", "NAMESPACE", "CREATEGLOBAL");
      }
      const namespace = interp.namespace.ensure(target);
      if (!namespace.isFilled) namespace.fill();
      const frame = namespaceFrame(interp, namespace, name, args);
      return runIn(interp, frame, scriptOf(args, 1), "eval");
    },
  },
  exists: {
    arity: [1, 1],
    usage: "name",
    run: ({ namespace }, [name]) => +!!namespace.find(asString(name)),
  },
  ...importSubcommands,
  inscope: {
    arity: [2, Infinity],
    usage: EVAL_USAGE,
    run(interp, args, name) {
      const frame = namespaceFrame(interp, requireNamespace(interp, args[0]), name, args);
      const script = args.length > 2 ? scriptOf([args[1], new TclList(args.slice(2))]) : args[1];
      return runIn(interp, frame, script, "inscope");
    },
  },
  parent: {
    arity: [0, 1],
    usage: "?name?",
    run(interp, [name]) {
      const { parent, deleted } = namespaceOrCurrent(interp, name);
      return parent && !deleted ? parent.fullName : "";
    },
  },
  path: {
    arity: [0, 1],
    usage: "?pathList?",
    run(interp, [list]) {
      const { namespace } = interp;
      if (list === undefined) return fullNames(namespace.path.filter(({ deleted }) => !deleted));
      const path = asList(list).map((name) => requireNamespace(interp, name));
      interp.commands.setPath(namespace, path);
      return "";
    },
  },
  qualifiers: {
    arity: [1, 1],
    usage: "string",
    pure: true,
    run(_interp, [value]) {
      const name = asString(value);
      let end = Math.max(0, name.lastIndexOf("::"));
      while (name[end - 1] === ":") end--;
      return name.slice(0, end);
    },
  },
  tail: {
    arity: [1, 1],
    usage: "string",
    pure: true,
    run: (_interp, [name]) => tailOf(asString(name)),
  },
  unknown: {
    arity: [0, 1],
    usage: "?script?",
    run({ namespace }, [handler]) {
      if (handler === undefined) {
        return namespace.unknownHandler ?? (namespace.parent ? "" : "::unknown");
      }
      namespace.unknownHandler = asList(handler).length > 0 ? handler : undefined;
      return handler;
    },
  },
  upvar: {
    arity: [1, Infinity],
    usage: UPVAR_USAGE,
    run(interp, args, name) {
      if (args.length % 2 === 0) throw wrongArgs(name, UPVAR_USAGE);
      const namespace = requireNamespace(interp, args[0]);
      for (let index = 1; index < args.length; index += 2) {
        const target = namespaceVariable(namespace, asString(args[index]), "access");
        linkName(interp.scope, asString(args[index + 1]), target);
      }
      return "";
    },
  },
  which: {
    arity: [1, 2],
    usage: WHICH_USAGE,
    run(interp, args, invoked) {
      const kind =
        args.length === 1 ? "-command" : findChoice(asString(args[0]), ["-command", "-variable"]);
      if (!kind) throw wrongArgs(invoked, WHICH_USAGE);
      const name = asString(args[args.length - 1]);
      if (kind === "-command") return interp.commands.find(name)?.fullName ?? "";
      const variable = findInNamespace(interp.namespace, name);
      return variable?.namespace?.qualify(`${variable.name}`) ?? "";
    },
  },
};
