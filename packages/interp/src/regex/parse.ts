import { charRange, readBracket } from "./bracket.ts";
import { type CharSet, complement, setOf, union } from "./char-set.ts";
import { patternError } from "./errors.ts";
import { PatternReader } from "./reader.ts";
import {
  anchor,
  backref,
  choice,
  group,
  LONGEST,
  lookahead,
  type Node,
  oneOf,
  repeat,
  SHORTEST,
  sequence,
} from "./syntax.ts";

const MAX_BOUND = 255;
const MAX_DEPTH = 1000;
/** Groups and non-greedy quantifiers: each deepens the recursion that finds captures. */
const MAX_CUTS = 1000;
const MAX_SIZE = 250_000;

/** Parses all three flavours. Afterwards it holds the final options and the features seen. */
export class PatternParser extends PatternReader {
  /** The closed groups, which back-references may name. */
  private readonly groups: (Node | undefined)[] = [];
  private depth = 0;
  private nonGreedyCount = 0;

  parse(): Node {
    const pattern = this.parseChoice(false);
    const cuts = this.groupCount && this.groupCount + this.nonGreedyCount;
    if (cuts > MAX_CUTS) throw patternError("ESPACE");
    return pattern;
  }

  private get isBasic(): boolean {
    return this.flavor === "basic";
  }

  private get closer(): string {
    return this.isBasic ? "\\)" : ")";
  }

  private skipIgnored(): void {
    this.skipLayout();
    while (this.flavor === "advanced" && this.take("(?#")) {
      this.note("NONPOSIX");
      this.skipPast(")");
      this.skipLayout();
    }
  }

  private parseChoice(inLookahead: boolean): Node {
    const branches: Node[] = [];
    do branches.push(this.parseBranch(inLookahead));
    while (this.take("|"));
    const result = choice(branches);
    if (result.size > MAX_SIZE || result.depth > MAX_DEPTH) throw patternError("ESPACE");
    return result;
  }

  private parseBranch(inLookahead: boolean): Node {
    const items: Node[] = [];
    for (this.skipIgnored(); !this.atEnd; this.skipIgnored()) {
      if (items.length > MAX_SIZE) throw patternError("ESPACE");
      if (this.flavor === "literal") items.push(this.literal());
      else if (!this.isBasic && this.sees("|")) break;
      else if (this.depth > 0 && this.sees(this.closer)) break;
      else items.push(this.parseConstraint(items) ?? this.parseQuantified(items, inLookahead));
    }
    if (items.length === 0) this.note("UNSPEC");
    return sequence(items);
  }

  private literal(code = this.source.charCodeAt(this.position++)): Node {
    return oneOf(charRange(this, code));
  }

  private anyBut(set: CharSet): Node {
    return oneOf(complement(this.flags.lineStop ? union([set, setOf(10)]) : set));
  }

  /** Constraints take no quantifier, so one that follows is met as a misplaced atom. */
  private parseConstraint(before: readonly Node[]): Node | undefined {
    const { isBasic, position } = this;
    const line = this.flags.lineAnchor ? "line" : "";
    if ((!isBasic || before.length === 0) && this.take("^")) {
      if (isBasic && this.depth > 0) this.note("UNSPEC");
      return anchor(`${line}^`);
    }
    if (this.take("$")) {
      this.skipLayout();
      const closes = isBasic && this.sees("\\)");
      if (closes) this.note("UNSPEC");
      if (!isBasic || closes || this.atEnd) return anchor(`${line}$`);
    } else if (this.sees("[[:") || (isBasic && this.sees("\\"))) {
      const starts = this.take("[[:<:]]") || this.take("\\<");
      if (starts || this.take("[[:>:]]") || this.take("\\>")) {
        this.note("NONPOSIX", "LOCALE");
        return anchor(starts ? "m" : "M");
      }
    } else if (this.flavor === "advanced") {
      const negated = this.take("(?!");
      if (negated || this.take("(?=")) {
        this.note("NONPOSIX", "LOOKAHEAD");
        return lookahead(this.parseEnclosed(true), negated);
      }
      const escaped = this.take("\\") && this.readEscape();
      if (escaped && "anchor" in escaped) return anchor(escaped.anchor);
    }
    this.position = position;
    return undefined;
  }

  private parseEnclosed(inLookahead: boolean): Node {
    if (++this.depth > MAX_DEPTH / 2) throw patternError("ESPACE");
    const body = this.parseChoice(inLookahead);
    if (!this.take(this.closer)) throw patternError("EPAREN");
    this.depth--;
    return body;
  }

  private parseQuantified(before: readonly Node[], inLookahead: boolean): Node {
    const isBare = !this.sees("(?:");
    const firstGroup = this.groupCount + 1;
    const atom = this.parseAtom(before, inLookahead);
    this.skipIgnored();
    let min = 0;
    let max = Infinity;
    let prefers = LONGEST;
    if (this.takeBoundOpener()) {
      this.note("BOUNDS");
      min = max = this.readCount() ?? 0;
      if (this.take(",")) max = this.readCount() ?? Infinity;
      else prefers = 0;
      if (min > max || !this.take(this.isBasic ? "\\}" : "}")) throw patternError("BADBR");
    } else if (!this.take("*")) {
      if (this.isBasic) return atom;
      if (this.take("+")) min = 1;
      else if (this.take("?")) max = 1;
      else return atom;
    }
    if (this.flavor === "advanced" && this.take("?")) {
      this.note("NONPOSIX");
      prefers &&= SHORTEST;
      this.nonGreedyCount++;
    }
    if (max === 0) {
      // References to groups inside the cancelled atom stay legal, but can match nothing.
      for (let index = firstGroup; index <= this.groupCount; index++)
        this.groups[index] &&= oneOf([]);
      if (isBare && atom.kind === "group") this.groups[atom.index] = undefined;
      return sequence([]);
    }
    return repeat(atom, min, max, prefers);
  }

  private takeBoundOpener(): boolean {
    if (this.isBasic) return this.take("\\{");
    const { position } = this;
    if (this.take("{")) {
      this.skipLayout();
      if (this.seesClass("digit")) return true;
    }
    this.position = position;
    return false;
  }

  private readCount(): number | undefined {
    let count: number | undefined;
    for (this.skipLayout(); !this.atEnd; this.skipLayout()) {
      const digit = this.source.charCodeAt(this.position) - 48;
      const isDigit = digit >= 0 && digit <= 9;
      if (!isDigit) return count;
      count = (count ?? 0) * 10 + digit;
      this.position++;
      if (count > MAX_BOUND && !this.atEnd) throw patternError("BADBR");
    }
    throw patternError("EBRACE");
  }

  private parseAtom(before: readonly Node[], inLookahead: boolean): Node {
    const { isBasic } = this;
    if (this.takeBoundOpener()) throw patternError("BADRPT");
    if (this.take(isBasic ? "\\(" : "(")) return this.parseGroup(inLookahead);
    if (this.take(this.closer)) {
      if (this.flavor !== "extended") throw patternError("EPAREN");
      this.note("PBOTCH");
      return this.literal(41);
    }
    if (this.take(".")) return this.anyBut([]);
    if (this.take("[^")) return this.anyBut(readBracket(this));
    if (this.take("[")) return oneOf(readBracket(this));
    if (this.take("\\")) return this.parseEscape(inLookahead);
    if (isBasic) {
      const last = before.at(-1);
      const isLeading = !last || (last.kind === "anchor" && last.anchor.endsWith("^"));
      if (this.sees("*") && !isLeading) throw patternError("BADRPT");
    } else if ("*+?".includes(this.source[this.position])) throw patternError("BADRPT");
    else if (this.sees("{")) this.note("BRACES", "UNSPEC");
    return this.literal();
  }

  private parseGroup(inLookahead: boolean): Node {
    const isPlain = this.flavor === "advanced" && this.take("?:");
    if (isPlain) this.note("NONPOSIX");
    if (isPlain || inLookahead) {
      const body = this.parseEnclosed(false);
      // These two behave differently when bare, so the enclosure has to stay visible.
      const keepsEnclosure = body.kind === "backref" || (body.kind === "repeat" && body.max === 1);
      return keepsEnclosure ? sequence([body, sequence([])]) : body;
    }
    const index = ++this.groupCount;
    const body = this.parseEnclosed(false);
    this.groups[index] = body;
    return group(body, index);
  }

  private parseEscape(inLookahead: boolean): Node {
    let index: number;
    if (this.flavor === "advanced") {
      const escaped = this.readEscape();
      if ("code" in escaped) return this.literal(escaped.code);
      if ("set" in escaped) return escaped.negated ? this.anyBut(escaped.set) : oneOf(escaped.set);
      index = "reference" in escaped ? escaped.reference : 0;
    } else {
      if (this.atEnd) throw patternError("EESCAPE");
      index = Number(this.source[this.position]);
      if (!(this.isBasic && index > 0)) {
        if (this.seesClass("alnum")) this.note("BSALNUM", "UNSPEC");
        return this.literal();
      }
      this.position++;
      this.note("BACKREF");
    }
    const target = this.groups[index];
    if (!target || inLookahead) throw patternError("ESUBREG");
    return backref(target, index);
  }
}
