// A mega-widget's options, each of which stands for any number of parts.
import { asString, TclList, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { traced } from "../classes/calls.ts";
import type { ItclObject } from "../classes/model.ts";
import type { ClassSystem } from "../classes/system.ts";

/** An option as `configure` lists it. A public variable has no names in the option database. */
export interface OptionSpec {
  readonly name: string;
  readonly resourceName: string;
  readonly resourceClass: string;
  readonly init: Value;
}

/** One of the things that follow an option. */
export interface OptionPart {
  /** The component, public variable or class option that it belongs to. */
  readonly source: object;
  /** For a component, its own name for the option. */
  readonly target?: string;
  apply(value: Value): Task<unknown>;
}

interface CompositeOption {
  resourceName: string;
  resourceClass: string;
  readonly init: Value;
  /** Replaced, never changed, because a part may add or remove others. */
  parts: readonly OptionPart[];
  /** Whether its parts have been given a value. */
  isApplied: boolean;
}

export function checkResourceNames(resourceName: string, resourceClass: string): void {
  if (!/^\p{Ll}/u.test(resourceName))
    throw tclError(`bad resource name "${resourceName}": should start with a lower case letter`);
  if (!/^\p{Lu}/u.test(resourceClass))
    throw tclError(`bad resource class "${resourceClass}": should start with an upper case letter`);
}

/** The resource name or class that an option has, once another part has given its own. */
function agreed(what: string, name: string, known: string, given: string): string {
  if (known === "" || given === "" || known === given) return known || given;
  throw tclError(`bad resource ${what} "${given}" for option "${name}": should be "${known}"`);
}

export class CompositeOptions {
  /** The window under which the option database is asked, once there is one. */
  window: string | undefined = undefined;
  private readonly options = new Map<string, CompositeOption>();

  /** @param array - The absolute name of the object's `itk_option`. */
  constructor(
    private readonly system: ClassSystem,
    private readonly object: ItclObject,
    private readonly array: string,
  ) {}

  get names(): string[] {
    return [...this.options.keys()].sort();
  }

  get(name: string): Value {
    this.find(name);
    return this.system.engine.getVar(`${this.array}(${name})`) ?? "";
  }

  describe(name: string): Value {
    const { resourceName, resourceClass, init } = this.find(name);
    return new TclList([name, resourceName, resourceClass, init, this.get(name)]);
  }

  /** Adds a part to an option, which is made if it is new. */
  *add(spec: OptionSpec, part: OptionPart): Task<void> {
    const { name } = spec;
    const option = this.options.get(name) ?? (yield* this.create(spec));
    option.resourceName = agreed("name", name, option.resourceName, spec.resourceName);
    option.resourceClass = agreed("class", name, option.resourceClass, spec.resourceClass);
    if (option.parts.some(({ source, target }) => source === part.source && target === part.target))
      return;
    option.parts = [...option.parts, part];
    if (option.isApplied) yield* this.applyTo([part], name, this.get(name));
  }

  /** Removes parts from some options or all, and options that are left without any. */
  remove(isDoomed: (part: OptionPart) => boolean, names = [...this.options.keys()]): void {
    for (const name of names) {
      const option = this.options.get(name);
      if (!option?.parts.some(isDoomed)) continue;
      option.parts = option.parts.filter((part) => !isDoomed(part));
      if (option.parts.length > 0) continue;
      this.options.delete(name);
      this.system.engine.unsetVar(`${this.array}(${name})`);
    }
  }

  /** Takes options and their values in turn. */
  *configure(args: Value[]): Task<void> {
    for (let at = 0; at < args.length; at += 2) {
      const name = asString(args[at]);
      if (at + 1 === args.length) throw tclError(`value for "${name}" missing`);
      yield* this.set(name, args[at + 1]);
    }
  }

  /** Gives the parts of each option its value, unless that has been done. */
  *applyRest(): Task<void> {
    for (const name of this.names)
      if (this.options.get(name)?.isApplied === false) yield* this.set(name, this.get(name));
  }

  private *set(name: string, value: Value): Task<void> {
    const { engine } = this.system;
    const option = this.find(name);
    const variable = `${this.array}(${name})`;
    const previous = this.get(name);
    yield engine.assignVar(variable, value);
    try {
      yield* this.applyTo(option.parts, name, value);
    } catch (thrown) {
      const error = engine.caught(thrown);
      try {
        yield engine.assignVar(variable, previous);
        yield* this.applyTo(option.parts, name, previous);
      } catch (second) {
        // The first error is the one to report.
        engine.caught(second);
      }
      throw error;
    }
    option.isApplied = true;
  }

  private *applyTo(parts: readonly OptionPart[], name: string, value: Value): Task<void> {
    try {
      for (const part of parts) yield* part.apply(value);
    } catch (thrown) {
      const widget = asString(this.object.handle.name);
      throw traced(thrown, `(while configuring option "${name}" for widget "${widget}")`);
    }
  }

  private *create(spec: OptionSpec): Task<CompositeOption> {
    const { system, window } = this;
    const { name, resourceName, resourceClass } = spec;
    const isListed = window !== undefined && resourceName !== "";
    const stored = isListed
      ? system.ask("::option", "get", window, resourceName, resourceClass)
      : "";
    const init = stored === "" ? spec.init : stored;
    const option = { resourceName, resourceClass, init, parts: [], isApplied: false };
    this.options.set(name, option);
    yield system.engine.assignVar(`${this.array}(${name})`, init);
    return option;
  }

  private find(name: string): CompositeOption {
    const option = this.options.get(name);
    if (!option) throw tclError(`unknown option "${name}"`);
    return option;
  }
}
