// Reading options into an array, for dialogs that are written in the manner of Tk's own.
import { asList, asString, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";

function listFlags(flags: string[]): string {
  const last = flags.length - 1;
  return flags
    .sort()
    .map((flag, index) => (index === last && index > 0 ? `or ${flag}` : flag))
    .join(", ");
}

function parseOptions(
  app: Application,
  array: string,
  specs: string,
  flags: string,
  given: string,
): void {
  const defaults = new Map<string, Value>();
  for (const spec of asList(specs)) {
    const [name, , , fallback] = asList(spec);
    if (fallback === undefined)
      throw tclError('"spec" should contain 5 or 4 elements', "TK", "VALUE", "CONFIG_SPEC");
    defaults.set(asString(name), fallback);
  }
  const set = (name: string, value: Value): Value => app.engine.setVar(`${array}(${name})`, value);
  if (!asList(flags).map(asString).includes("DONTSETDEFAULTS"))
    for (const [name, fallback] of defaults) set(name, fallback);
  const words = asList(given).map(asString);
  for (let index = 0; index < words.length; index += 2) {
    const [name, value] = [words[index], words[index + 1]];
    if (!defaults.has(name)) {
      const message = `bad option "${name}": must be ${listFlags([...defaults.keys()])}`;
      throw tclError(message, "TK", "LOOKUP", "OPTION", name);
    }
    if (value === undefined) throw tclError(`value for "${name}" missing`, "TK", "VALUE_MISSING");
    set(name, value);
  }
}

export const optionSpecs: TkModule = {
  commands: {
    tclParseConfigSpec: helper("w specs flags argList", parseOptions),
    tclListValidFlags: helper("v", function* (app, array): Task<Value> {
      const names = (yield app.engine.invoke(["::array", "names", array])) as Value;
      return listFlags(asList(names).map(asString));
    }),
  },
};
