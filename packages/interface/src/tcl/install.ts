import type { Interp } from "@tclts/interp";
import { type Engine, engineOf, type Task } from "@tclts/interp/extension";
import type { InterfaceDefinition } from "../definition/define.ts";
import type { Registry } from "../registry.ts";
import { call, runNow } from "./calls.ts";
import { implementCommand } from "./implement.ts";
import { interfaceCommand } from "./interface-command.ts";
import { Journal } from "./journal.ts";
import { selfDescription } from "./self-description.ts";
import { PACKAGE_VERSION, type Session } from "./session.ts";
import { sharedRegistry } from "./shared-registry.ts";
import { testCommands } from "./test-commands.ts";

/**
 * Under this key, an engine that has the package has a function that gives its registry. Other copies
 * of this npm package use it, and so does `offerInstalledPackages`.
 */
const REGISTRY = Symbol.for("tclts.interface.registry");

/**
 * Gives an interpreter the Tcl package `interface`, and returns the registry that it shares with
 * JavaScript. Definitions from either language appear in both, and test objects from either: the
 * registry's `test` takes a JavaScript object or the name of a Tcl command, and prints nothing.
 *
 * A second call adds its definitions to the same registry.
 */
export function installInterfaces(
  interp: Interp,
  ...definitions: readonly InterfaceDefinition[]
): Registry<object | string> {
  const engine = engineOf(interp);
  if (!(REGISTRY in engine)) installInterfacePackage(engine);
  const registry: Registry<object | string> = Reflect.get(engine, REGISTRY)(interp);
  for (const definition of definitions) registry.add(definition);
  return registry;
}

/**
 * Gives the Tcl package alone, with no registry, to an interpreter that has only an `Engine`.
 *
 * @example
 * engineOf(tcl).offerToChildren("interface", "1.0", installInterfacePackage);
 */
export function installInterfacePackage(engine: Engine): string {
  const session = { engine, journal: new Journal(engine) };
  runNow(engine, definePackage(session));
  let registry: Registry<object | string> | undefined;
  Reflect.set(engine, REGISTRY, (interp: Interp) => {
    registry ??= sharedRegistry(interp, session);
    return registry;
  });
  return "";
}

function* definePackage(session: Session): Task<void> {
  const { engine } = session;
  yield* call(engine, "::namespace", "eval", "::interfaces", "");
  yield* call(engine, "::namespace", "eval", "::interface", "namespace export interface");
  const commands = { ...testCommands, implement: implementCommand, interface: interfaceCommand };
  for (const [name, spec] of Object.entries(commands))
    engine.define(`::interface::${name}`, spec, session);
  engine.define("::interface", interfaceCommand, session);
  engine.setVar("::interface::version", PACKAGE_VERSION);
  yield* call(engine, ...selfDescription);
  yield* call(engine, "::package", "provide", "interface", PACKAGE_VERSION);
}
