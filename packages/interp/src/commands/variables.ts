import { asInteger, asString, TclError, TclList, toList, toNumeric, type Value } from "@tclts/core";
import { add, isSmall } from "../math/arithmetic.ts";
import { afterFirst, type CommandTable } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { type Namespace, tailOf } from "../runtime/namespace.ts";
import { TclRope } from "../runtime/rope.ts";
import { addErrorInfo } from "../runtime/unwinding.ts";
import { plainCell, Reference, setPlainly, write } from "../runtime/variables/access.ts";
import { frameAtLevel, linkName, linkTarget } from "../runtime/variables/link.ts";
import { indexStart, obtainInNamespace, variableError } from "../runtime/variables/lookup.ts";
import { unsetVariable } from "../runtime/variables/unset.ts";
import { DETACHED, UNBOUND, type Variable } from "../runtime/variables/variable.ts";

/** What `incr` makes of a variable's value, if it has one. */
export function incremented(current: Value | undefined, amount: Value): Value {
  const base = current ?? 0;
  if (isSmall(base) && isSmall(amount)) return base + amount;
  if (Number.isInteger(base) && Number.isInteger(amount)) return add(base, amount);
  if (toNumeric(base) === undefined) asInteger(base);
  try {
    asInteger(amount);
  } catch (thrown) {
    asInteger(base);
    throw thrown instanceof TclError ? addErrorInfo(thrown, "(reading increment)") : thrown;
  }
  return add(asInteger(base), amount);
}

/** What `lappend` makes of a variable's value, if it has one. */
export function appended(current: Value | undefined, elements: readonly Value[]): Value {
  if (current === undefined) return new TclList(elements);
  let list = toList(current);
  if (elements.length > 64 + list.length / 4) return list.splice(list.length, 0, elements);
  for (let at = 0; at < elements.length; at++) list = list.append(elements[at]);
  return list;
}

/** The variable that the `variable` command declares. */
export function declareVariable(interp: Interpreter, name: string): Variable {
  if (indexStart(name) >= 0) {
    const reason = "name refers to an element in an array";
    throw variableError("define", name, undefined, reason, "UPVAR", "LOCAL_ELEMENT");
  }
  const verb = interp.scope.procedure ? "access" : "define";
  const variable = obtainInNamespace(interp.namespace, name, verb).resolve();
  variable.attach();
  return variable;
}

/** Finds the variable that a `variable` or `global` command in a procedure means, and remembers it. */
export class Declaration {
  private namespace: Namespace | undefined = undefined;
  private variable: Variable = UNBOUND;

  constructor(
    private readonly name: string,
    private readonly isGlobal: boolean,
  ) {}

  target(interp: Interpreter, namespace: Namespace): Variable {
    if (this.namespace !== namespace || this.variable.flags & DETACHED) {
      const { name } = this;
      this.variable = this.isGlobal
        ? linkTarget(interp.globalFrame, name)
        : declareVariable(interp, name);
      this.namespace = namespace;
    }
    return this.variable.resolve();
  }
}

export const variableCommands: CommandTable = {
  set: {
    arity: [1, 2],
    usage: "varName ?newValue?",
    run(interp, args) {
      if (args.length === 1) return interp.getVar(args[0]);
      const name = asString(args[0]);
      if (setPlainly(interp.top.scope, name, args[1])) return args[1];
      return new Reference(interp, name).assign(args[1]);
    },
  },
  incr: {
    arity: [1, 2],
    usage: "varName ?increment?",
    run(interp, [name, amount = 1]) {
      let variable: Reference;
      try {
        variable = new Reference(interp, asString(name), "read");
        variable.place("read");
      } catch (thrown) {
        throw addErrorInfo(thrown as TclError, "(reading value of variable to increment)");
      }
      return variable.assign(incremented(variable.peek(), amount));
    },
  },
  append: {
    arity: [1, Infinity],
    usage: "varName ?value ...?",
    run(interp, args) {
      if (args.length === 1) return interp.getVar(args[0]);
      const variable = new Reference(interp, asString(args[0]));
      const extended = (index: number): Value =>
        TclRope.append(variable.place("set").stored ?? "", asString(args[index]));
      for (let index = 1; index < args.length - 1; index++) variable.write(extended(index));
      return variable.assign(extended(args.length - 1));
    },
  },
  lappend: {
    arity: [1, Infinity],
    usage: "varName ?value ...?",
    run(interp, args) {
      const name = asString(args[0]);
      const plain = args.length > 1 ? plainCell(interp.scope, name) : undefined;
      if (plain !== undefined) {
        plain.value = appended(plain.value, afterFirst(args));
        return plain.value;
      }
      const variable = new Reference(interp, name);
      variable.place("set");
      const current = variable.peek();
      const list = appended(current, afterFirst(args));
      return current !== undefined && args.length === 1 ? current : variable.assign(list);
    },
  },
  unset: {
    arity: [0, Infinity],
    usage: "?-nocomplain? ?--? ?name ...?",
    run(interp, args) {
      const names = args.map(asString);
      const quiet = names[0] === "-nocomplain";
      if (quiet) names.shift();
      if (names[0] === "--") names.shift();
      for (const name of names) unsetVariable(interp, interp.scope, name, quiet);
      return "";
    },
  },
  upvar: {
    arity: [2, Infinity],
    usage: "?level? otherVar localVar ?otherVar localVar ...?",
    run(interp, args) {
      const first = args.length % 2;
      const frame = frameAtLevel(interp, first === 1 ? args[0] : 1);
      for (let index = first; index < args.length; index += 2) {
        linkName(interp.scope, asString(args[index + 1]), linkTarget(frame, asString(args[index])));
      }
      return "";
    },
  },
  global: {
    arity: [0, Infinity],
    usage: "?varName ...?",
    run(interp, args) {
      const { scope } = interp;
      for (const name of scope.procedure ? args.map(asString) : []) {
        linkName(scope, tailOf(name), linkTarget(interp.globalFrame, name));
      }
      return "";
    },
  },
  variable: {
    arity: [0, Infinity],
    usage: "?name value...? name ?value?",
    run(interp, args) {
      for (let index = 0; index < args.length; index += 2) {
        const name = asString(args[index]);
        const variable = declareVariable(interp, name);
        if (index + 1 < args.length) write(interp, variable, name, undefined, args[index + 1]);
        if (interp.scope.procedure) linkName(interp.scope, tailOf(name), variable);
      }
      return "";
    },
  },
};
