import { budget, hasBudget } from "@tclts/core/internal";
import { Automata, type Subject, type Tick } from "./dfa.ts";
import { Dissector } from "./dissect.ts";
import { type NativePattern, toNative, withIndices } from "./native.ts";
import { PatternParser } from "./parse.ts";
import type { RegexFlags } from "./reader.ts";
import { BACKREF, isAnchored, type Node, SHORTEST } from "./syntax.ts";

/** Up to this length, even a quadratic native search is brief. */
const SHORT_TEXT = 400;
/** Up to this length, a native search cannot run out of backtracking stack. */
const SAFE_STACK_TEXT = 10_000;

/** A match. Groups are numbered from 1, and 0 is the whole match. */
export interface RegexMatch {
  readonly start: number;
  /** One past the last character. */
  readonly end: number;
  /** The text of a group, empty if it took no part. */
  group(index: number): string;
  /** The start and end of a group, or undefined if it took no part. */
  span(index: number): [start: number, end: number] | undefined;
}

/**
 * A compiled Tcl regular expression.
 *
 * As with `regexp -start`, text before `start` is hidden: `\A` and `\m` can match at `start`,
 * and `^` can if a newline precedes it. `tick` is called now and then during long matches.
 */
export interface Regex {
  readonly groupCount: number;
  test(text: string, start?: number, tick?: Tick): boolean;
  exec(text: string, start?: number, tick?: Tick): RegexMatch | undefined;
  /**
   * A global RegExp that finds the same successive matches in `text`, if there is one.
   * @internal
   */
  nativeFor(text: string): RegExp | undefined;
}

function subjectOf(text: string, start: number, tick: Tick | undefined): Subject {
  const startsLine = start === 0 || text.charCodeAt(start - 1) === 10;
  return { text, origin: Math.min(start, text.length), startsLine, tick };
}

/** Works out captures only when they are asked for. */
class Match implements RegexMatch {
  constructor(
    private readonly regex: CompiledRegex,
    private readonly subject: Subject,
    readonly start: number,
    readonly end: number,
    private texts: RegExpExecArray | null | undefined,
    private spans: number[] | undefined,
  ) {}

  group(index: number): string {
    if (!this.texts) {
      if (index === 0) return this.subject.text.slice(this.start, this.end);
      this.texts = this.regex.runNative(this.subject, this.start);
    }
    if (this.texts) return this.texts[index] ?? "";
    const span = this.span(index);
    return span ? this.subject.text.slice(span[0], span[1]) : "";
  }

  span(index: number): [number, number] | undefined {
    if (index === 0) return [this.start, this.end];
    this.spans ??= this.regex.capture(this.subject, this.start, this.end);
    const start = this.spans[2 * index];
    return start >= 0 ? [start, this.spans[2 * index + 1]] : undefined;
  }
}

export class CompiledRegex implements Regex {
  readonly groupCount: number;
  /** Its characters and states, which its memory is in proportion to. */
  readonly weight: number;
  private readonly pattern: Node;
  private readonly nocase: boolean;
  private native: NativePattern | undefined;
  private builtAutomata: Automata | undefined;

  /** @param allowNative - false keeps to the automata, so that the two can be compared. */
  constructor(source: string, flags: RegexFlags, allowNative = true) {
    const parser = new PatternParser(source, flags);
    this.pattern = parser.parse();
    this.groupCount = parser.groupCount;
    this.weight = source.length + this.pattern.size;
    this.nocase = parser.flags.nocase === true;
    this.native = allowNative ? toNative(this.pattern, this.groupCount) : undefined;
  }

  private get automata(): Automata {
    this.builtAutomata ??= new Automata(this.pattern);
    return this.builtAutomata;
  }

  test(text: string, start = 0, tick?: Tick): boolean {
    if (this.pattern.holds & BACKREF) return this.exec(text, start, tick) !== undefined;
    const subject = subjectOf(text, start, tick);
    const found = this.searchNative(subject);
    if (found !== undefined) return found !== null;
    return this.automata.searcher.scan(subject, subject.origin, text.length, true) >= 0;
  }

  exec(text: string, start = 0, tick?: Tick): RegexMatch | undefined {
    const subject = subjectOf(text, start, tick);
    const found = this.searchNative(subject);
    if (found === undefined) return this.searchAutomata(subject);
    if (!found) return undefined;
    const index = found.index + text.length - found.input.length;
    return new Match(this, subject, index, index + found[0].length, found, undefined);
  }

  nativeFor(text: string): RegExp | undefined {
    const { native } = this;
    const isBrief = text.length <= (native?.isLinear ? SAFE_STACK_TEXT : SHORT_TEXT);
    return native && isBrief && !native.looksBack ? native.atLineStart : undefined;
  }

  private searchNative(subject: Subject): RegExpExecArray | null | undefined {
    const isBrief = this.native?.isLinear || subject.text.length - subject.origin <= SHORT_TEXT;
    return isBrief ? this.runNative(subject, subject.origin) : undefined;
  }

  /** Gives null for no match, and undefined if the automata have to answer. */
  runNative(subject: Subject, from: number, indices = false): RegExpExecArray | null | undefined {
    const { native } = this;
    if (!native) return undefined;
    const { text, origin } = subject;
    const plain = subject.startsLine ? native.atLineStart : native.inLine();
    const regExp = indices ? withIndices(plain) : plain;
    const hidden = native.looksBack ? origin : 0;
    regExp.lastIndex = from - hidden;
    let found: RegExpExecArray | null;
    try {
      found = regExp.exec(hidden > 0 ? text.slice(hidden) : text);
    } catch {
      // The engine ran out of backtracking stack on a long subject.
      this.native = undefined;
      return undefined;
    }
    // A failure may have read all the rest, unless the pattern is tied to the start.
    if (hasBudget() && (found || !isAnchored(this.pattern)))
      budget.spend(((found ? regExp.lastIndex + hidden : text.length) - from) / 128);
    return found;
  }

  private searchAutomata(subject: Subject): RegexMatch | undefined {
    const { automata, pattern } = this;
    const { length } = subject.text;
    const isRigid = pattern.minWidth === pattern.maxWidth;
    let dissector: Dissector | undefined;
    for (let from = subject.origin; from <= length; ) {
      const end = automata.searcher.scan(subject, from, length);
      if (end < 0) break;
      let start = isRigid ? end - pattern.minWidth : from;
      if (!isRigid && !isAnchored(pattern))
        start = automata.of(pattern, -1).scan(subject, end, from);
      if (!(pattern.holds & BACKREF)) {
        return new Match(this, subject, start, end, undefined, undefined);
      }
      // The automata only approximate back-references, so each candidate needs checking.
      dissector ??= new Dissector(automata, subject, this.groupCount, this.nocase);
      const ends = isRigid ? [end] : dissector.endsOf(pattern, start, length);
      for (const candidate of pattern.prefers === SHORTEST ? ends : ends.reverse()) {
        if (dissector.dissect(pattern, start, candidate)) {
          return new Match(this, subject, start, candidate, undefined, dissector.spans);
        }
      }
      from = start + 1;
    }
    return undefined;
  }

  capture(subject: Subject, start: number, end: number): number[] {
    const found = this.runNative(subject, start, true);
    if (found?.indices) {
      const hidden = subject.text.length - found.input.length;
      const spans: number[] = [];
      for (const span of found.indices)
        spans.push(span ? span[0] + hidden : -1, span ? span[1] + hidden : -1);
      return spans;
    }
    const dissector = new Dissector(this.automata, subject, this.groupCount, this.nocase);
    dissector.dissect(this.pattern, start, end);
    return dissector.spans;
  }
}
