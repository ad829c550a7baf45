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

function node(shape: Shape, inner: Node | undefined, traits: Partial<Traits>): Node {
  return {
    prefers: inner?.prefers ?? 0,
    holds: inner?.holds ?? 0,
    minWidth: inner?.minWidth ?? 0,
    maxWidth: inner?.maxWidth ?? 0,
    size: (inner?.size ?? 0) + 1,
    depth: (inner?.depth ?? 0) + 1,
    ...traits,
    ...shape,
  };
}

export function oneOf(set: CharSet): Node {
  return node({ kind: "set", set }, undefined, { minWidth: 1, maxWidth: 1 });
}

export function anchor(anchor: Anchor): Node {
  return node({ kind: "anchor", anchor }, undefined, {});
}

export function lookahead(body: Node, negated: boolean): Node {
  const traits = { prefers: 0, holds: 0, minWidth: 0, maxWidth: 0 };
  return node({ kind: "lookahead", body, negated }, body, traits);
}

export function group(body: Node, index: number): Node {
  return node({ kind: "group", body, index }, body, { holds: body.holds | CAPTURE });
}

export function backref(body: Node, index: number): Node {
  return node({ kind: "backref", body, index }, body, { prefers: 0, holds: BACKREF });
}

export function repeat(body: Node, min: number, max: number, prefers: number): Node {
  return node({ kind: "repeat", body, min, max }, body, {
    prefers: prefers || body.prefers,
    holds: prefers | body.holds,
    minWidth: body.minWidth * min,
    maxWidth: max && body.maxWidth && body.maxWidth * max,
    size: (body.size + 1) * (max === Infinity ? Math.max(min, 1) : max),
  });
}

function combine(kind: "sequence" | "choice", items: readonly Node[]): Node {
  if (items.length === 1) return items[0];
  const isChoice = kind === "choice";
  const prefers = isChoice ? LONGEST : 0;
  const minWidth = isChoice ? Infinity : 0;
  const all = node({ kind, items }, undefined, { prefers, holds: prefers, minWidth });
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
