import { asString, type Value } from "@tclts/core";
import { listChoices, tclError } from "@tclts/interp/extension";

/** Reads the options of a dialog, which cannot be abbreviated. `defaults` names them, less the dash. */
export function readOptions<Name extends string>(
  args: readonly Value[],
  defaults: Record<Name, string>,
): Record<Name, string> {
  const known = Object.keys(defaults).map((name) => `-${name}`);
  const options = { ...defaults };
  for (let index = 0; index < args.length; index += 2) {
    const name = asString(args[index]);
    if (!known.includes(name)) {
      const message = `bad option "${name}": must be ${listChoices(known.sort())}`;
      throw tclError(message, "TK", "LOOKUP", "OPTION", name);
    }
    if (index + 1 === args.length)
      throw tclError(`value for "${name}" missing`, "TK", "VALUE_MISSING");
    options[name.slice(1) as Name] = asString(args[index + 1]);
  }
  return options;
}
