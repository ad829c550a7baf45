import { TclList, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { Rewritten } from "../../runtime/command.ts";
import { Procedure } from "../../runtime/procedure.ts";
import type { Class, Definitions, Method } from "./model.ts";

/** An object whose `unknown` method takes endless names must not fill memory with them. */
const MAX_CACHED = 1000;

/**
 * One step of a call chain. It is the `context` of the method's frame. All objects of a class share
 * their links, so a call allocates none: the object is the owner of the frame's namespace.
 */
export class Link {
  next: Link | undefined = undefined;
  /** All links of the chain. */
  chain: readonly Link[] = [];
  /** The method's name as the caller wrote it, if this link takes that word off the arguments. */
  word: string | undefined = undefined;
  /** Whether the call came through the object's command, as opposed to `my`. */
  external = false;
  readonly procedure: Procedure | undefined;
  /** The fewest and the most arguments of a procedure. */
  readonly least: number;
  readonly most: number;

  constructor(
    readonly method: Method,
    readonly role: "method" | "filter" | "unknown",
    /** Whether calls on the object go unfiltered while it runs. */
    readonly filtering: boolean,
    /** For a filter, who asked for it. */
    readonly filterer?: Definitions,
  ) {
    const { implementation } = method;
    const procedure = implementation instanceof Procedure ? implementation : undefined;
    this.procedure = procedure;
    this.least = procedure?.required ?? 0;
    this.most = procedure && !procedure.variadic ? procedure.parameters.length : 2 ** 30 - 1;
  }

  /** The name for usage messages, given the word that invoked the object. */
  invokedAs(name: Value): Value {
    return this.word === undefined ? name : new Rewritten(name, [name, this.word]);
  }

  /** The words before the arguments, for `info level`. */
  leadingWords(name: Value): readonly Value[] {
    const invoked = this.invokedAs(name);
    return invoked instanceof Rewritten ? invoked.words : name === "" ? [] : [name];
  }

  /** For `info frame`. */
  describe(): Value[] {
    const { name, declarer } = this.method;
    return ["method", name, declarer.kind, declarer.object.name];
  }
}

/** A chain as `info object call` shows it. */
export function describeChain(first: Link | undefined): Value {
  const describe = ({ role, method: { name, declarer, type } }: Link) =>
    new TclList([role, name, declarer.kind === "class" ? declarer.object.name : "object", type]);
  return new TclList(first?.chain.map(describe) ?? []);
}

/**
 * Visits what an object inherits, or the instances of a class do, in the order of precedence.
 *
 * @param visit - Gets the state of its branch, and gives that for its superclasses, or nothing to
 * skip them. `mixed` says whether the branch passes through a mixin.
 */
function traverse(
  start: Definitions,
  visit: (holder: Definitions, state: boolean, mixed: boolean) => boolean | undefined,
  state = false,
  mixed = false,
): void {
  // A class is visited once for each way that leads to it.
  budget.spend(1 / 4);
  for (const mixin of start.mixins) traverse(mixin, visit, state, true);
  const inherited = visit(start, state, mixed);
  if (inherited === undefined) return;
  const bases = start.kind === "class" ? (start as Class).superclasses : [start.object.instanceOf];
  for (const base of bases) traverse(base, visit, inherited, mixed);
}

/** The implementations of a method: mixins first, and each as late as it occurs. */
function implementations(
  start: Definitions,
  entryOf: (holder: Definitions) => Method | undefined,
  publicOnly: boolean,
): Method[] {
  const mixedIn: Method[] = [];
  const inherited: Method[] = [];
  // An object's own word on whether a method is exported goes before that of its mixins.
  const own = start.kind === "class" ? undefined : entryOf(start);
  if (publicOnly && own?.exported === false) return [];
  const visit = (holder: Definitions, visible: boolean, mixed: boolean) => {
    const method = entryOf(holder);
    if (!method) return visible;
    if (!visible && !method.exported) return undefined;
    if (method.implementation) (mixed ? mixedIn : inherited).push(method);
    return true;
  };
  traverse(start, visit, !publicOnly || own !== undefined);
  return [...new Set([...mixedIn, ...inherited].reverse())].reverse();
}

function joined(links: Link[]): Link | undefined {
  links.forEach((link, index) => {
    link.chain = links;
    link.next = links[index + 1];
  });
  return links[0];
}

/** The names of the methods that can be called, sorted. */
export function methodNames(start: Definitions, publicOnly: boolean): string[] {
  const exported = new Map<string, boolean>();
  const implemented = new Set<string>();
  const visit = (holder: Definitions) => {
    for (const [name, method] of holder.methods) {
      if (!exported.has(name)) exported.set(name, method.exported);
      if (method.implementation) implemented.add(name);
    }
    return true;
  };
  if (start.kind === "object") visit(start);
  traverse(start, visit);
  return [...implemented].filter((name) => !publicOnly || exported.get(name)).sort();
}

/** The call chains of an object, or of all instances of a class that have nothing of their own. */
export class ChainCache {
  /** That of the foundation when the chains were built. */
  epoch = -1;
  /** Chains for calls from outside and through `my`, while no filter is running. Sites compare them. */
  exported = new Map<Value, Link>();
  internal = new Map<Value, Link>();
  construction: Link | undefined = undefined;
  destruction: Link | undefined = undefined;
  /** Whether the instances are classes. */
  makesClasses = false;
  /** Chains for calls made by filters, by visibility and name. */
  private readonly unfiltered = new Map<string, Link>();

  constructor(private readonly start: Definitions) {}

  reset(): this {
    const { start } = this;
    const { epoch, classClass } = start.object.foundation;
    const special = (name: string) => {
      const found = implementations(
        start,
        (holder) => (holder as Class).specials?.get(name),
        false,
      );
      return joined(found.map((method) => new Link(method, "method", false)));
    };
    this.exported = new Map();
    this.internal = new Map();
    this.unfiltered.clear();
    this.construction = special("<constructor>");
    this.destruction = special("<destructor>");
    this.makesClasses = start.kind === "class" && (start as Class).inherits(classClass);
    this.epoch = epoch;
    return this;
  }

  /** The first link for a call. Without a `name`, it is that of the `unknown` method. */
  find(name: string | undefined, publicOnly: boolean, filtering = false): Link | undefined {
    if (name === undefined) return this.build(name, publicOnly, filtering);
    const chains = filtering ? this.unfiltered : publicOnly ? this.exported : this.internal;
    const key = filtering ? +publicOnly + name : name;
    const first = chains.get(key) ?? this.build(name, publicOnly, filtering);
    if (chains.size >= MAX_CACHED) chains.clear();
    if (first) chains.set(key, first);
    return first;
  }

  private build(name: string | undefined, publicOnly: boolean, filtering: boolean) {
    const { start } = this;
    const named = (wanted: string, onlyPublic = false) =>
      implementations(start, (holder) => holder.methods.get(wanted), onlyPublic);
    const known = name === undefined ? [] : named(name, publicOnly);
    const role = known.length > 0 ? "method" : "unknown";
    const targets = known.length > 0 ? known : named("unknown");
    if (targets.length === 0) return undefined;
    const filterers = new Map<string, Definitions>();
    traverse(start, (holder) => {
      for (const filter of holder.filters)
        if (!filterers.has(filter)) filterers.set(filter, holder);
      return true;
    });
    const filters = [...(filtering ? [] : filterers)].flatMap(([filter, filterer]) =>
      named(filter).map((method) => new Link(method, "filter", true, filterer)),
    );
    const links = [...filters, ...targets.map((method) => new Link(method, role, filtering))];
    for (const link of links) link.external = publicOnly;
    if (role === "method") links[0].word = name;
    return joined(links);
  }
}
