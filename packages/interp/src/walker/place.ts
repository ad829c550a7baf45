import { asString, type Value } from "@tclts/core";
import type { Frame } from "../runtime/frame.ts";
import { isAbsolute, type Namespace } from "../runtime/namespace.ts";
import type { Getter, Step } from "../runtime/step.ts";
import { getVariable } from "../runtime/variables/access.ts";
import { cellAt, cellOf } from "../runtime/variables/locals.ts";
import { elementName, findInNamespace, findVariable } from "../runtime/variables/lookup.ts";
import {
  DETACHED,
  findElement,
  obtainElement,
  UNBOUND,
  type Variable,
} from "../runtime/variables/variable.ts";
import type { CommandNode, Word } from "../syntax/tree.ts";
import { joined, namedBy, partsOf, splitElement, textOf } from "../syntax/words.ts";
import { type Input, readCell } from "./input.ts";
import type { Operand, Planner } from "./planner.ts";
import { planConcat } from "./words.ts";

/** How a place finds its variable. */
const LOCAL = 0;
const INSTANCE = 1;
/** A variable of a namespace, whose name is a constant. */
const FIXED = 2;
/** `${ns}::name`: the operand is the namespace. */
const QUALIFIED = 3;
/** The operand is the name. */
const COMPUTED = 4;

/**
 * A variable or an element, as a command's word names it. Its operands are the part of the name
 * that is not constant and the index. Where it has no cell at hand it gives `UNBOUND`, and its user
 * goes by {@link fullName}.
 */
export class Place {
  /** Whether it is a local as a whole, which may have no cell. */
  readonly isLocal: boolean;
  partInput: Input | undefined = undefined;
  indexInput: Input | undefined = undefined;
  private cell = UNBOUND;
  /** Where `cell` was found from, unless the name is absolute. */
  private namespace: Namespace | undefined = undefined;
  private departures = 0;

  /** @param text - The name, or all that is constant of it. */
  constructor(
    private readonly kind: number,
    readonly text: string,
    readonly slot: number,
    readonly operands: readonly [part: Operand | undefined, index: Operand | undefined],
  ) {
    this.isLocal = kind === LOCAL && operands[1] === undefined;
  }

  /** Whether any cell that it finds is that of an absolute name, the same from every frame. */
  get isQualified(): boolean {
    return this.kind === QUALIFIED || (this.kind === FIXED && isAbsolute(this.text));
  }

  part(frame: Frame): Value {
    return this.partInput === undefined ? "" : this.partInput.get(frame);
  }

  index(frame: Frame): Value | undefined {
    return this.indexInput === undefined ? undefined : this.indexInput.get(frame);
  }

  /** The variable, or the array that holds the element. */
  variable(frame: Frame, part: Value): Variable {
    if (this.kind !== LOCAL) return this.elsewhere(frame, part);
    const cell = cellAt(frame, this.slot);
    return cell === undefined ? UNBOUND : cell.target;
  }

  find(frame: Frame, part: Value, index: Value | undefined): Variable {
    const variable = this.variable(frame, part);
    return index === undefined ? variable : findElement(variable, index);
  }

  /** The same, for a write. */
  obtain(frame: Frame, part: Value, index: Value | undefined): Variable {
    const variable = this.variable(frame, part);
    if (index !== undefined) return obtainElement(variable, index);
    if (variable.flags !== DETACHED || variable === UNBOUND) return variable;
    const current = variable.resolve();
    current.attach();
    return current;
  }

  fullName(part: Value, index: Value | undefined): string {
    const name =
      this.kind === QUALIFIED ? `${asString(part)}::${this.text}` : asString(part) + this.text;
    return index === undefined ? name : elementName(name, index);
  }

  private elsewhere(frame: Frame, part: Value): Variable {
    const { kind, cell } = this;
    if (kind === INSTANCE) return cellOf(frame.scope, this.slot).target;
    const { namespace } = frame;
    if (kind === FIXED) {
      const isCurrent =
        (cell.flags & DETACHED) === 0 &&
        (this.namespace === undefined || this.namespace === namespace) &&
        this.departures === namespace.root.departures;
      return isCurrent ? cell.target : this.bind(namespace);
    }
    const name = asString(part);
    if (kind === QUALIFIED)
      return namespace.root.byFullName(name)?.variables.entries.get(this.text)?.target ?? UNBOUND;
    return name.includes("(") ? UNBOUND : (findVariable(frame.scope, name)?.target ?? UNBOUND);
  }

  private bind(namespace: Namespace): Variable {
    const { text } = this;
    const found = findInNamespace(namespace, text);
    if (found === undefined) return UNBOUND;
    // A global variable seen from another namespace may be hidden by a new one at any time.
    const home = text.includes("::") ? namespace.locate(text)?.home : namespace;
    if (found.table === home?.variables) {
      this.cell = found;
      this.namespace = isAbsolute(text) ? undefined : namespace;
      this.departures = namespace.root.departures;
    }
    return found.target;
  }
}

function asName(word: Word | undefined): Operand | undefined {
  if (word?.kind !== "concat") return word;
  return { kind: "custom", plan: (p) => planConcat(p, word.parts, true) };
}

export function namedPlace({ layout }: Planner, name: string, index: Word | undefined): Place {
  const key = asName(index);
  if (layout === undefined || name.includes("::"))
    return new Place(FIXED, name, -1, [undefined, key]);
  const slot = layout.slotFor(name);
  if (slot < 0) return new Place(COMPUTED, "", -1, [{ kind: "constant", value: name }, key]);
  return new Place(layout.isShared(slot) ? INSTANCE : LOCAL, name, slot, [undefined, key]);
}

/** The place that a word names, if enough of it is spelled out to be of use. */
export function placeOf(p: Planner, word: Word): Place | undefined {
  const named = namedBy(word);
  if (named) return namedPlace(p, named.name, named.index);
  if (word.kind !== "concat") return undefined;
  const element = splitElement(word.parts);
  const parts = partsOf(element?.name ?? word);
  const index = asName(element?.index);
  const qualified = /^(.*[^:]|)::([^:()]+)$/s.exec(textOf(parts[parts.length - 1]));
  if (qualified) {
    const namespace = asName(joined("", parts.slice(0, -1), qualified[1]));
    return new Place(QUALIFIED, qualified[2], -1, [namespace, index]);
  }
  return element && new Place(COMPUTED, "", -1, [asName(element.name), index]);
}

/** Plans the operands of a place and then others, and the step that `make` builds from the latter. */
export function usingPlace(
  p: Planner,
  place: Place,
  others: readonly Operand[],
  make: (inputs: Input[]) => Step,
): Step {
  const part = place.operands[0];
  const index = place.operands[1];
  if (part === undefined && index === undefined) return p.using(others, make);
  const own = place.operands.filter((operand) => operand !== undefined);
  return p.using(own.concat(others), (inputs) => {
    if (part) place.partInput = inputs.shift();
    if (index) place.indexInput = inputs.shift();
    return make(inputs);
  });
}

export function planRead(p: Planner, name: string, index: Word | undefined): Step {
  const slot = index === undefined ? p.slotFor(name) : -1;
  return slot >= 0 ? readingLocal(p.node, slot) : planReadOf(p, namedPlace(p, name, index));
}

export function planReadOf(p: Planner, place: Place): Step {
  const { node } = p;
  if (place.isLocal) return readingLocal(node, place.slot);
  return usingPlace(p, place, [], () => reading(node, place));
}

function readingLocal(node: CommandNode | undefined, slot: number): Getter {
  return (frame) => (frame.locals[slot] as Value) ?? readCell(frame, slot, node);
}

function reading(node: CommandNode | undefined, place: Place): Getter {
  const { partInput, indexInput } = place;
  return (frame) => {
    const part = partInput === undefined ? "" : partInput.get(frame);
    const index = indexInput?.get(frame);
    const variable = place.variable(frame, part);
    const { value } = index === undefined ? variable : findElement(variable, index);
    if (value !== undefined) return value;
    frame.site = node;
    return getVariable(frame.interp, frame.scope, place.fullName(part, index));
  };
}
