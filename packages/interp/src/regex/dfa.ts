import { Alphabet } from "./alphabet.ts";
import { contains } from "./char-set.ts";
import { anchorHolds, buildNfa, CUT_EDGE, EDGE, type NfaState } from "./nfa.ts";
import { isAnchored, type Node, type NodeOf, SHORTEST } from "./syntax.ts";

/** Told of work done, roughly in Tcl commands' worth. It may throw to stop the match. */
export type Tick = (work: number) => void;

/** The text being matched. Nothing before `origin` is visible. */
export interface Subject {
  readonly text: string;
  readonly origin: number;
  /** Whether `^` matches at the origin. */
  readonly startsLine: boolean;
  readonly tick: Tick | undefined;
}

type Lookahead = NodeOf<"lookahead">;

interface State {
  /** Live automaton states, grouped by where their attempt began, earliest first. */
  readonly attempts: readonly (readonly NfaState[])[];
  /** Whether a new attempt begins at each position. */
  readonly seeking: boolean;
  /** What anchors see in the character that led here. */
  readonly context: number;
  /** Whether a match ended just before that character. */
  readonly matched: boolean;
  readonly dead: boolean;
  /** Transitions by symbol. Those that depend on lookaheads are in `guarded` instead. */
  readonly next: (State | undefined)[];
  guarded: ({ lookaheads: Lookahead[]; next: Map<string, State> } | undefined)[] | undefined;
}

/** Bounds the memory, in words, that one pattern's automata keep. */
const CACHE_LIMIT = 500_000;
/** So many patterns may use more than a small share of that, or many would take too much together. */
const MAX_LARGE = 16;
const large = new Set<Automata>();
const STATE_COST = 40;
const STEPS_PER_TICK = 4096;
const STEPS_PER_COMMAND = 16;

/** The lazily built automata of one pattern and of its parts. */
export class Automata {
  readonly alphabet: Alphabet;
  /** Finds where the pattern's leftmost match ends. */
  readonly searcher: Dfa;
  private readonly forwards = new Map<Node, Dfa>();
  private readonly backwards = new Map<Node, Dfa>();
  private cached = 0;
  private steps = 0;

  constructor(pattern: Node) {
    this.alphabet = new Alphabet(pattern);
    this.searcher = new Dfa(this, pattern, 1, !isAnchored(pattern), pattern.prefers === SHORTEST);
  }

  /** The automaton that matches `node` rightwards (1) or leftwards (-1) from a given position. */
  of(node: Node, direction: 1 | -1): Dfa {
    const known = direction > 0 ? this.forwards : this.backwards;
    let dfa = known.get(node);
    if (!dfa) {
      this.reserve(node.size * 8);
      dfa = new Dfa(this, node, direction, false, false);
      known.set(node, dfa);
    }
    return dfa;
  }

  /** Accounts for memory, and starts afresh when there is too much. */
  reserve(words: number): void {
    this.steps += words;
    this.cached += words;
    if (this.cached >= CACHE_LIMIT) this.forget();
    else if (this.cached > CACHE_LIMIT / MAX_LARGE && !large.has(this)) {
      const [oldest] = large.add(this);
      if (large.size > MAX_LARGE) oldest.forget();
    }
  }

  private forget(): void {
    large.delete(this);
    this.cached = 0;
    for (const dfa of [this.searcher, ...this.forwards.values(), ...this.backwards.values()]) {
      dfa.forget();
    }
    this.forwards.clear();
    this.backwards.clear();
  }

  spend(subject: Subject, steps: number): void {
    this.steps += steps;
    if (this.steps < STEPS_PER_TICK) return;
    const work = Math.floor(this.steps / STEPS_PER_COMMAND);
    this.steps = 0;
    subject.tick?.(work);
  }
}

class Dfa {
  private readonly start: NfaState;
  private readonly states = new Map<string, State>();
  private initial: (State | undefined)[] = [];
  private visit = 0;

  constructor(
    private readonly owner: Automata,
    node: Node,
    private readonly direction: 1 | -1,
    private readonly seeks: boolean,
    private readonly wantsShortest: boolean,
  ) {
    this.start = buildNfa(node, direction < 0);
  }

  forget(): void {
    this.states.clear();
    this.initial = [];
  }

  /**
   * Runs from `from` towards `limit` and returns the last position where a match ends, or -1.
   * With `ends` true it returns the first instead; an array receives them all.
   */
  scan(subject: Subject, from: number, limit: number, ends?: number[] | true): number {
    const { direction, owner } = this;
    const { alphabet } = owner;
    const { text } = subject;
    const offset = direction > 0 ? 0 : -1;
    const context = alphabet.contexts[this.symbolAt(subject, from - 1 - offset)];
    let state = this.initial[context];
    if (!state) {
      state = this.intern(this.seeks ? [] : [[this.start]], this.seeks, context, false);
      this.initial[context] = state;
    }
    let found = -1;
    let position = from;
    for (; ; position += direction) {
      const symbol =
        position === limit
          ? this.symbolAt(subject, position + offset)
          : alphabet.symbolOf(text.charCodeAt(position + offset));
      state = (state.next[symbol] ?? this.follow(state, symbol, subject, position)) as State;
      if (state.matched) {
        found = position;
        if (ends === true) break;
        ends?.push(position);
      }
      if (state.dead || position === limit) break;
    }
    owner.spend(subject, (position - from) * direction + STEPS_PER_COMMAND);
    return found;
  }

  private symbolAt({ text, origin, startsLine }: Subject, index: number): number {
    if (index < origin) return startsLine ? EDGE : CUT_EDGE;
    return index < text.length ? this.owner.alphabet.symbolOf(text.charCodeAt(index)) : EDGE;
  }

  private follow(state: State, symbol: number, subject: Subject, position: number): State {
    let guarded = state.guarded?.[symbol];
    if (!guarded) {
      const lookaheads = new Set<Lookahead>();
      const next = this.step(state, symbol, subject, lookaheads);
      if (lookaheads.size === 0) {
        state.next[symbol] = next;
        return next;
      }
      guarded = { lookaheads: [...lookaheads], next: new Map() };
      state.guarded ??= [];
      state.guarded[symbol] = guarded;
    }
    let outcomes = "";
    for (const { body, negated } of guarded.lookaheads) {
      const end = this.owner.of(body, 1).scan(subject, position, subject.text.length, true);
      outcomes += end < 0 === negated ? "y" : "n";
    }
    let next = guarded.next.get(outcomes);
    if (!next) {
      const passing = guarded.lookaheads.filter((_, index) => outcomes[index] === "y");
      next = this.step(state, symbol, subject, passing);
      guarded.next.set(outcomes, next);
    }
    return next;
  }

  /** `lookaheads` lists those that pass, or is a set that collects all within reach. */
  private step(
    state: State,
    symbol: number,
    subject: Subject,
    lookaheads: Lookahead[] | Set<Lookahead>,
  ): State {
    const { samples, contexts } = this.owner.alphabet;
    const context = contexts[symbol];
    const [left, right] = this.direction > 0 ? [state.context, context] : [context, state.context];
    const visit = ++this.visit;
    const attempts: NfaState[][] = [];
    let matched = false;
    let isSurvey = false;
    let steps = 0;
    for (const attempt of state.seeking ? [...state.attempts, [this.start]] : state.attempts) {
      const pending = [...attempt];
      const moved = new Set<NfaState>();
      for (let current = pending.pop(); current; current = pending.pop()) {
        if (current.visit === visit) continue;
        current.visit = visit;
        steps++;
        const { set, test, next } = current;
        if (set) {
          if (contains(set, samples[symbol])) moved.add(next[0]);
        } else if (!test) {
          matched ||= next.length === 0;
          for (const target of next) pending.push(target);
        } else if (test.kind === "anchor") {
          if (anchorHolds(test.anchor, left, right)) pending.push(next[0]);
        } else if (lookaheads instanceof Set) {
          isSurvey = true;
          lookaheads.add(test);
          pending.push(next[0]);
        } else if (lookaheads.includes(test)) pending.push(next[0]);
      }
      if (moved.size > 0 && !(matched && this.wantsShortest)) {
        attempts.push([...moved].sort((a, b) => a.id - b.id));
      }
      // Later attempts cannot beat a match that began earlier.
      if (matched && !isSurvey) break;
    }
    this.owner.spend(subject, steps);
    return this.intern(attempts, state.seeking && !matched, context, matched);
  }

  private intern(attempts: NfaState[][], seeking: boolean, context: number, matched: boolean) {
    const ids = attempts.map((attempt) => attempt.map(({ id }) => id));
    const key = `${+seeking}${+matched}${context}${ids.join(";")}`;
    let state = this.states.get(key);
    if (!state) {
      this.owner.reserve(STATE_COST + key.length);
      const dead = !seeking && attempts.length === 0;
      state = { attempts, seeking, context, matched, dead, next: [], guarded: undefined };
      this.states.set(key, state);
    }
    return state;
  }
}
