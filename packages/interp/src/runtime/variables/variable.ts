import type { Value } from "@tclts/core";
import { asKey, type Key } from "@tclts/core/internal";
import type { Frame } from "../frame.ts";
import type { Namespace } from "../namespace.ts";
import { Table } from "../table.ts";
import type { Watchers } from "./traces.ts";

/** The variable stands for its `target`. */
export const LINK = 1;
export const ARRAY = 2;
/** The variable has `watchers`, who hold its value. */
export const TRACED = 4;
/** The variable is not in its `table`, which it joins when it is written. */
export const DETACHED = 8;

/**
 * A scalar, an array, an array element or a link.
 *
 * Fast paths rest on two rules: a defined `value` may simply be read or replaced, and a variable
 * without `flags` may simply be given one.
 *
 * Unsetting takes a variable out of its table even while links point to it. They find their way
 * back by name, so nothing needs to count references.
 */
export class Variable {
  value: Value | undefined;
  flags: number;
  /** Itself, unless it is a link. */
  target: Variable;
  elements: VariableTable | undefined;
  watchers: Watchers | undefined;
  readonly name: Key;
  /** Where it belongs; nowhere for a procedure's local. */
  readonly table: VariableTable | undefined;
  /** For a local, the frame whose it is. */
  readonly frame: Frame | undefined;

  constructor(name: Key, value?: Value, table?: VariableTable, frame?: Frame) {
    this.value = value;
    this.flags = table === undefined ? 0 : DETACHED;
    this.target = this;
    this.elements = undefined;
    this.watchers = undefined;
    this.name = name;
    this.table = table;
    this.frame = frame;
  }

  /** Its value, without firing traces. */
  get stored(): Value | undefined {
    return this.watchers === undefined ? this.value : this.watchers.value;
  }

  set stored(value: Value | undefined) {
    if (this.watchers === undefined) this.value = value;
    else this.watchers.value = value;
  }

  get exists(): boolean {
    return this.stored !== undefined || this.elements !== undefined;
  }

  get isLink(): boolean {
    return (this.flags & LINK) !== 0;
  }

  get isElement(): boolean {
    return this.table?.owner instanceof Variable;
  }

  /** The namespace that holds it, or holds its array. */
  get namespace(): Namespace | undefined {
    const owner = this.table?.owner;
    return owner instanceof Variable ? owner.namespace : owner;
  }

  /** The variable that reading or writing this one would reach. */
  resolve(): Variable {
    if ((this.flags & (LINK | DETACHED)) === 0) return this;
    if (this.isLink) {
      this.target = this.target.resolve();
      return this.target;
    }
    return this.table?.entries.get(this.name)?.resolve() ?? this;
  }

  /** Puts it in its table, so that it is found by name. It must be resolved. */
  attach(): void {
    if ((this.flags & DETACHED) === 0) return;
    const table = this.table as VariableTable;
    if (table.dead) return;
    this.flags &= ~DETACHED;
    table.entries.set(this.name, this);
    table.listing = undefined;
    if (table.entries.size > table.peak) table.notePeak();
  }

  /** Takes it out of its table if nothing is left of it. */
  tidy(): void {
    if (this.flags !== 0 || this.value !== undefined || this.table === undefined) return;
    this.flags = DETACHED;
    this.table.entries.delete(this.name);
    this.table.listing = undefined;
  }

  /** Makes it an array if it is not one. It must be resolved, and not a scalar. */
  makeArray(): VariableTable {
    if (this.elements === undefined) {
      this.attach();
      this.flags |= ARRAY;
      this.elements = new VariableTable(this);
    }
    return this.elements;
  }
}

/** A cell that fails every fast path. It is never written. */
export const UNBOUND = new Variable("");
UNBOUND.flags = DETACHED;

/** The cell of an existing element of an untraced array, or else {@link UNBOUND}. */
export function findElement(array: Variable, index: Value): Variable {
  if (array.flags !== ARRAY) return UNBOUND;
  const element = (array.elements as VariableTable).entries.get(asKey(index));
  return element === undefined ? UNBOUND : element;
}

/** The cell of an element of an untraced array, about to be written. */
export function obtainElement(array: Variable, index: Value): Variable {
  if (array.flags !== ARRAY) return UNBOUND;
  const table = array.elements as VariableTable;
  const key = asKey(index);
  const known = table.entries.get(key);
  if (known !== undefined) return known;
  const element = new Variable(key, undefined, table);
  element.attach();
  return element;
}

/** The variables of a namespace or the elements of an array. Some may not `exist`. */
export class VariableTable {
  readonly entries = new Table<Key, Variable>();
  /** The most entries it ever had, which decides their order in Tcl. */
  peak = 0;
  /** Its entries at each time that Tcl would have enlarged it, which decide their order too. */
  generations: Variable[][] | undefined = undefined;
  /** Whether its array or namespace is gone. */
  dead = false;
  /** What the `array` command has worked out, for as long as no entry comes or goes. */
  listing: unknown = undefined;

  constructor(readonly owner: Namespace | Variable | undefined) {}

  notePeak(): void {
    this.peak = this.entries.size;
    if (this.peak !== 12 << (2 * (this.generations?.length ?? 0))) return;
    this.generations = [...(this.generations ?? []), this.entries.values()];
  }

  /** The entry with this name, or else a new one that joins the table when it is written. */
  obtain(name: Key): Variable {
    const entry = this.entries.get(name);
    return entry !== undefined ? entry : new Variable(name, undefined, this);
  }
}
