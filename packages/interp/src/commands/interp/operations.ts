// What can be done to one interpreter, by `interp OPERATION PATH ...` or by `CHILD OPERATION ...`.
import { asBoolean, asInt, asList, asString, TclList, type Value } from "@tclts/core";
import { BackgroundErrors } from "../../runtime/background-error.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { cross, crossToTop } from "../../runtime/family.ts";
import { hashOrder } from "../../runtime/hash-order.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { scriptOf } from "../control/eval.ts";
import { Aliases } from "./aliases.ts";
import { HiddenCommands } from "./hidden.ts";
import { configureLimit, operationError } from "./limits.ts";

export interface Parties {
  readonly caller: Interpreter;
  readonly target: Interpreter;
}

/** The switch of `interp debug`. Scripts always know their lines, so it changes nothing else. */
class Debugging {
  frame: boolean;

  constructor(interp: Interpreter) {
    this.frame = interp.tryGetVar("::env(TCL_INTERP_DEBUG_FRAME)") !== undefined;
  }
}

const ALIAS_USAGE = "aliasName ?targetName? ?arg ...?";
const INVOKE_USAGE = "?-namespace ns? ?-global? ?--? cmd ?arg ..?";

function needTrust(caller: Interpreter, refusal: string): void {
  if (caller.safe) throw operationError(refusal, "UNSAFE");
}

function denied(action: string): string {
  return `permission denied: safe interpreter cannot ${action}`;
}

export function isOption(word: Value | undefined): word is Value {
  return word !== undefined && asString(word).startsWith("-");
}

function isList(value: Value): boolean {
  try {
    return asList(value).length > 0;
  } catch {
    return false;
  }
}

/** Names in the order in which Tcl lists them. */
export function namesInOrder(names: string[]): Value {
  return new TclList(hashOrder(names, names.length));
}

/** The words of an alias, or none if there is no such alias. */
export function describeAlias(interp: Interpreter, token: Value): Value {
  return new TclList(interp.state(Aliases).byToken.get(asString(token))?.words ?? []);
}

export const operations: CommandTable<Parties> = {
  alias: {
    arity: [1, Infinity],
    usage: ALIAS_USAGE,
    run({ caller, target }, [token, ...words], name) {
      if (words.length === 0) return describeAlias(target, token);
      if (asString(words[0]) !== "") return target.state(Aliases).create(token, caller, words);
      if (words.length > 1) throw wrongArgs(name, ALIAS_USAGE);
      return target.state(Aliases).delete(token);
    },
  },
  aliases: {
    arity: [0, 0],
    usage: "",
    run: ({ target }) => namesInOrder([...target.state(Aliases).byToken.keys()]),
  },
  bgerror: {
    arity: [0, 1],
    usage: "?cmdPrefix?",
    run({ target }, [prefix]) {
      const errors = target.state(BackgroundErrors);
      if (prefix !== undefined && !isList(prefix)) {
        throw operationError("cmdPrefix must be list of length >= 1", "BGERRORFORMAT");
      }
      errors.handler = prefix ?? errors.handler;
      return errors.handler;
    },
  },
  debug: {
    arity: [0, 2],
    usage: "?-frame ?bool??",
    run({ target }, [option, setting]) {
      const debugging = target.state(Debugging);
      if (option === undefined) return new TclList(["-frame", Number(debugging.frame)]);
      choose(option, ["-frame"], "debug option");
      if (setting !== undefined && asBoolean(setting)) debugging.frame = true;
      return Number(debugging.frame);
    },
  },
  eval: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run: ({ caller, target }, args) =>
      crossToTop(caller, target, () => target.evaluate(scriptOf(args))),
  },
  expose: {
    arity: [1, 2],
    usage: "hiddenCmdName ?cmdName?",
    run({ caller, target }, [token, name = token]) {
      needTrust(caller, denied("expose commands"));
      target.state(HiddenCommands).expose(asString(token), asString(name));
      return "";
    },
  },
  hide: {
    arity: [1, 2],
    usage: "cmdName ?hiddenCmdName?",
    run({ caller, target }, [name, token = name]) {
      needTrust(caller, denied("hide commands"));
      target.state(HiddenCommands).hide(asString(name), asString(token));
      return "";
    },
  },
  hidden: {
    arity: [0, 0],
    usage: "",
    run: ({ target }) => namesInOrder(target.state(HiddenCommands).names),
  },
  issafe: { arity: [0, 0], usage: "", run: ({ target }) => Number(target.safe) },
  invokehidden: {
    arity: [1, Infinity],
    usage: INVOKE_USAGE,
    run({ caller, target }, args, name) {
      const words = [...args];
      let namespace: string | undefined;
      while (isOption(words[0])) {
        const option = choose(words.shift() as Value, ["-global", "-namespace", "--"]);
        if (option === "--") break;
        namespace = option === "-global" ? "::" : asString(words.shift() ?? "");
      }
      const token = words.shift();
      if (token === undefined) throw wrongArgs(name, INVOKE_USAGE);
      needTrust(caller, "not allowed to invoke hidden commands from safe interpreter");
      const hidden = target.state(HiddenCommands);
      return cross(caller, target, () => hidden.invoke(asString(token), words, namespace));
    },
  },
  limit: {
    arity: [1, Infinity],
    usage: "limitType ?-option value ...?",
    run: ({ caller, target }, args, name) => configureLimit(caller, target, args, name),
  },
  marktrusted: {
    arity: [0, 0],
    usage: "",
    run({ caller, target }) {
      needTrust(caller, denied("mark trusted"));
      target.safe = false;
      return "";
    },
  },
  recursionlimit: {
    arity: [0, 1],
    usage: "?newlimit?",
    run({ caller, target }, [given]) {
      if (given === undefined) return target.recursionLimit;
      needTrust(caller, "permission denied: safe interpreters cannot change recursion limit");
      const limit = asInt(given);
      if (limit <= 0) throw operationError("recursion limit must be > 0", "BADLIMIT");
      target.recursionLimit = limit;
      target.depthAlarm = Math.min(target.depthAlarm, limit);
      if (target === caller && target.top.depth >= limit) {
        throw tclError("falling back due to new recursion limit", "TCL", "RECURSION");
      }
      return limit;
    },
  },
};
