import { asList, asString, TclError, TclList, type Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { indexStart } from "../../runtime/variables/lookup.ts";
import { unknownMethod } from "./core-methods.ts";
import { definedClass, definedObject, misuse, namedClass } from "./define.ts";
import { callMethod } from "./dispatch.ts";
import type { Foundation } from "./foundation.ts";
import {
  Class,
  type Definitions,
  Forward,
  type Instance,
  type NativeMethod,
  namesOf,
  ooError,
} from "./model.ts";

const DEFAULT_OPERATION = "--default-operation";

/** A list that `oo::define` or `oo::objdefine` can set, append to and clear. */
interface Slot {
  /** Whether bare words replace its contents, as opposed to being appended. */
  replaces?: boolean;
  get(target: Definitions): readonly string[];
  set(target: Definitions, names: string[], interp: Interpreter): void;
}

const SLOTS: Record<string, Slot> = {
  filter: {
    get: ({ filters }) => filters,
    set(target, names) {
      target.filters = names;
      target.changed();
    },
  },
  mixin: {
    replaces: true,
    get: ({ mixins }) => namesOf(mixins),
    set(target, names, interp) {
      const mixins = names.map((name) => namedClass(interp, name, "may only mix in classes"));
      if (target instanceof Class && mixins.some((mixin) => mixin.inherits(target))) {
        throw ooError("may not mix a class into itself", "SELF_MIXIN");
      }
      target.setMixins(mixins);
    },
  },
  superclass: {
    replaces: true,
    get: (target) => namesOf((target as Class).superclasses),
    set(definitions, names, interp) {
      const target = definitions as Class;
      const { objectClass, classClass } = target.object.foundation;
      if (target === objectClass) throw misuse("may not modify the superclass of the root object");
      const bases: Class[] = [];
      for (const name of names) {
        const base = namedClass(interp, name, "only a class can be a superclass");
        if (bases.includes(base)) {
          throw ooError("class should only be a direct superclass once", "REPETITIOUS");
        }
        if (base.inherits(target)) {
          throw ooError("attempt to form circular dependency graph", "CIRCULARITY");
        }
        bases.push(base);
      }
      const root = target !== classClass && target.inherits(classClass) ? classClass : objectClass;
      target.setSuperclasses(bases.length > 0 ? bases : [root]);
    },
  },
  variable: {
    get: ({ variables }) => variables,
    set(target, names) {
      const bad = names.find((name) => name.includes("::") || indexStart(name) >= 0);
      if (bad === undefined) return target.setVariables(names);
      const fault = bad.includes("::")
        ? "contain namespace separators"
        : "refer to an array element";
      throw ooError(`invalid declared variable name "${bad}": must not ${fault}`, "BAD_DECLVAR");
    },
  },
};

function my(interp: Interpreter, slot: Instance, ...args: Value[]): Outcome {
  return callMethod(interp, slot, args, "my", false);
}

function method(
  least: number,
  most: number,
  usage: string,
  run: NativeMethod["run"],
): NativeMethod {
  return { arity: [least, most], usage, type: "method", run };
}

function unimplemented(): never {
  throw new TclError("unimplemented");
}

function defineSlotClass(type: Class): void {
  const methods = {
    Get: method(0, 0, "", unimplemented),
    Set: method(1, 1, "list", unimplemented),
    "-set": method(0, Infinity, "", (interp, args, _name, slot) =>
      my(interp, slot, "Set", new TclList(args)),
    ),
    "-append": method(0, Infinity, "", (interp, args, _name, slot) =>
      interp.andThen(my(interp, slot, "Get"), (contents) =>
        my(interp, slot, "Set", new TclList([...asList(contents), ...args])),
      ),
    ),
    "-clear": method(0, 0, "", (interp, _args, _name, slot) => my(interp, slot, "Set", "")),
    [DEFAULT_OPERATION]: new Forward(["my", "-append"]),
    unknown: method(0, Infinity, "", (interp, args, _name, slot, link) => {
      if (asString(args[0] ?? "")[0] === "-") throw unknownMethod(slot, args[0], link);
      return my(interp, slot, DEFAULT_OPERATION, ...args);
    }),
    destroy: undefined,
  };
  for (const [name, body] of Object.entries(methods)) type.addMethod(name, body, /^-\w/.test(name));
}

/** Makes `oo::Slot`, and the slots of `oo::define` and `oo::objdefine`. */
export function installSlots(foundation: Foundation): void {
  const type = foundation.instantiate(foundation.classClass, "::oo::Slot").asClass as Class;
  defineSlotClass(type);
  for (const [home, targetOf] of [
    ["define", definedClass],
    ["objdefine", definedObject],
  ] as const) {
    for (const [name, { get, set, replaces }] of Object.entries(SLOTS)) {
      if (name === "superclass" && targetOf === definedObject) continue;
      const { definitions } = foundation.instantiate(type, `::oo::${home}::${name}`);
      const label = `core method: ${home}::${name}`;
      definitions.addMethod("Get", {
        ...method(0, 0, "", (interp) => new TclList(get(targetOf(interp)))),
        type: `${label} Getter`,
      });
      definitions.addMethod("Set", {
        ...method(1, 1, `${name}List`, (interp, [list]) => {
          set(targetOf(interp), asList(list).map(asString), interp);
          return "";
        }),
        type: `${label} Setter`,
      });
      if (replaces) definitions.addMethod(DEFAULT_OPERATION, new Forward(["my", "-set"]));
    }
  }
}
