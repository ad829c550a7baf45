import { Packages } from "../../packages/registry.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { copyCommand } from "./copy.ts";
import { classConstructor, classMethods, objectMethods } from "./core-methods.ts";
import { classDefinitions, defineCommands, objectDefinitions } from "./define.ts";
import { Foundation } from "./foundation.ts";
import { helperCommands } from "./helpers.ts";
import { classQueries, objectQueries } from "./info.ts";
import { CONSTRUCTOR, Method } from "./model.ts";
import { installSlots } from "./slots.ts";

const TCLOO_VERSION = "1.1.0";

/** The subcommands that TclOO adds to `info`, and the ensembles they lead to. */
export const OBJECT_INFO = ["object", "::oo::InfoObject", "class", "::oo::InfoClass"];

/** Gives an interpreter TclOO, which is set up when its namespace is first used. */
export function installObjects(interp: Interpreter): void {
  const packages = interp.state(Packages);
  packages.provide("TclOO", TCLOO_VERSION);
  packages.setScript("TclOO", TCLOO_VERSION, "");
  interp.globalNamespace.ensure("oo").fillLater(() => setUp(interp));
}

function setUp(interp: Interpreter): void {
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

  const [, objects, , classes] = OBJECT_INFO;
  interp.defineEnsemble(objects, objectQueries(), objects);
  interp.defineEnsemble(classes, classQueries(), classes);
}
