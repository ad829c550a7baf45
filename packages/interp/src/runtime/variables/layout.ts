import type { Value } from "@tclts/core";
import type { Variable, VariableTable } from "./variable.ts";

/**
 * A frame's locals. Each has two entries from its slot on: its value while it is a plain one, and
 * its cell once it needs one. Locals that the layout got after the frame was made may be missing.
 */
export type Locals = (Value | Variable | undefined)[];

/** Where a variable of an extension's method is: in a table, or else in that of the call's receiver. */
export interface Member {
  readonly table: VariableTable | undefined;
  readonly key: string;
}

/** Names that a body uses without declaring them: of its namespace's variables, or of members. */
export type InstanceVariables = ReadonlySet<string> | ReadonlyMap<string, Member>;

/** A procedure that makes up names without end must not grow all its later frames. */
const MAX_NAMES = 128;

/** Where a procedure's frames keep each local. It grows as the body uses new names. */
export class Layout {
  readonly slots = new Map<string, number>();
  readonly names: string[] = [];
  readonly members: ReadonlyMap<string, Member> | undefined;
  private readonly shared: boolean[] = [];
  private readonly blank: Locals = [undefined, undefined];

  constructor(
    parameters: readonly { name: string }[],
    readonly instanceVariables: InstanceVariables | undefined,
  ) {
    this.members = instanceVariables instanceof Map ? instanceVariables : undefined;
    for (let index = 0; index < parameters.length; index++) {
      const { name } = parameters[index];
      // A repeated name keeps its first value, but its slot must still be taken.
      this.add(this.slots.has(name) ? `::${index}` : name, false);
    }
  }

  /** The slot of a name, given one if need be; -1 if it is no local's or there is no room. */
  slotFor(name: string): number {
    const slot = this.slots.get(name);
    if (slot !== undefined) return slot;
    if (name.includes("::")) return -1;
    const isShared = this.instanceVariables?.has(name) === true;
    return this.names.length < MAX_NAMES || isShared ? this.add(name, isShared) : -1;
  }

  nameAt(slot: number): string {
    return this.names[slot >> 1];
  }

  /** Whether a slot stands for an instance variable from the start. */
  isShared(slot: number): boolean {
    return this.shared[slot >> 1];
  }

  newLocals(): Locals {
    return this.blank.slice();
  }

  private add(name: string, isShared: boolean): number {
    const slot = 2 * this.names.length;
    if (!name.includes("::")) this.slots.set(name, slot);
    this.names.push(name);
    this.shared.push(isShared);
    if (slot > 0) this.blank.push(undefined, undefined);
    return slot;
  }
}
