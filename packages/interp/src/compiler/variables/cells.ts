import type { Procedure } from "../../runtime/procedure.ts";
import { readLocal } from "../../runtime/variables/access.ts";
import type { Layout } from "../../runtime/variables/layout.ts";
import { cellOf, makeRoom } from "../../runtime/variables/locals.ts";
import { bindVariable, elementName } from "../../runtime/variables/lookup.ts";
import { DETACHED, findElement, obtainElement, UNBOUND } from "../../runtime/variables/variable.ts";
import type { Builder } from "../builder.ts";
import { assignNamed, readNamed, runCommand, runCommandNow, writeNamed } from "../support.ts";
import type { Change, Place, Variables } from "./place.ts";

/**
 * Variables in their frame. The locals of a known procedure are got by slot, from `V`.
 * The rest are found by name on first use, and again whenever they have been unset.
 */
export class Cells implements Variables {
  readonly framed = true;
  private readonly layout: Layout | undefined;
  private lastSlot = -1;
  private readonly named = new Map<string, string>();
  /** Locals that may stand for a variable elsewhere, whose traces may therefore wait. */
  private readonly linked = new Set<string>();

  /**
   * @param procedure - The one whose variables the code always runs with, if any.
   * @param isGlobal - Whether it always runs with the global ones.
   */
  constructor(
    private readonly b: Builder,
    procedure: Procedure | undefined,
    private readonly isGlobal = false,
  ) {
    this.layout = procedure?.layout;
  }

  linkable(name: string): number {
    this.linked.add(name);
    return this.slotOf(name);
  }

  peek(place: Place): string {
    const slot = this.plainSlot(place);
    if (slot >= 0) return `(V[${slot}]??V[${slot + 1}]?.target.value)`;
    return `${this.target(place, findElement)}.value`;
  }

  read(place: Place): string {
    const { b } = this;
    const slot = this.plainSlot(place);
    if (slot >= 0) return `(V[${slot}]??${b.call(readLocal, "s", `${slot}`)})`;
    return `(${this.peek(place)}??${b.call(readNamed, "I", ...this.words(place))})`;
  }

  write(place: Place, code: string, general?: (value: string) => string): string {
    const { b } = this;
    const value = b.temp();
    b.emit(`${value}=${code}`);
    const waits = !general && this.mayWait(place.name);
    const slow =
      general?.(value) ??
      b.call(waits ? assignNamed : writeNamed, "I", value, ...this.words(place));
    const { test, store } = this.access(place, true);
    this.branch(test, store(value), value, slow, waits);
    return value;
  }

  change(place: Place, { apply, creates, command, args }: Change): string {
    const { b } = this;
    const value = b.temp();
    const name =
      place.index === undefined
        ? b.constant(place.name)
        : b.call(elementName, ...this.words(place));
    const waits = this.mayWait(place.name);
    const slow = b.call(
      waits ? runCommand : runCommandNow,
      "I",
      b.ref(command),
      `[${[name, ...args]}]`,
    );
    const { test, current, store } = this.access(place, creates);
    const fast = `${value}=${current};${value}=${apply(value)};${store(value)}`;
    this.branch(test, fast, value, slow, waits);
    return value;
  }

  /** The code for the `locals` of a new frame. */
  initialLocals(parameters: readonly string[]): string {
    const { b, layout } = this;
    const count = layout?.names.length ?? 0;
    // For a few, a literal is quicker than a copy.
    if (count > 0 && count <= 8)
      return `[${Array.from({ length: count }, (_, at) => `${parameters[at] ?? "void 0"},void 0`)}]`;
    const stores = parameters.map((code, index) => `V[${2 * index}]=${code},`).join("");
    return `(V=${b.ref(layout)}.newLocals(),${stores}V)`;
  }

  /** The code that gets at the variables of the existing frame `s`. */
  fetch(): string {
    const cells = [...this.named.values()].filter((cell) => cell[0] === "g");
    const { b, lastSlot } = this;
    const short = !b.isProcedure && lastSlot >= 0;
    const locals = short ? b.call(makeRoom, "s.locals", `${lastSlot}`) : "s.locals";
    return `var V=${locals}${cells.map((cell) => `,${cell}=${this.b.ref(UNBOUND)}`).join("")};`;
  }

  /** The code for whether a place may simply be written, which leaves its cell in `c`, and for doing so. */
  private access(place: Place, creates: boolean) {
    const slot = this.plainSlot(place);
    if (slot < 0) {
      const cell = `(c=${this.target(place, creates ? obtainElement : findElement)})`;
      const test = creates ? `${cell}.flags===0` : `${cell}.value!==undefined`;
      return { test, current: "c.value", store: (value: string) => `c.value=${value}` };
    }
    const plain = `(c=V[${slot + 1}])===undefined`;
    return {
      test: creates
        ? `${plain}||(c=c.target).flags===0`
        : `(${plain}?V[${slot}]:(c=c.target).value)!==undefined`,
      current: `c===undefined?V[${slot}]:c.value`,
      store: (value: string) => `if(c===undefined)V[${slot}]=${value};else c.value=${value}`,
    };
  }

  private branch(test: string, fast: string, value: string, slow: string, waits: boolean): void {
    const { b } = this;
    if (waits)
      b.when(
        test,
        () => b.emit(fast),
        () => b.emit(`${value}=${b.site(slow)}`),
      );
    else b.emit(`if(${test}){${fast}}else ${value}=${slow}`);
  }

  private slotOf(name: string): number {
    const slot = this.layout?.slotFor(name) ?? -1;
    this.lastSlot = Math.max(this.lastSlot, slot);
    return slot;
  }

  private expectsCell(name: string): boolean {
    const slot = this.slotOf(name);
    return slot < 0 || this.linked.has(name) || this.layout?.isShared(slot) === true;
  }

  /** The slot of a scalar local that is likely to have no cell, or -1. */
  private plainSlot({ name, index }: Place): number {
    return index !== undefined || this.expectsCell(name) ? -1 : this.slotOf(name);
  }

  private mayWait(name: string): boolean {
    return !this.b.isProcedure || this.expectsCell(name);
  }

  private words({ name, index }: Place): string[] {
    return index === undefined ? [this.b.constant(name)] : [this.b.constant(name), index];
  }

  private target({ name, index }: Place, element: typeof findElement): string {
    return index === undefined ? this.cell(name) : this.b.call(element, this.cell(name), index);
  }

  /** The code for the cell that a name leads to, or for one that fails the fast paths. */
  private cell(name: string): string {
    const { b, named } = this;
    const slot = this.slotOf(name);
    if (slot >= 0) return `(V[${slot + 1}]??${b.call(cellOf, "s", `${slot}`)}).target`;
    if (!named.has(name)) {
      // An absolute name means the same in every call, so its cell outlives them.
      const absolute = this.isGlobal || name.startsWith("::");
      named.set(name, absolute ? `${b.ref({ cell: UNBOUND })}.cell` : `g${named.size}`);
    }
    const cell = named.get(name);
    return `(${cell}.flags&${DETACHED}?${cell}=${b.call(bindVariable, "s", b.constant(name))}:${cell}).target`;
  }
}
