import { foldCase } from "@tclts/core/internal";
import type { Automata, Subject } from "./dfa.ts";
import {
  BACKREF,
  CAPTURE,
  LONGEST,
  type Node,
  type NodeOf,
  repeat,
  SHORTEST,
  sequence,
} from "./syntax.ts";

const BOTH_PREFERENCES = LONGEST | SHORTEST;

/** A sequence cut in two. The head's preference decides where the text is cut. */
interface Cut {
  readonly head: Node;
  readonly tail: Node;
}

const cuts = new WeakMap<Node, Cut>();

/**
 * Leading items that capture nothing and agree in preference compete for text as one;
 * any other item competes alone.
 */
function cutSequence(items: readonly Node[]): Cut {
  let holds = 0;
  const firstApart = items.findIndex((item) => {
    holds |= item.holds;
    return holds >= BOTH_PREFERENCES;
  });
  const count = Math.max(firstApart, 1);
  return { head: sequence(items.slice(0, count)), tail: sequence(items.slice(count)) };
}

/** Only the last round of a repetition captures; the rounds before it compete as one. */
function cutRepeat({ body, min, max, prefers }: NodeOf<"repeat">): Cut {
  const head = repeat(body, Math.max(min - 1, 0), max - 1, prefers);
  head.holds = 0;
  return { head, tail: body };
}

function cutOf(node: NodeOf<"sequence" | "choice" | "repeat">): Cut {
  let cut = cuts.get(node);
  if (!cut) {
    cut = node.kind === "repeat" ? cutRepeat(node) : cutSequence(node.items);
    cuts.set(node, cut);
  }
  return cut;
}

/**
 * Shares a stretch of text out among the parts of a pattern, to find its captures and check
 * its back-references. Each method is given a stretch that the node's automaton accepts.
 */
export class Dissector {
  /** Start and end of each group, -1 for one that took no part. */
  readonly spans: number[] = [];
  /** The groups set so far, so that a failed try can be undone. */
  private readonly trail: number[] = [];

  constructor(
    private readonly automata: Automata,
    private readonly subject: Subject,
    groupCount: number,
    private readonly nocase: boolean,
  ) {
    for (let i = 0; i <= groupCount; i++) this.spans.push(-1, -1);
  }

  /** Sets the captures inside `node`. If a back-reference fails, sets none and returns false. */
  dissect(node: Node, start: number, end: number): boolean {
    if (node.holds < CAPTURE) return true;
    switch (node.kind) {
      case "group":
        if (!this.dissect(node.body, start, end)) return false;
        this.spans[2 * node.index] = start;
        this.spans[2 * node.index + 1] = end;
        this.trail.push(node.index);
        return true;
      case "backref":
        return this.isCopy(node.index, start, end, 1, 1);
      case "choice":
        return node.items.some(
          (item) =>
            this.automata.of(item, 1).scan(this.subject, start, end) === end &&
            this.dissect(item, start, end),
        );
      case "sequence":
        return this.dissectCut(cutOf(node), start, end);
      case "repeat": {
        const { body, min, max } = node;
        if (body.kind === "backref") return this.isCopy(body.index, start, end, min, max);
        if (min === 1 && max === 1) return this.dissect(body, start, end);
        if (min > 0 && !(body.holds & BACKREF)) return this.dissectCut(cutOf(node), start, end);
        return (min === 0 && start === end) || this.dissectRounds(node, start, end);
      }
      default:
        return true;
    }
  }

  /** Where `node` can end, in ascending order. */
  endsOf(node: Node, start: number, limit: number): number[] {
    const ends: number[] = [];
    this.automata.of(node, 1).scan(this.subject, start, limit, ends);
    return ends;
  }

  private undo(mark: number): void {
    while (this.trail.length > mark) {
      const index = this.trail.pop() as number;
      this.spans[2 * index] = this.spans[2 * index + 1] = -1;
    }
  }

  private dissectCut(cut: Cut, start: number, end: number): boolean {
    const { head, tail } = cut;
    const middles = this.middlesOf(cut, start, end);
    const mark = this.trail.length;
    // `{1,1}` sets the preference of what encloses it, but does not change how its own atom is cut.
    const isOnce = head.kind === "repeat" && head.min === 1 && head.max === 1;
    const { prefers } = isOnce && head.holds && head.body.kind !== "backref" ? head.body : head;
    for (const middle of prefers === SHORTEST ? middles.reverse() : middles) {
      if (this.dissect(head, start, middle) && this.dissect(tail, middle, end)) return true;
      this.undo(mark);
    }
    return false;
  }

  /** Where the head can end and the tail begin, in descending order. */
  private middlesOf({ head, tail }: Cut, start: number, end: number): number[] {
    if (head.minWidth === head.maxWidth) return [start + head.minWidth];
    if (tail.minWidth === tail.maxWidth) return [end - tail.minWidth];
    const ends = this.endsOf(head, start, end - tail.minWidth);
    if (ends.length === 1) return ends;
    const starts: number[] = [];
    this.automata.of(tail, -1).scan(this.subject, end, ends[0], starts);
    let index = ends.length - 1;
    return starts.filter((position) => {
      while (ends[index] > position) index--;
      return ends[index] === position;
    });
  }

  /** Searches depth first for rounds that cover the stretch, each as its body prefers. */
  private dissectRounds(node: NodeOf<"repeat">, start: number, end: number): boolean {
    const { body, min, max } = node;
    const isCertain = !(body.holds & BACKREF);
    if (isCertain && max === 1) return this.dissect(body, start, end);
    if (isCertain && body.minWidth === body.maxWidth) {
      return this.dissect(body, end - body.minWidth, end);
    }
    const resumable: number[] = [];
    this.automata.of(cutOf(node).head, -1).scan(this.subject, end, start, resumable);
    const canResume = new Set(resumable).add(end);
    const mark = this.trail.length;
    const tried = new Set<number>();
    const roundFrom = (from: number) => {
      const ends = this.endsOf(body, from, end).filter((position) => canResume.has(position));
      return { from, ends: body.prefers === SHORTEST ? ends.reverse() : ends };
    };
    const rounds = [roundFrom(start)];
    while (rounds.length > 0) {
      const count = rounds.length;
      const { from, ends } = rounds[count - 1];
      const to = ends.pop();
      if (to === undefined) rounds.pop();
      else if (to === end) {
        if (count >= min && this.dissect(body, from, to)) return true;
      } else {
        // An empty round is allowed only when the minimum cannot be reached without it.
        if (count >= max || (to === from && min - count < end - to)) continue;
        const key = to * 256 + (max === Infinity ? Math.min(count, min) : count);
        if (tried.has(key) || !(isCertain || this.dissect(body, from, to))) continue;
        this.undo(mark);
        tried.add(key);
        rounds.push(roundFrom(to));
      }
    }
    return false;
  }

  /** Whether the stretch is `min` to `max` copies of what group `index` captured. */
  private isCopy(index: number, start: number, end: number, min: number, max: number): boolean {
    const { text } = this.subject;
    const from = this.spans[2 * index];
    const width = this.spans[2 * index + 1] - from;
    this.automata.spend(this.subject, 1);
    if (from < 0) return false;
    if (width === 0) return start === end;
    const copies = (end - start) / width;
    if (!Number.isInteger(copies) || copies < min || copies > max) return false;
    this.automata.spend(this.subject, end - start);
    const wanted = text.slice(from, from + width);
    for (let position = start; position < end; position += width) {
      const found = text.slice(position, position + width);
      if (found !== wanted && !(this.nocase && foldCase(found) === foldCase(wanted))) return false;
    }
    return true;
  }
}
