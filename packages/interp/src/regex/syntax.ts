import type { CharSet } from "./char-set.ts";

/** Bits of {@link Traits.holds}; the first two are also the values of {@link Traits.prefers}. */
export const LONGEST = 1;
export const SHORTEST = 2;
export const CAPTURE = 4;
export const BACKREF = 8;

/** Zero-width tests, named by their escapes; `^` and `$` have a variant for line mode. */
export type Anchor = "^" | "$" | "line^" | "line$" | "A" | "Z" | "m" | "M" | "y" | "Y";

type Shape =
  | { kind: "set"; set: CharSet }
  | { kind: "anchor"; anchor: Anchor }
  | { kind: "lookahead"; body: Node; negated: boolean }
  | { kind: "sequence" | "choice"; items: readonly Node[] }
  | { kind: "group"; body: Node; index: number }
  /** `body` is the group referred to: automata match that in place of the reference. */
  | { kind: "backref"; body: Node; index: number }
  | { kind: "repeat"; body: Node; min: number; max: number };

interface Traits {
  /** LONGEST, SHORTEST or 0 for no preference. */
  prefers: number;
  /** Every preference, capture and back-reference found inside. */
  holds: number;
  minWidth: number;
  maxWidth: number;
  /** About how many automaton states it takes, and how deep it nests. */
  size: number;
  depth: number;
}

/** A parsed pattern or a part of one. */
export type Node = Shape & Traits;
export type NodeOf<Kind> = Node & { kind: Kind };

type Fields = Partial<
  Record<"set" | "anchor" | "negated" | "items" | "index" | "min" | "max", unknown>
>;

/** Traits start as those of `body`. Every node gets every field, so that all share one layout. */
function node(kind: Node["kind"], body: Node | undefined, fields: Fields): Node {
  return {
    kind,
    body,
    set: fields.set,
    anchor: fields.anchor,
    negated: fields.negated,
    items: fields.items,
    index: fields.index,
    min: fields.min,
    max: fields.max,
    prefers: body?.prefers ?? 0,
    holds: body?.holds ?? 0,
    minWidth: body?.minWidth ?? 0,
    maxWidth: body?.maxWidth ?? 0,
    size: (body?.size ?? 0) + 1,
    depth: (body?.depth ?? 0) + 1,
  } as Node;
}

export function oneOf(set: CharSet): Node {
  const made = node("set", undefined, { set });
  made.minWidth = made.maxWidth = 1;
  return made;
}

export function anchor(anchor: Anchor): Node {
  return node("anchor", undefined, { anchor });
}

export function lookahead(body: Node, negated: boolean): Node {
  const made = node("lookahead", body, { negated });
  made.prefers = made.holds = made.minWidth = made.maxWidth = 0;
  return made;
}

export function group(body: Node, index: number): Node {
  const made = node("group", body, { index });
  made.holds |= CAPTURE;
  return made;
}

export function backref(body: Node, index: number): Node {
  const made = node("backref", body, { index });
  made.prefers = 0;
  made.holds = BACKREF;
  return made;
}

export function repeat(body: Node, min: number, max: number, prefers: number): Node {
  const made = node("repeat", body, { min, max });
  made.prefers = prefers || body.prefers;
  made.holds |= prefers;
  made.minWidth *= min;
  made.maxWidth &&= max && body.maxWidth * max;
  made.size *= max === Infinity ? Math.max(min, 1) : max;
  return made;
}

export function hasItems(node: Node): node is NodeOf<"sequence" | "choice"> {
  return node.kind === "sequence" || node.kind === "choice";
}

function combine(kind: "sequence" | "choice", items: readonly Node[]): Node {
  if (items.length === 1) return items[0];
  const isChoice = kind === "choice";
  const all = node(kind, undefined, { items });
  if (isChoice) {
    all.prefers = all.holds = LONGEST;
    all.minWidth = Infinity;
  }
  for (const item of items) {
    all.prefers ||= item.prefers;
    all.holds |= item.holds;
    all.minWidth = isChoice ? Math.min(all.minWidth, item.minWidth) : all.minWidth + item.minWidth;
    all.maxWidth = isChoice ? Math.max(all.maxWidth, item.maxWidth) : all.maxWidth + item.maxWidth;
    all.size += item.size;
    all.depth = Math.max(all.depth, item.depth + 1);
  }
  return all;
}

export function sequence(items: readonly Node[]): Node {
  return combine("sequence", items);
}

export function choice(items: readonly Node[]): Node {
  return combine("choice", items);
}

/** Whether a match can begin only where the subject does. */
export function isAnchored(pattern: Node): boolean {
  switch (pattern.kind) {
    case "anchor":
      return pattern.anchor === "^" || pattern.anchor === "A";
    case "sequence":
      return pattern.items.length > 0 && isAnchored(pattern.items[0]);
    case "choice":
      return pattern.items.every(isAnchored);
    default:
      return pattern.kind === "group" && isAnchored(pattern.body);
  }
}
