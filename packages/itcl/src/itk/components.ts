// The methods `itk_component` and `component`.
import { asString, TclList, type Value } from "@tclts/core";
import {
  findChoice,
  Jump,
  type Outcome,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { traced } from "../classes/calls.ts";
import { oneOf } from "../classes/dispatch.ts";
import { listed, mayAccess, type Protection } from "../classes/model.ts";
import type { Component, MegaWidget } from "./mega-widget.ts";
import type { OptionRules } from "./option-rules.ts";

const ADD_USAGE = "?-protected? ?-private? ?--? name createCmds ?optionCmds?";
const DELETE_USAGE = "name ?name name...?";

/** Runs the script that makes a component. Gives the path name and the command of its window. */
function* create({ system }: MegaWidget, name: string, script: Value): Task<[string, string]> {
  const result = yield system.engine.evaluate(script);
  const path = asString(result instanceof Jump ? result.value : result);
  const command = system.ask("::namespace", "which", "-command", path);
  if (command === "")
    throw tclError(`cannot find component access command "${path}" for component "${name}"`);
  return [path.replace(/^::/, ""), command];
}

/** The same for the hull. Tk gives its command the object's name, so that steps aside meanwhile. */
function* createHull(widget: MegaWidget, script: Value): Task<[string, string]> {
  const { system, object } = widget;
  const own = asString(object.handle.name);
  const aside = `${object.namespace}::object`;
  yield* system.call("::rename", own, aside);
  try {
    const [path, command] = yield* create(widget, "hull", script);
    return [path, command === own ? `${own}-itk_hull` : command];
  } finally {
    if (system.engine.hasCommand(own)) yield* system.call("::rename", own, `${own}-itk_hull`);
    if (system.engine.hasCommand(aside)) yield* system.call("::rename", aside, own);
  }
}

function takeFlags(args: Value[]): [Protection, Value[]] {
  let protection: Protection = "public";
  let at = 0;
  while (at < args.length && asString(args[at]).startsWith("-")) {
    const flag = asString(args[at++]);
    if (flag === "--") break;
    if (flag !== "-protected" && flag !== "-private")
      throw tclError(`bad option "${flag}": should be -private, -protected or --`);
    protection = flag === "-private" ? "private" : "protected";
  }
  return [protection, args.slice(at)];
}

function* add(widget: MegaWidget, rules: OptionRules, args: Value[]): Task {
  if (args.length < 2) throw wrongArgs("itk_component add", ADD_USAGE);
  const [protection, words] = takeFlags(args);
  if (words.length < 2 || words.length > 3)
    throw tclError(`wrong # args: should be "add ${ADD_USAGE}`);
  const { system, object, components } = widget;
  const name = asString(words[0]);
  if (components.has(name)) throw tclError(`component "${name}" already defined`);
  const owner = system.currentClass ?? object.type;
  let component: Component | undefined;
  try {
    const making = name === "hull" ? createHull(widget, words[1]) : create(widget, name, words[1]);
    const [path, command] = yield* making;
    component = { name, path, command, owner, protection };
    widget.attach(component);
    yield* rules.run(widget, component, words[2] ?? "usual");
  } catch (thrown) {
    const error = system.engine.caught(thrown);
    if (component) widget.detach(component);
    const title = asString(object.handle.name);
    throw traced(error, `(while creating component "${name}" for widget "${title}")`);
  }
  return name;
}

export function itkComponent(widget: MegaWidget, rules: OptionRules, args: Value[]): Outcome {
  const [word, ...rest] = args;
  const action = word === undefined ? undefined : findChoice(asString(word), ["add", "delete"]);
  if (action === "add") return widget.system.engine.run(add(widget, rules, rest));
  if (action === undefined) {
    const adding = word === undefined ? ADD_USAGE : "name createCmds ?optionCmds?";
    throw oneOf(word === undefined ? "wrong # args" : `bad option "${asString(word)}"`, [
      `itk_component add ${adding}`,
      `itk_component delete ${DELETE_USAGE}`,
    ]);
  }
  if (rest.length === 0) throw wrongArgs("itk_component delete", DELETE_USAGE);
  for (const name of rest) widget.detach(widget.component(asString(name)));
  return "";
}

export function accessComponent(widget: MegaWidget, [name, ...words]: Value[]): Outcome {
  const { currentClass, engine, kit } = widget.system;
  if (name === undefined) {
    const visible = listed(widget.components).filter((each) => mayAccess(each, currentClass));
    return new TclList(visible.map((each) => each.name));
  }
  const component = widget.component(asString(name));
  if (!mayAccess(component, currentClass)) {
    const message = `can't access component "${component.name}" from context "${kit.currentNamespace}"`;
    throw tclError(message);
  }
  return words.length === 0 ? component.path : engine.invoke([component.command, ...words]);
}
