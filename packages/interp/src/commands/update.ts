import { asString } from "@tclts/core";
import type { CommandSpec, Update } from "../runtime/command.ts";
import { sizeOf } from "../runtime/rope.ts";
import { Reference } from "../runtime/variables/access.ts";

/**
 * A command that reads the variable named by its first argument, and writes back what `update`
 * makes of it.
 *
 * @param mustExist - Whether failing to read the variable is an error.
 */
export function updating(
  arity: readonly [number, number],
  usage: string,
  update: Update,
  mustExist = false,
): CommandSpec {
  return {
    arity,
    usage,
    update,
    run(interp, args) {
      const name = asString(args[0]);
      const value = update(mustExist ? interp.getVar(name) : interp.tryGetVar(name), args);
      if (interp.maxValueSize !== Infinity) interp.checkSize(sizeOf(value));
      return new Reference(interp, name).assign(value);
    },
  };
}
