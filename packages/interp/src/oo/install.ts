import { Packages } from "../packages/registry.ts";
import type { Ensemble } from "../runtime/ensemble.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { copyCommand } from "./copy.ts";
import { classConstructor, classMethods, objectMethods } from "./core-methods.ts";
import { classDefinitions, defineCommands, objectDefinitions } from "./define.ts";
import { Foundation } from "./foundation.ts";
import { helperCommands } from "./helpers.ts";
import { classQueries, objectQueries } from "./info.ts";
import { CONSTRUCTOR, Method } from "./model.ts";
import { installSlots } from "./slots.ts";

const TCLOO_VERSION = "1.1.0";

/** Gives an interpreter TclOO, and `info` its `object` and `class` subcommands. */
export function installObjects(interp: Interpreter, info: Ensemble): void {
  const foundation = interp.state(Foundation);
  const { objectClass, classClass } = foundation;
  for (const [name, body] of Object.entries(objectMethods)) {
    objectClass.addMethod(name, body, name === "destroy");
  }
  for (const [name, body] of Object.entries(classMethods())) {
    classClass.addMethod(name, body, name !== "createWithNamespace");
  }
  classClass.specials.set(CONSTRUCTOR, new Method(CONSTRUCTOR, classClass, classConstructor, true));
  classClass.object.definitions.addMethod("new", undefined, false);

  const home = interp.globalNamespace.ensure("oo");
  home.exports = ["[a-z]*"];
  interp.defineAll({ ...defineCommands, copy: copyCommand }, home);
  interp.defineAll(helperCommands, home.ensure("Helpers"));
  for (const [name, table] of [
    ["define", classDefinitions()],
    ["objdefine", objectDefinitions()],
  ] as const) {
    const namespace = home.ensure(name);
    namespace.unknownHandler = "::oo::UnknownDefinition";
    interp.defineAll(table, namespace);
  }
  installSlots(foundation);
  for (const name of ["version", "patchlevel"]) interp.setVar(home.qualify(name), TCLOO_VERSION);
  const packages = interp.state(Packages);
  packages.provide("TclOO", TCLOO_VERSION);
  packages.setScript("TclOO", TCLOO_VERSION, "");

  const [objects, classes] = ["::oo::InfoObject", "::oo::InfoClass"];
  interp.defineEnsemble(objects, objectQueries(), objects);
  interp.defineEnsemble(classes, classQueries(), classes);
  const map = info.options.map?.with("object", objects).with("class", classes);
  info.configure(interp, { ...info.options, map });
}
