import type { CharSet } from "./char-set.ts";
import type { Anchor, Node, NodeOf } from "./syntax.ts";

/** What lies on one side of a position: all that an anchor can ask about. */
export const EDGE = 0;
/** The left edge of a subject that begins in the middle of a line. */
export const CUT_EDGE = 1;
export const NEWLINE = 2;
export const WORD = 3;
export const OTHER = 4;

export function anchorHolds(anchor: Anchor, left: number, right: number): boolean {
  switch (anchor) {
    case "^":
      return left === EDGE;
    case "line^":
      return left === EDGE || left === NEWLINE;
    case "A":
      return left <= CUT_EDGE;
    case "$":
    case "Z":
      return right === EDGE;
    case "line$":
      return right === EDGE || right === NEWLINE;
    case "m":
      return left !== WORD && right === WORD;
    case "M":
      return left === WORD && right !== WORD;
    default:
      return ((left === WORD) !== (right === WORD)) === (anchor === "y");
  }
}

/** Consumes a member of `set`, or passes a `test`, or just branches. With no `next` it accepts. */
export interface NfaState {
  readonly id: number;
  readonly set: CharSet | undefined;
  readonly test: NodeOf<"anchor" | "lookahead"> | undefined;
  readonly next: NfaState[];
  /** The last traversal that came by. */
  visit: number;
}

/** Builds Thompson's automaton for `pattern`, or for its mirror image, and returns the start. */
export function buildNfa(pattern: Node, backward: boolean): NfaState {
  let count = 0;
  const state = (next: NfaState[], set?: CharSet, test?: NfaState["test"]): NfaState => ({
    id: count++,
    set,
    test,
    next,
    visit: 0,
  });

  function build(node: Node, next: NfaState): NfaState {
    let start = next;
    switch (node.kind) {
      case "set":
        return state([next], node.set);
      case "anchor":
      case "lookahead":
        return state([next], undefined, node);
      case "choice":
        return state(node.items.map((item) => build(item, next)));
      case "sequence":
        for (const item of backward ? node.items : node.items.toReversed()) {
          start = build(item, start);
        }
        return start;
      case "repeat": {
        let required = node.min;
        if (node.max === Infinity) {
          const loop = state([next]);
          loop.next.push(build(node.body, loop));
          start = required-- > 0 ? loop.next[1] : loop;
        } else {
          for (let i = required; i < node.max; i++) start = state([next, build(node.body, start)]);
        }
        while (required-- > 0) start = build(node.body, start);
        return start;
      }
      default:
        return build(node.body, next);
    }
  }
  return build(pattern, state([]));
}
