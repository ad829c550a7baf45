import type { Random } from "./random.ts";

const QUANTIFIERS = "* * + + ? ? *? +? ?? {2} {2}? {0} {1,1} {1,1}? {0,2} {1,2} {2,} {1,3}? {0,2}?";
const SIMPLE_ATOMS = "a a a b b b c . [ab] [^a] [b-c]";
const RICH_ATOMS = "a b c A 1 - , \\n \\x20 \\w \\W \\d \\s \\S . [^,] [[:upper:]] é [à-ü]";
const CONSTRAINTS = "^ ^ $ $ \\A \\Z \\m \\M \\y \\Y";
const SYNTAX = [
  ..."ab1,-^$.*+?|()[]{}\\ #\n:=",
  ..."(?: (?= (?! (?# [^ [: :] [. .] [= =] alpha zero {1 {1, 2} \\( \\) \\{ \\} \\< \\>".split(" "),
  ..."\\1 \\2 \\0 \\12 \\d \\D \\y \\x4 \\u \\c \\q [[:<:]] (a) [a-c]".split(" "),
];
const PREFIXES = "(?b) (?b) (?e) (?x) (?bx) (?i) (?q) (?n) ***= ***: (?";

export interface PatternCase {
  pattern: string;
  /** Makes a text that the pattern has a fair chance of matching. */
  subject: () => string;
}

/** What a part of a pattern may contain. */
type Scope = "references" | "groups" | "lookahead";

/**
 * A valid pattern. Back-references stay out of alternatives, where tclsh keeps the captures of
 * a failed branch, and out of patterns that can match nothing, where it may never return.
 */
export function randomPattern(random: Random): PatternCase {
  const isRich = random.chance(0.4);
  const closedGroups: number[] = [];
  let groupCount = 0;

  function atom(depth: number, scope: Scope): string {
    if (depth > 0 && random.chance(0.4)) {
      if (scope === "lookahead" || random.chance(0.25)) return `(?:${branches(depth - 1, scope)})`;
      const index = ++groupCount;
      const body = branches(depth - 1, scope);
      closedGroups.push(index);
      return `(${body})`;
    }
    if (scope === "references" && closedGroups.length > 0 && random.chance(0.5)) {
      return `\\${random.pick(closedGroups)}`;
    }
    return random.word(isRich ? RICH_ATOMS : SIMPLE_ATOMS);
  }

  function item(depth: number, scope: Scope): string {
    if (random.chance(isRich ? 0.12 : 0.03)) return random.word(CONSTRAINTS);
    if (depth > 0 && random.chance(0.04)) {
      return `(?${random.pick("=!")}${branches(depth - 1, "lookahead")})`;
    }
    return atom(depth, scope) + (random.chance(0.5) ? random.word(QUANTIFIERS) : "");
  }

  function branch(depth: number, scope: Scope): string {
    return random.several(random.chance(0.1) ? 0 : 1, 3, () => item(depth, scope)).join("");
  }

  function branches(depth: number, scope: Scope): string {
    if (random.chance(0.8)) return branch(depth, scope);
    const inner = scope === "references" ? "groups" : scope;
    return random.several(2, 3, () => branch(depth, inner)).join("|");
  }

  const depth = 1 + random.below(2);
  const body = random.chance(0.25)
    ? `${branch(depth, "references")}.${branch(depth, "references")}`
    : branches(depth, "groups");
  return {
    pattern: body + (random.chance(0.15) ? random.word("$ $ (.*) (.*)$ .*") : ""),
    subject: () => random.text(isRich ? "aabbcAB1-, \néÉ_" : "aaabbc", 9),
  };
}

/** Pattern syntax in no particular order, often invalid. */
export function randomPatternSoup(random: Random): PatternCase {
  const prefix = random.chance(0.5) ? random.word(PREFIXES) : "";
  return {
    pattern: prefix + random.text(SYNTAX, 6),
    subject: () => random.text("aab1,-^$.*+?|()[]{}\\ #\n", 8),
  };
}

export function regexpCase(random: Random): string[] {
  const { pattern, subject } = random.chance(0.8)
    ? randomPattern(random)
    : randomPatternSoup(random);
  const options = [
    ...random.subset(["-nocase", "-line", "-linestop", "-lineanchor", "-expanded"], 0.08),
    ...random.subset(["-all"], 0.3),
    ...(random.chance(0.2) ? ["-start", String(random.below(4))] : []),
  ];
  const replacement = random.text("<$&\\\\12", 4);
  // Asking for indices takes the automata's captures, asking for text the native engine's.
  return random.pick([
    () => ["regexp", ...options, "-inline", "-indices", "--", pattern, subject()],
    () => ["regexp", ...options, "-inline", "--", pattern, subject()],
    () => ["withVariables", "regexp", ...options, "--", pattern, subject(), "a", "b", "c"],
    () => ["regsub", ...options, "--", pattern, subject(), replacement],
    () => ["withVariables", "regsub", ...options, "--", pattern, subject(), replacement, "a"],
    () => ["regexp", ...options, "-about", "--", pattern],
  ])();
}
