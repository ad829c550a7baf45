// The components of a mega-widget, and the sources of its options.
import { asList, asString, TclList, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { runConfig } from "../classes/calls.ts";
import {
  type ItclClass,
  type ItclObject,
  listed,
  type OptionMember,
  type Protection,
  type VariableMember,
} from "../classes/model.ts";
import type { ClassSystem } from "../classes/system.ts";
import { configureVariable, publicVariables } from "../commands/built-in.ts";
import { CompositeOptions, type OptionSpec } from "./composite.ts";

export const ARCHETYPE = "::itk::Archetype";

export interface Component {
  readonly name: string;
  readonly path: string;
  /** The absolute name of its widget command. */
  readonly command: string;
  /** The class whose code added it. */
  readonly owner: ItclClass;
  readonly protection: Protection;
}

/** Reads one entry of what a widget's `configure` gives. */
export function specOf(entry: Value): OptionSpec {
  const [name, resourceName, resourceClass, init] = asList(entry);
  return {
    name: asString(name),
    resourceName: asString(resourceName),
    resourceClass: asString(resourceClass),
    init,
  };
}

export class MegaWidget {
  readonly components = new Map<string, Component>();
  readonly options: CompositeOptions;
  /** The absolute name of the object's `itk_component`. */
  private readonly paths: string;

  constructor(
    readonly system: ClassSystem,
    readonly object: ItclObject,
    archetype: ItclClass,
  ) {
    const nameOf = (name: string) =>
      object.variableName(archetype.variables.get(name) as VariableMember);
    this.paths = nameOf("itk_component");
    this.options = new CompositeOptions(system, object, nameOf("itk_option"));
  }

  component(name: string): Component {
    const component = this.components.get(name);
    if (!component) throw tclError(`name "${name}" is not a component`);
    return component;
  }

  /** Registers a component, which leaves again when its window is destroyed. */
  attach(component: Component): void {
    const { system, object } = this;
    const { name, path } = component;
    this.components.set(name, component);
    system.engine.setVar(`${this.paths}(${name})`, path);
    if (name === "hull") {
      this.options.window = path;
      return;
    }
    const tag = `itk-destroy-${path}`;
    const removal = new TclList([object.handle.name, "itk_component", "delete", name]);
    const script = asString(new TclList(["namespace", "inscope", ARCHETYPE, removal]));
    system.ask("::bind", tag, "<Destroy>", script.replaceAll("%", "%%"));
    const tags = asList(system.ask("::bindtags", path)).filter((each) => asString(each) !== tag);
    system.ask("::bindtags", path, new TclList([tag, ...tags]));
  }

  detach(component: Component): void {
    const { name, path } = component;
    if (name === "hull") this.options.window = undefined;
    else this.untag(path, `itk-destroy-${path}`);
    this.components.delete(name);
    this.system.engine.unsetVar(`${this.paths}(${name})`);
    this.options.remove(({ source }) => source === component);
  }

  /** Takes a tag off a window, and forgets what it does when that is destroyed. */
  untag(path: string, tag: string): void {
    const { system } = this;
    if (!this.isShown(".")) return;
    system.ask("::bind", tag, "<Destroy>", "");
    if (!this.isShown(path)) return;
    const tags = asList(system.ask("::bindtags", path)).filter((each) => asString(each) !== tag);
    system.ask("::bindtags", path, new TclList(tags));
  }

  /** Whether a window exists. None does once the application is gone, and Tk's commands then fail. */
  isShown(path: string): boolean {
    const { system } = this;
    try {
      return system.ask("::winfo", "exists", path) === "1";
    } catch (thrown) {
      system.engine.caught(thrown);
      return false;
    }
  }

  /** Has a component's option `target` follow the mega-widget's option `spec`. */
  follow(component: Component, target: string, spec: OptionSpec): Task<void> {
    const apply = (value: Value) => this.system.call(component.command, "configure", target, value);
    return this.options.add(spec, { source: component, target, apply });
  }

  addClassOption(option: OptionMember): Task<void> {
    return this.options.add(option, { source: option, apply: () => this.runConfig(option) });
  }

  private *runConfig(option: OptionMember): Task<void> {
    yield runConfig(this.system, option, this.object);
  }

  /** Takes in the options that a class has declared. */
  *integrate(type: ItclClass): Task<void> {
    const { system, object } = this;
    for (const member of publicVariables(type)) {
      const init = system.engine.getVar(object.variableName(member)) ?? "";
      const spec = { name: `-${member.name}`, resourceName: "", resourceClass: "", init };
      const apply = (value: Value) => configureVariable(system, object, member, value);
      yield* this.options.add(spec, { source: member, apply });
    }
    for (const option of listed(type.options)) yield* this.addClassOption(option);
  }
}
