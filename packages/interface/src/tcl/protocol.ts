// How an object, and a definition in particular, answers in Tcl.
import { asString, TclError, TclList, type Value } from "@tclts/core";
import { choose, tclError, wrongArgs } from "@tclts/interp/extension";
import { pairsOf } from "../definition/value-types.ts";
import type { InterfaceId } from "../versions.ts";
import { PACKAGE_VERSION } from "./session.ts";

/** The answer to `OBJECT interface ?name?`. */
export function answerInterface(
  object: Value,
  supported: readonly InterfaceId[],
  asked?: Value,
): Value {
  if (asked === undefined)
    return new TclList(supported.flatMap(({ name, version }) => [name, version]));
  const found = supported.find(({ name }) => name === asString(asked));
  if (!found) throw new TclError(`${object} does not support interface ${asked}`);
  return found.version;
}

export type DefinitionRequest =
  | { readonly method: "doc" }
  | { readonly method: "interface"; readonly answer: Value }
  | { readonly method: "test"; readonly object: Value; readonly options: [string, Value][] };

/** Reads a call of the definition `name`, whose tests take the options `known`. */
export function readRequest(
  name: string,
  known: readonly string[],
  word: Value,
  args: readonly Value[],
): DefinitionRequest {
  const self = `interfaces::${name}`;
  const method = choose(word, ["doc", "interface", "test"]);
  if (method === "doc") return { method };
  if (method === "interface") {
    return {
      method,
      answer: answerInterface(self, [{ name: "interface", version: PACKAGE_VERSION }], args[0]),
    };
  }
  const [object, ...words] = args;
  if (object === undefined) throw wrongArgs(self, "test object ?options?");
  const options = pairsOf(words).filter(([option, value]) => {
    if (value === undefined)
      throw tclError(`value for "${option}" missing`, "TCL", "ARGUMENT", "MISSING");
    // Callers of the original package turn its leak check off like this. There is none here.
    return !(option === "-testleak" && asString(value) === "0");
  });
  for (const [option] of options) {
    if (known.length === 0) throw new TclError(`bad option "${option}": ${name} has no options`);
    choose(option, known, "option", true);
  }
  return { method, object, options };
}
