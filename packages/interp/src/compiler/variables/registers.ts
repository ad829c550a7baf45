import { double, type Value } from "@tclts/core";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Procedure } from "../../runtime/procedure.ts";
import { read, setPlainly, write } from "../../runtime/variables/access.ts";
import { valueAt } from "../../runtime/variables/locals.ts";
import { findVariable, obtainVariable, plainSlot } from "../../runtime/variables/lookup.ts";
import { DETACHED, Variable } from "../../runtime/variables/variable.ts";
import { type Builder, NEEDS_FRAME } from "../builder.ts";
import type { Change, Place, Variables } from "./place.ts";

/** Scalars in JavaScript variables, for code during which nothing else can look at them. */
export class Registers implements Variables {
  readonly framed = false;
  private readonly registers = new Map<string, string>();
  /** A method's instance variables, which stay in their cells in the object's namespace. */
  private readonly cells = new Map<string, string>();

  /** The variables that this pass has seen being given doubles in a loop. */
  readonly doubles: string[] = [];

  /**
   * @param unboxable - Variables that keep their doubles in the array `D`, where these take no
   * allocation. Their registers hold `null` meanwhile.
   * @param procedure - The one being compiled, if it is not just a loop.
   */
  constructor(
    private readonly b: Builder,
    private readonly unboxable: readonly string[],
    private readonly procedure?: Procedure,
  ) {
    for (const name of procedure?.layout.names.slice(0, procedure.parameters.length) ?? []) {
      this.registers.set(name, `x${this.registers.size}`);
    }
  }

  get names(): string[] {
    return [...this.registers.keys()];
  }

  /** Whether the code should be compiled again, with `doubles` unboxable. */
  get needsSecondPass(): boolean {
    return this.unboxable.length === 0 && this.doubles.length > 0;
  }

  /** The code for an array of all values. */
  get values(): string {
    return `[${this.names.map((name) => this.peek({ name }))}]`;
  }

  /** The code for whether an instance variable is one that only a framed method can use. */
  get obstacle(): string {
    const flags = [...this.cells.values()].map((cell) => `${cell}.flags`).join("|");
    return flags && `(${flags})!==0&&((${flags})!==${DETACHED}||ns.variables.dead)`;
  }

  declare(initial: (index: number) => string): string {
    const registers = [...this.registers.values()].map(
      (register, index) => `let ${register}=${initial(index)};`,
    );
    const cells = [...this.cells].map(([name, cell]) => `const ${cell}=${this.obtain(name)};`);
    const doubles = this.unboxable.length > 0 ? `const D=[${this.unboxable.map(() => 0.5)}];` : "";
    return [...registers, ...cells, doubles].join("");
  }

  private obtain(name: string): string {
    const { b } = this;
    const member = this.procedure?.layout.members?.get(name);
    if (member === undefined) return `ns.variables.obtain(${b.constant(name)})`;
    const table = member.table ? b.ref(member.table) : "context.variables";
    return `${table}.obtain(${b.constant(member.key)})`;
  }

  linkable(): never {
    throw NEEDS_FRAME;
  }

  unboxed(name: string, double: string): string | undefined {
    const { b, doubles } = this;
    const inLoop = b.jumpTargets.length > 0;
    if (inLoop && this.register({ name })[0] === "x" && !doubles.includes(name)) doubles.push(name);
    const index = this.unboxable.indexOf(name);
    return index < 0 ? undefined : `(D[${index}]=${double},null)`;
  }

  unboxing(
    name: string,
    ifDouble: (double: string) => string,
    otherwise: (value: string) => string,
  ): string | undefined {
    const index = this.unboxable.indexOf(name);
    // The first pass only notes which variables get doubles, copies included.
    if (index < 0 && !(this.needsSecondPass && this.doubles.includes(name))) return undefined;
    const register = this.register({ name });
    return `(${register}===null?${ifDouble(`D[${index}]`)}:${otherwise(register)})`;
  }

  peek(place: Place): string {
    const register = this.register(place);
    const box = (code: string): string => this.b.call(double, code);
    return this.unboxing(place.name, box, () => register) ?? register;
  }

  private register({ name, index }: Place): string {
    const { registers, cells, procedure } = this;
    if (index !== undefined) throw NEEDS_FRAME;
    if (!registers.has(name)) {
      if (procedure && name.includes("::")) throw NEEDS_FRAME;
      if (procedure?.layout.instanceVariables?.has(name)) {
        if (!cells.has(name)) cells.set(name, `m${cells.size}`);
        return `${cells.get(name)}.stored`;
      }
      registers.set(name, `x${registers.size}`);
    }
    return registers.get(name) as string;
  }

  read(place: Place): string {
    const { b } = this;
    return `(${this.register(place)}!==undefined?${this.peek(place)}:${b.call(readUnset, "I", b.constant(place.name))})`;
  }

  write(place: Place, code: string): string {
    this.b.emit(`${this.register(place)}=${code}`);
    const cell = this.cells.get(place.name);
    if (cell) this.b.emit(`${cell}.attach()`);
    return this.peek(place);
  }

  change(place: Place, { apply, creates }: Change): string {
    const current = creates ? this.peek(place) : this.read(place);
    const isRegister = creates && !this.unboxable.includes(place.name);
    return this.write(place, apply(isRegister ? current : this.b.hold(current)));
  }
}

function readUnset(interp: Interpreter, name: string): Value {
  return read(interp, new Variable(name), name, undefined);
}

/** Whether names mean distinct scalars, which nothing watches, so that a loop may keep them apart. */
export function canLoad(scope: Frame, names: readonly string[]): boolean {
  const seen = new Set<unknown>();
  return names.every((name) => {
    if (plainSlot(scope, name) >= 0) return true;
    const variable = findVariable(scope, name)?.resolve();
    if (variable === undefined) return !name.includes("::");
    return variable.flags === 0 && !seen.has(variable) && seen.add(variable);
  });
}

export function load(scope: Frame, names: readonly string[]): (Value | undefined)[] {
  return names.map((name) => {
    const slot = plainSlot(scope, name);
    return slot >= 0 ? valueAt(scope, slot) : findVariable(scope, name)?.resolve().stored;
  });
}

/** Puts back what a loop has changed. */
export function spill(
  interp: Interpreter,
  scope: Frame,
  names: readonly string[],
  values: readonly (Value | undefined)[],
): void {
  names.forEach((name, index) => {
    const value = values[index];
    if (value === undefined || setPlainly(scope, name, value)) return;
    const found = obtainVariable(scope, name, "set");
    if (found.resolve().stored !== value) write(interp, found, name, undefined, value);
  });
}
