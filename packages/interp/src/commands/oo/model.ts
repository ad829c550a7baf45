import { asString, TclList, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { Binding } from "../../runtime/binding.ts";
import type { Command } from "../../runtime/command.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Namespace } from "../../runtime/namespace.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { Procedure } from "../../runtime/procedure.ts";
import { ellipsis, tclError } from "../../runtime/unwinding.ts";
import { lookupError } from "../namespace/lookup.ts";
import { ChainCache, type Link } from "./chain.ts";
import type { Foundation } from "./foundation.ts";

export const CONSTRUCTOR = "<constructor>";
export const DESTRUCTOR = "<destructor>";

export function ooError(message: string, code: string) {
  return tclError(message, "TCL", "OO", code);
}

/** A method written in TypeScript. */
export interface NativeMethod {
  readonly arity: readonly [number, number];
  readonly usage: string;
  /** What `info object methodtype` calls it, unless that is `core method: "name"`. */
  readonly type?: string;
  run(interp: Interpreter, args: Value[], name: Value, object: Instance, link: Link): Outcome;
}

/** A forwarded method. As a {@link Binding}, it remembers the command that it last reached. */
export class Forward extends Binding {
  constructor(readonly prefix: readonly Value[]) {
    super();
  }
}

export type Implementation = Procedure | Forward | NativeMethod;

export class Method {
  /** Without an implementation, it only changes whether an inherited method is exported. */
  constructor(
    public name: string,
    readonly declarer: Definitions,
    public implementation: Implementation | undefined,
    public exported: boolean,
  ) {}

  get type(): string {
    const { implementation } = this;
    if (implementation instanceof Procedure) return "method";
    if (implementation instanceof Forward) return "forward";
    return implementation?.type ?? `core method: "${this.name}"`;
  }
}

function methodLabel({ context }: Frame): string {
  const { name, declarer } = (context as Link).method;
  const role =
    name === CONSTRUCTOR || name === DESTRUCTOR
      ? name.slice(1, -1)
      : `method "${ellipsis(name, 60)}"`;
  return `${declarer.kind} "${ellipsis(declarer.object.name, 60)}" ${role}`;
}

/** What `oo::objdefine` gives an object, and the like part of what `oo::define` gives a class. */
export class Definitions {
  readonly methods = new Map<string, Method>();
  mixins: readonly Class[] = [];
  filters: readonly string[] = [];
  variables: readonly string[] = [];
  chains: ChainCache = new ChainCache(this);

  constructor(readonly object: Instance) {}

  get kind(): string {
    return "object";
  }

  /** Drops the call chains that a change may have made wrong. */
  changed(): void {
    this.chains.epoch = -1;
  }

  procedure(parameters: Value, body: Value): Procedure {
    const { variables } = this;
    return new Procedure(
      parameters,
      body,
      methodLabel,
      variables[0] === undefined ? undefined : new Set(variables),
    );
  }

  addMethod(name: string, implementation?: Implementation, exported = /^[a-z]/.test(name)): void {
    this.methods.set(name, new Method(name, this, implementation, exported));
    this.changed();
  }

  setMixins(mixins: readonly Class[]): void {
    for (const mixin of this.mixins) mixin.mixedInto.delete(this);
    this.mixins = mixins;
    for (const mixin of mixins) mixin.mixedInto.add(this);
    this.changed();
  }

  setVariables(names: readonly string[]): void {
    this.variables = [...new Set(names)];
    for (const method of this.allMethods()) method.implementation = this.adopt(method);
    this.changed();
  }

  /** The implementation of a method as it would be if it were declared here. */
  adopt({ implementation }: Method): Implementation | undefined {
    if (!(implementation instanceof Procedure)) return implementation;
    return this.procedure(parameterList(implementation), implementation.body);
  }

  protected allMethods(): Method[] {
    return [...this.methods.values()];
  }
}

export class Class extends Definitions {
  superclasses: readonly Class[] = [];
  readonly subclasses = new Set<Class>();
  readonly instances = new Set<Instance>();
  /** The classes and objects that have it as a mixin. */
  readonly mixedInto = new Set<Definitions>();
  /** The constructor and the destructor. */
  readonly specials = new Map<string, Method>();

  override get kind(): string {
    return "class";
  }

  override changed(): void {
    this.object.foundation.epoch++;
  }

  setSuperclasses(superclasses: readonly Class[]): void {
    for (const superclass of this.superclasses) superclass.subclasses.delete(this);
    this.superclasses = superclasses;
    for (const superclass of superclasses) superclass.subclasses.add(this);
    this.changed();
  }

  /** Whether it is the other class, or derives from it or mixes it in at any remove. */
  inherits(other: Class): boolean {
    // A class may be reached along very many paths.
    const reached = new Set<Class>([this]);
    for (const { superclasses, mixins } of reached)
      for (const base of [...superclasses, ...mixins]) reached.add(base);
    budget.spend(reached.size);
    return reached.has(other);
  }

  protected override allMethods(): Method[] {
    return [...super.allMethods(), ...this.specials.values()];
  }
}

/** An object. */
export class Instance {
  /** Its fully qualified name, which is empty once it is gone. */
  name = "";
  /** Assigned as soon as they exist, since they refer to the object. */
  command!: Command;
  my!: Command;
  /** What it has beyond its class. Most objects have nothing. */
  own: Definitions | undefined = undefined;
  /** What it gives its instances, if it is a class. */
  asClass: Class | undefined = undefined;
  /** Whether one of its filters is running, which keeps calls from being filtered again. */
  filtering = false;
  destructed = false;
  dying = false;

  /** `instanceOf` is missing only while the two root classes are being made. */
  constructor(
    readonly foundation: Foundation,
    public instanceOf: Class,
    readonly namespace: Namespace,
  ) {}

  get definitions(): Definitions {
    this.own ??= new Definitions(this);
    return this.own;
  }

  get chains(): ChainCache {
    const { chains } = this.own === undefined ? this.instanceOf : this.own;
    return chains.epoch === this.foundation.epoch ? chains : chains.reset();
  }

  isA(type: Class): boolean {
    return [this.instanceOf, ...(this.own?.mixins ?? [])].some((base) => base.inherits(type));
  }
}

/** A procedure's parameters as they were declared. */
export function parameterList({ parameters }: Procedure): Value {
  return new TclList(
    parameters.map(
      ({ name, fallback }) => new TclList(fallback === undefined ? [name] : [name, fallback]),
    ),
  );
}

export function findObject(
  interp: Interpreter,
  name: Value,
  from?: Namespace,
): Instance | undefined {
  const command = interp.commands.find(asString(name), from)?.origin;
  const object = command?.owner;
  return object instanceof Instance && object.command === command ? object : undefined;
}

export function requireObject(interp: Interpreter, name: Value, from?: Namespace): Instance {
  const object = findObject(interp, name, from);
  if (object) return object;
  throw lookupError(`${asString(name)} does not refer to an object`, "OBJECT", name);
}

/** @param complaint - The message for an object that is not a class. */
export function requireClass(
  interp: Interpreter,
  name: Value,
  complaint = `"${asString(name)}" is not a class`,
  from?: Namespace,
): Class {
  const { asClass } = requireObject(interp, name, from);
  if (asClass) return asClass;
  throw lookupError(complaint, "CLASS", name);
}

export function namesOf(owners: Iterable<Definitions>): string[] {
  return [...owners].map(({ object }) => object.name);
}
