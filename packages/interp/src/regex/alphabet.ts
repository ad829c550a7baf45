import { wordChars } from "./char-names.ts";
import { type CharSet, contains } from "./char-set.ts";
import { CUT_EDGE, EDGE, NEWLINE, OTHER, WORD } from "./nfa.ts";
import { hasItems, type Node } from "./syntax.ts";

/**
 * Numbers the characters that a pattern can tell apart, as they turn up.
 * Symbols EDGE and CUT_EDGE stand for the ends of the subject.
 */
export class Alphabet {
  /** By symbol: a character that has it, and what an anchor sees in it. */
  readonly samples = [-1, -1];
  readonly contexts = [EDGE, CUT_EDGE];
  /** By character: its symbol, or 0 if it has not been seen. */
  private table = new Uint32Array(256);
  private readonly bySignature = new Map<string, number>();
  /** The different sets: small ones by content, and large ones, such as classes, by identity. */
  private readonly sets = new Map<string | CharSet, CharSet>();
  private seesLines = false;
  private seesWords = false;

  constructor(pattern: Node) {
    this.collect(pattern);
  }

  symbolOf(code: number): number {
    return (code < this.table.length && this.table[code]) || this.classify(code);
  }

  private collect(node: Node): void {
    if (node.kind === "set")
      this.sets.set(node.set.length > 4 ? node.set : `${node.set}`, node.set);
    else if (node.kind === "anchor") {
      this.seesLines ||= node.anchor.startsWith("line");
      this.seesWords ||= "mMyY".includes(node.anchor);
    } else if (hasItems(node)) for (const item of node.items) this.collect(item);
    else if (node.kind !== "backref") this.collect(node.body);
  }

  private classify(code: number): number {
    let context = OTHER;
    if (this.seesLines && code === 10) context = NEWLINE;
    else if (this.seesWords && contains(wordChars(), code)) context = WORD;
    let signature = String(context);
    for (const set of this.sets.values()) signature += contains(set, code) ? 1 : 0;
    let symbol = this.bySignature.get(signature);
    if (!symbol) {
      symbol = this.samples.push(code) - 1;
      this.contexts.push(context);
      this.bySignature.set(signature, symbol);
    }
    if (code >= this.table.length) {
      const larger = new Uint32Array(2 ** (32 - Math.clz32(code)));
      larger.set(this.table);
      this.table = larger;
    }
    this.table[code] = symbol;
    return symbol;
  }
}
