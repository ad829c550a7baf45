// Classes, their members and their objects, as data.
import type { Value } from "@tclts/core";
import {
  hashOrder,
  type Method,
  type ObjectHandle,
  type ObjectSpec,
  type Outcome,
} from "@tclts/interp/extension";
import { spellings, tailOf } from "./names.ts";
import type { Signature } from "./signature.ts";

export type Protection = "public" | "protected" | "private";

/** A body written in TypeScript. It runs in its caller's frame. */
export type NativeBody = (object: ItclObject, args: Value[], member: FunctionMember) => Outcome;

export interface Member {
  readonly owner: ItclClass;
  readonly name: string;
  readonly fullName: string;
  readonly protection: Protection;
}

export interface FunctionMember extends Member {
  readonly kind: "method" | "proc";
  /** The parameters that the class has declared, which every body must keep to. */
  readonly declared: Signature | undefined;
  signature: Signature | undefined;
  body: Value | undefined;
  native: NativeBody | undefined;
  /** A constructor's script for calling those of its bases. */
  init: Value | undefined;
  /** Made from `body` at the first call. */
  method: Method | undefined;
}

/** Something that has code to run when it is configured. */
export interface Configurable {
  readonly owner: ItclClass;
  config: Value | undefined;
  /** Made from `config` when that first runs. */
  method: Method | undefined;
}

export interface VariableMember extends Member, Configurable {
  readonly kind: "variable" | "common";
  readonly init: Value | undefined;
  /** A common's absolute name, or else the name in an object's namespace. */
  readonly key: string;
}

/** An option from Itk's `itk_option define`. */
export interface OptionMember extends Configurable {
  /** With its dash. */
  readonly name: string;
  readonly resourceName: string;
  readonly resourceClass: string;
  readonly init: Value;
}

/** What each way of writing a member's name means in a class. */
interface Resolution {
  readonly functions: Map<string, FunctionMember>;
  readonly variables: Map<string, VariableMember>;
  /** The keys of the variables that methods see, and of those that procs see. */
  readonly forMethods: Map<string, string>;
  readonly forProcs: Map<string, string>;
}

/** The values of a table in the order in which Itcl lists them. */
export function listed<Item>(table: ReadonlyMap<string, Item>): Item[] {
  return hashOrder(table.keys()).map((name) => table.get(name) as Item);
}

export class ItclClass {
  readonly name: string;
  bases: readonly ItclClass[] = [];
  /** Itself and all above it, in the order in which members are looked up. */
  heritage: readonly ItclClass[] = [this];
  readonly derived = new Set<ItclClass>();
  readonly functions = new Map<string, FunctionMember>();
  readonly variables = new Map<string, VariableMember>();
  readonly options = new Map<string, OptionMember>();
  /** The objects whose most specific class it is. */
  readonly objects = new Set<ItclObject>();
  /** How its objects' commands work. Made with the first of them. */
  spec: (ObjectSpec<ItclObject> & { methods: Map<string, Method> }) | undefined = undefined;
  /** The next number for `#auto`. */
  serial = 0;
  isDeleted = false;
  private resolution: Resolution | undefined = undefined;

  constructor(readonly fullName: string) {
    this.name = tailOf(fullName);
  }

  get resolved(): Resolution {
    this.resolution ??= this.resolve();
    return this.resolution;
  }

  isa(other: ItclClass): boolean {
    return this.heritage.includes(other);
  }

  /** Call after adding a member or a base. */
  membersChanged(): void {
    if (this.resolution === undefined) return;
    this.resolution = undefined;
    for (const member of this.functions.values()) member.method = undefined;
    this.bodiesChanged();
  }

  /** Has call sites look their methods up again. */
  bodiesChanged(): void {
    if (this.spec) this.spec.methods = new Map();
    for (const each of this.derived) each.bodiesChanged();
  }

  /** Whether code in this class may name a member without further ado. */
  sees(member: Member): boolean {
    return member.protection !== "private" || member.owner === this;
  }

  private resolve(): Resolution {
    const functions = this.byName(({ functions }) => functions);
    const variables = this.byName(({ variables }) => variables);
    const visible = [...variables].filter(([, member]) => this.sees(member));
    const keys = (entries: typeof visible) =>
      new Map(entries.map(([name, { key }]) => [name, key]));
    const commons = visible.filter(([, { kind }]) => kind === "common");
    return { functions, variables, forMethods: keys(visible), forProcs: keys(commons) };
  }

  private byName<Kind extends Member>(
    tableOf: (each: ItclClass) => Map<string, Kind>,
  ): Map<string, Kind> {
    const found = new Map<string, Kind>();
    for (const each of this.heritage)
      for (const member of tableOf(each).values())
        for (const name of spellings(member.fullName))
          if (!found.has(name)) found.set(name, member);
    return found;
  }
}

export class ItclObject {
  /** Set as soon as its command exists. */
  handle!: ObjectHandle;
  /** The classes whose constructors have started, until the object is complete. */
  constructed: Set<ItclClass> | undefined = new Set();
  state: "alive" | "destructing" | "destructed" = "alive";

  /** @param namespace - Where its variables are. */
  constructor(
    readonly type: ItclClass,
    readonly namespace: string,
  ) {}

  /** The absolute name of one of its variables. */
  variableName({ kind, key }: VariableMember): string {
    return kind === "common" ? key : `${this.namespace}::${key}`;
  }
}

/** Whether code in a class, or outside any, may use what `owner` has declared. */
export function mayAccess(
  { owner, protection }: Pick<Member, "owner" | "protection">,
  from: ItclClass | undefined,
): boolean {
  if (protection === "public") return true;
  return protection === "private" ? from === owner : from?.isa(owner) === true;
}

/** The same for a function. A base class may also call what overrides a protected method of its own. */
export function mayCall(member: FunctionMember, from: ItclClass | undefined): boolean {
  if (mayAccess(member, from)) return true;
  if (!from || member.protection === "private" || member.kind === "proc") return false;
  const own = from.resolved.functions.get(member.name);
  return member.owner.isa(from) && own?.kind === "method" && own.protection !== "private";
}
