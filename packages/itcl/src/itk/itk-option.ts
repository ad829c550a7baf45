// `itk_option`, as a method and in a class definition.
import { asString, type Value } from "@tclts/core";
import {
  type CommandSpec,
  findChoice,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { oneOf } from "../classes/dispatch.ts";
import type { OptionMember } from "../classes/model.ts";
import { qualifiersOf, tailOf } from "../classes/names.ts";
import type { ClassSystem } from "../classes/system.ts";
import { checkResourceNames } from "./composite.ts";
import { ARCHETYPE, type Component, type MegaWidget, specOf } from "./mega-widget.ts";

const USAGES = {
  add: "name ?name name...?",
  define: "-switch resourceName resourceClass init ?config?",
  remove: "name ?name name...?",
};

function actionOf(word: Value | undefined): keyof typeof USAGES {
  const action = findChoice(asString(word ?? ""), ["add", "define", "remove"]);
  if (action) return action;
  throw oneOf(
    word === undefined ? "wrong # args" : `bad option "${asString(word)}"`,
    Object.entries(USAGES).map(([name, usage]) => `itk_option ${name} ${usage}`),
  );
}

const dashed = (name: string): string => (name.startsWith("-") ? name : `-${name}`);

/** What `Class::option` names. */
function* classOption({ system }: MegaWidget, text: string): Task<OptionMember> {
  const className = qualifiersOf(text);
  const type = system.knownClass(className) ?? (yield* system.findClass(className, ARCHETYPE));
  const option = type.options.get(dashed(tailOf(text)));
  if (option) return option;
  throw tclError(`option "${tailOf(text)}" not defined in class "${type.fullName}"`);
}

/** What `component.option` names. */
function componentOption(widget: MegaWidget, text: string): [Component, string] {
  const dot = text.indexOf(".");
  if (dot < 0) throw oneOf(`bad option "${text}"`, ["class::option", "component.option"]);
  return [widget.component(text.slice(0, dot)), dashed(text.slice(dot + 1))];
}

function* add(widget: MegaWidget, text: string): Task<void> {
  if (text.includes("::")) return yield* widget.addClassOption(yield* classOption(widget, text));
  const [component, name] = componentOption(widget, text);
  const spec = specOf(yield* widget.system.call(component.command, "configure", name));
  yield* widget.follow(component, spec.name, spec);
}

function* remove(widget: MegaWidget, text: string): Task<void> {
  const { options, system } = widget;
  if (text.includes("::")) {
    const option = yield* classOption(widget, text);
    options.remove(({ source }) => source === option, [option.name]);
    return;
  }
  const [component, name] = componentOption(widget, text);
  const spec = specOf(yield* system.call(component.command, "configure", name));
  options.remove(({ source }) => source === component, [spec.name]);
}

export function* itkOption(widget: MegaWidget, [word, ...names]: Value[]): Task {
  const action = actionOf(word);
  if (action === "define") {
    throw tclError(
      "can only define options at the class level\n(move this command into the class definition)",
    );
  }
  if (names.length === 0) throw wrongArgs(`itk_option ${action}`, USAGES[action]);
  for (const name of names) yield* (action === "add" ? add : remove)(widget, asString(name));
  return "";
}

export const optionDefinition: CommandSpec<ClassSystem> = {
  arity: [0, Infinity],
  usage: "",
  run(system, [word, ...args]) {
    const action = actionOf(word);
    if (action !== "define") {
      throw tclError(
        `can only itk_option ${action} options for a specific widget\n(move this command into the constructor)`,
      );
    }
    if (args.length < 4 || args.length > 5) throw wrongArgs("itk_option define", USAGES.define);
    const [name, resourceName, resourceClass] = args.slice(0, 3).map(asString);
    const [init, config] = args.slice(3);
    const owner = system.definition.type;
    if (!name.startsWith("-")) throw tclError(`bad option name "${name}": should be -${name}`);
    if (name.includes(".")) throw tclError(`bad option name "${name}": illegal character "."`);
    checkResourceNames(resourceName, resourceClass);
    if (owner.options.has(name))
      throw tclError(`option "${name}" already defined in class "${owner.fullName}"`);
    const option = { owner, name, resourceName, resourceClass, init, config, method: undefined };
    owner.options.set(name, option);
    return "";
  },
};
