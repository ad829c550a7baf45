import { wordChars } from "./char-names.ts";
import { type CharSet, complement, contains, overlap, setOf, union } from "./char-set.ts";
import { anchorHolds, buildNfa, CUT_EDGE, EDGE, NEWLINE, OTHER, WORD } from "./nfa.ts";
import { PatternParser } from "./parse.ts";
import { FEATURES, type RegexFlags } from "./reader.ts";
import { type Node, SHORTEST } from "./syntax.ts";

/** Whether some text could take `pattern` to its end; with `empty`, using no character or lookahead. */
function canMatch(pattern: Node, empty: boolean): boolean {
  const others = complement(union([wordChars(), setOf(10)]));
  const admits = (set: CharSet, context: number) => {
    if (context === NEWLINE) return contains(set, 10);
    return context !== EDGE && overlap(set, context === WORD ? wordChars() : others);
  };
  const rights = [EDGE, NEWLINE, WORD, OTHER];
  const start = buildNfa(pattern, false);
  const pending = [CUT_EDGE, ...rights].flatMap((left) =>
    rights.map((right) => ({ state: start, left, right })),
  );
  for (const { state, left, right } of pending) {
    const { set, test, next } = state;
    const bit = 1 << (left * 5 + right);
    if (state.visit & bit) continue;
    state.visit |= bit;
    if (next.length === 0) return true;
    if (set) {
      if (empty || !admits(set, right)) continue;
      for (const after of rights) pending.push({ state: next[0], left: right, right: after });
    } else if (!test || (test.kind === "anchor" ? anchorHolds(test.anchor, left, right) : !empty)) {
      for (const target of next) pending.push({ state: target, left, right });
    }
  }
  return false;
}

/** What `regexp -about` reports: the number of groups and the features used. */
export function describeRegex(source: string, flags: RegexFlags): [number, string[]] {
  const parser = new PatternParser(source, flags);
  const pattern = parser.parse();
  if (canMatch(pattern, true)) parser.note("EMPTYMATCH");
  else if (!canMatch(pattern, false)) parser.note("IMPOSSIBLE");
  if (pattern.prefers === SHORTEST) parser.note("SHORTEST");
  const features = FEATURES.filter((feature) => parser.features.has(feature));
  return [parser.groupCount, features.map((feature) => `REG_U${feature}`)];
}
