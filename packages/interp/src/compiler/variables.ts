import { asString } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import type { Command } from "../runtime/command.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { variableNamed } from "../syntax/parser.ts";
import type { Word } from "../syntax/tree.ts";
import { instanceVariable } from "../variables/lookup.ts";
import { DETACHED, Variable } from "../variables/variable.ts";
import type { Builder } from "./builder.ts";
import {
  assignNamed,
  bindVariable,
  elementName,
  findElement,
  obtainElement,
  readNamed,
  readUnset,
  runCommand,
  runCommandNow,
  UNBOUND,
  writeNamed,
} from "./support.ts";

/** A large procedure uses few of its locals in any one call, so makes the rest on demand. */
const EAGER_LOCALS = 24;

/** A variable, or an element whose index is already evaluated. */
export interface Place {
  name: string;
  index?: string;
}

/** How a command changes a variable. */
export interface Change {
  /** The code for the new value, given that for the old. */
  apply(current: string): string;
  /** Whether `apply` takes `undefined` for a variable without a value. */
  creates: boolean;
  /** The command itself, and the code for its arguments after the variable's name. */
  command: Command;
  args: string[];
}

/** The name and index of the variable that a word names, if the name is plain to see. */
export function namedBy(word: Word): { name: string; index: Word | undefined } | undefined {
  if (word.kind === "constant") return variableNamed(asString(word.value));
  if (word.kind !== "concat") return undefined;
  const [head, tail] = [word.parts[0], word.parts[word.parts.length - 1]].map((part) =>
    part.kind === "constant" ? asString(part.value) : "",
  );
  const open = head.indexOf("(");
  if (open < 0 || !tail.endsWith(")")) return undefined;
  const text = (value: string): Word[] =>
    value ? [{ kind: "constant", value: asKey(value) }] : [];
  const parts = [
    ...text(head.slice(open + 1)),
    ...word.parts.slice(1, -1),
    ...text(tail.slice(0, -1)),
  ];
  return {
    name: head.slice(0, open),
    index: parts.length === 1 ? parts[0] : { kind: "concat", parts },
  };
}

/**
 * Where a unit keeps variables:
 * - A procedure that nothing can look into has no frame, and keeps them in JavaScript variables.
 * - Any other procedure makes its locals' cells on entry.
 * - The rest are found by name on first use, and again whenever they have been unset.
 */
export class Variables {
  private readonly plain = new Map<string, string>();
  private readonly eager = new Map<string, string>();
  private readonly lazy = new Map<string, string>();
  /** Locals that may stand for a variable elsewhere, whose traces may therefore wait. */
  private readonly linked = new Set<string>();

  constructor(
    private readonly b: Builder,
    private readonly procedure: Procedure | undefined,
    readonly framed: boolean,
  ) {
    for (const name of procedure?.layout.keys() ?? []) {
      if (this.plain.size + this.eager.size === procedure?.parameters.length) break;
      if (framed) this.eager.set(name, `v${this.eager.size}`);
      else this.plain.set(name, `x${this.plain.size}`);
    }
  }

  /** The code for the cell of a local made on entry, which a command is about to link. */
  linkable(name: string): string | undefined {
    this.b.needFrame();
    this.linked.add(name);
    this.cell(name);
    return this.eager.get(name);
  }

  /** The code for a value if it is at hand, or else `undefined`. It has no effects. */
  peek({ name, index }: Place): string {
    if (index === undefined) return this.framed ? `${this.cell(name)}.value` : this.local(name);
    return `${this.b.call(findElement, this.cell(name), index)}.value`;
  }

  read(place: Place): string {
    const { b } = this;
    const name = b.constant(place.name);
    const slow = this.framed
      ? b.call(readNamed, "I", ...this.words(place))
      : b.call(readUnset, "I", name);
    return `((w=${this.peek(place)})!==undefined?w:${slow})`;
  }

  /** Emits a write, and returns the code for the variable's value after it. */
  write(place: Place, code: string, general?: (value: string) => string): string {
    const { b } = this;
    if (!this.framed && place.index === undefined) {
      b.emit(`${this.local(place.name)}=${code}`);
      return this.local(place.name);
    }
    const value = b.temp();
    b.emit(`${value}=${code}`);
    const waits = !general && this.mayWait(place.name);
    const slow =
      general?.(value) ??
      b.call(waits ? assignNamed : writeNamed, "I", value, ...this.words(place));
    this.branch(`(c=${this.target(place)}).flags===0`, `c.value=${value}`, value, slow, waits);
    return value;
  }

  /** Emits a change, and returns the code for the new value. */
  change(place: Place, { apply, creates, command, args }: Change): string {
    const { b } = this;
    const name = b.constant(place.name);
    if (!this.framed && place.index === undefined) {
      return this.write(place, apply(creates ? this.local(place.name) : b.hold(this.read(place))));
    }
    const value = b.temp();
    const test = creates
      ? `(c=${this.target(place)}).flags===0`
      : `(c=${this.target(place, findElement)}).value!==undefined`;
    const fullName = place.index === undefined ? name : b.call(elementName, name, place.index);
    const waits = this.mayWait(place.name);
    const slow = b.call(
      waits ? runCommand : runCommandNow,
      "I",
      b.ref(command),
      `[${[fullName, ...args]}]`,
    );
    const fast = `${value}=c.value;c.value=${value}=${apply(value)}`;
    this.branch(test, fast, value, slow, waits);
    return value;
  }

  /** Declares the variables. On entry, `initial` has the code for each parameter's value. */
  declare(initial?: readonly string[]): { code: string; locals: string } {
    const { b, procedure } = this;
    const slots: string[] = [];
    let code = "";
    this.plainLocals.forEach((local, index) => {
      code += `let ${local}=${initial ? initial[index] : `S.locals[${index}]`};`;
    });
    for (const [name, local] of this.eager) {
      const slot = procedure?.layout.get(name) as number;
      const shared = slot >= (initial?.length ?? 0) && procedure?.instanceVariables?.has(name);
      const made = shared
        ? b.call(instanceVariable, "ns", b.constant(name))
        : `new ${b.ref(Variable)}(${b.constant(name)},${initial?.[slot]},undefined)`;
      code += `const ${local}=${initial ? made : `f.locals[${slot}]`};`;
      slots[slot] = local;
    }
    for (const local of this.lazy.values()) {
      if (local[0] === "g") code += `let ${local}=${b.ref(UNBOUND)};`;
    }
    return { code, locals: `[${Array.from(slots, (slot) => slot ?? "undefined")}]` };
  }

  /** The JavaScript variables that hold values which no frame does. */
  get plainLocals(): string[] {
    return [...this.plain.values()];
  }

  private branch(test: string, fast: string, value: string, slow: string, waits: boolean): void {
    const { b } = this;
    if (!waits) b.emit(`if(${test}){${fast}}else ${value}=${slow}`);
    else
      b.when(
        test,
        () => b.emit(fast),
        () => b.emit(`${value}=${b.site(slow)}`),
      );
  }

  private mayWait(name: string): boolean {
    this.cell(name);
    return !this.eager.has(name) || this.linked.has(name) || this.isShared(name);
  }

  private isShared(name: string): boolean {
    return this.procedure?.instanceVariables?.has(name) === true;
  }

  private words({ name, index }: Place): string[] {
    return index === undefined ? [this.b.constant(name)] : [this.b.constant(name), index];
  }

  private target({ name, index }: Place, element = obtainElement): string {
    return index === undefined ? this.cell(name) : this.b.call(element, this.cell(name), index);
  }

  private local(name: string): string {
    if (name.includes("::") || (this.isShared(name) && !this.plain.has(name))) this.b.needFrame();
    if (!this.plain.has(name)) this.plain.set(name, `x${this.plain.size}`);
    return this.plain.get(name) as string;
  }

  /** The code for the cell that a name leads to, or for one that fails the fast paths. */
  private cell(name: string): string {
    const { b, procedure, eager, lazy } = this;
    b.needFrame();
    const isNew = !eager.has(name) && !lazy.has(name);
    if (isNew && procedure && !name.includes("::") && eager.size < EAGER_LOCALS) {
      if (!procedure.layout.has(name)) procedure.layout.set(name, procedure.layout.size);
      eager.set(name, `v${eager.size}`);
    } else if (isNew) {
      // An absolute name means the same in every call, so its cell outlives them.
      lazy.set(name, name.startsWith("::") ? `${b.ref({ cell: UNBOUND })}.cell` : `g${lazy.size}`);
    }
    const cell = lazy.get(name);
    if (cell === undefined) return `${eager.get(name)}.target`;
    return `(${cell}.flags&${DETACHED}?${cell}=${b.call(bindVariable, "s", b.constant(name))}:${cell}).target`;
  }
}
