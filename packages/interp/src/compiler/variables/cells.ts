import type { Procedure } from "../../runtime/procedure.ts";
import { instanceVariable, obtainVariable } from "../../runtime/variables/lookup.ts";
import { DETACHED, Variable } from "../../runtime/variables/variable.ts";
import type { Builder } from "../builder.ts";
import {
  assignNamed,
  bindVariable,
  elementName,
  findElement,
  obtainElement,
  readNamed,
  runCommand,
  runCommandNow,
  UNBOUND,
  writeNamed,
} from "../support.ts";
import type { Change, Place, Variables } from "./place.ts";

/** A large procedure uses few of its locals in any one call, so finds the rest on demand. */
const EAGER_LOCALS = 24;

/**
 * Variables in their frame's cells. The locals of a known procedure are got by position on entry.
 * The rest are found by name on first use, and again whenever they have been unset.
 */
export class Cells implements Variables {
  readonly framed = true;
  private readonly eager = new Map<string, string>();
  private readonly lazy = new Map<string, string>();
  /** Locals that may stand for a variable elsewhere, whose traces may therefore wait. */
  private readonly linked = new Set<string>();

  /**
   * @param procedure - The one whose variables the code always runs with, if any.
   * @param isGlobal - Whether it always runs with the global ones.
   */
  constructor(
    private readonly b: Builder,
    private readonly procedure: Procedure | undefined,
    private readonly isGlobal = false,
  ) {
    const parameters = b.isProcedure ? procedure?.parameters.length : 0;
    for (const name of [...(procedure?.layout.keys() ?? [])].slice(0, parameters)) {
      this.eager.set(name, `v${this.eager.size}`);
    }
  }

  linkable(name: string): string | undefined {
    this.linked.add(name);
    this.cell(name);
    return this.eager.get(name);
  }

  peek(place: Place): string {
    return `${this.target(place, findElement)}.value`;
  }

  read(place: Place): string {
    return `((w=${this.peek(place)})!==undefined?w:${this.b.call(readNamed, "I", ...this.words(place))})`;
  }

  write(place: Place, code: string, general?: (value: string) => string): string {
    const { b } = this;
    const value = b.temp();
    b.emit(`${value}=${code}`);
    const waits = !general && this.mayWait(place.name);
    const slow =
      general?.(value) ??
      b.call(waits ? assignNamed : writeNamed, "I", value, ...this.words(place));
    this.branch(
      `(c=${this.target(place, obtainElement)}).flags===0`,
      `c.value=${value}`,
      value,
      slow,
      waits,
    );
    return value;
  }

  change(place: Place, { apply, creates, command, args }: Change): string {
    const { b } = this;
    const value = b.temp();
    const test = creates
      ? `(c=${this.target(place, obtainElement)}).flags===0`
      : `(c=${this.target(place, findElement)}).value!==undefined`;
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
    this.branch(test, `${value}=c.value;c.value=${value}=${apply(value)}`, value, slow, waits);
    return value;
  }

  /** The code that makes the cells of a new frame, and that for the frame's `locals`. */
  create(parameters: readonly string[]): { code: string; locals: string } {
    const { b } = this;
    const slots: string[] = [];
    const code = this.declare((name, slot, local) => {
      slots[slot] = local;
      return slot >= parameters.length && this.isShared(name)
        ? b.call(instanceVariable, "ns", b.constant(name))
        : `new ${b.ref(Variable)}(${b.constant(name)},${parameters[slot]},undefined)`;
    });
    return { code, locals: `[${Array.from(slots, (slot) => slot ?? "undefined")}]` };
  }

  /** The code that fetches the cells of the existing frame `s`. */
  fetch(): string {
    const { b } = this;
    return this.declare((name, slot) =>
      b.isProcedure
        ? `s.locals[${slot}]`
        : `s.locals.length>${slot}&&s.locals[${slot}]||${b.call(obtainVariable, "s", b.constant(name), '""')}`,
    );
  }

  private declare(cell: (name: string, slot: number, local: string) => string): string {
    let code = "";
    for (const [name, local] of this.eager) {
      code += `const ${local}=${cell(name, this.procedure?.layout.get(name) as number, local)};`;
    }
    for (const local of this.lazy.values()) {
      if (local[0] === "g") code += `let ${local}=${this.b.ref(UNBOUND)};`;
    }
    return code;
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

  private mayWait(name: string): boolean {
    this.cell(name);
    return (
      !this.b.isProcedure || !this.eager.has(name) || this.linked.has(name) || this.isShared(name)
    );
  }

  private isShared(name: string): boolean {
    return this.procedure?.instanceVariables?.has(name) === true;
  }

  private words({ name, index }: Place): string[] {
    return index === undefined ? [this.b.constant(name)] : [this.b.constant(name), index];
  }

  private target({ name, index }: Place, element: typeof findElement): string {
    return index === undefined ? this.cell(name) : this.b.call(element, this.cell(name), index);
  }

  /** The code for the cell that a name leads to, or for one that fails the fast paths. */
  private cell(name: string): string {
    const { b, procedure, eager, lazy } = this;
    const isNew = !eager.has(name) && !lazy.has(name);
    if (isNew && procedure && !name.includes("::") && eager.size < EAGER_LOCALS) {
      if (!procedure.layout.has(name)) procedure.layout.set(name, procedure.layout.size);
      eager.set(name, `v${eager.size}`);
    } else if (isNew) {
      // An absolute name means the same in every call, so its cell outlives them.
      const absolute = this.isGlobal || name.startsWith("::");
      lazy.set(name, absolute ? `${b.ref({ cell: UNBOUND })}.cell` : `g${lazy.size}`);
    }
    const cell = lazy.get(name);
    if (cell === undefined) return `${eager.get(name)}.target`;
    return `(${cell}.flags&${DETACHED}?${cell}=${b.call(bindVariable, "s", b.constant(name))}:${cell}).target`;
  }
}
