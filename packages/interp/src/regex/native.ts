import { wordChars } from "./char-names.ts";
import type { CharSet } from "./char-set.ts";
import { isOnePass } from "./one-pass.ts";
import { type Anchor, hasItems, isAnchored, type Node, SHORTEST } from "./syntax.ts";

/** Larger patterns would take long to analyse, and JavaScript engines refuse the largest. */
const MAX_SIZE = 2000;

const setSources = new WeakMap<CharSet, string>();

function unitSource(code: number): string {
  return code > 127 ? String.fromCharCode(code) : `\\x${code.toString(16).padStart(2, "0")}`;
}

function setSource(set: CharSet): string {
  if (set.length === 2 && set[0] + 1 === set[1]) return unitSource(set[0]);
  let source = setSources.get(set);
  if (!source) {
    const bounds = set.map((bound, index) =>
      index & 1 ? `-${unitSource(bound - 1)}` : unitSource(bound),
    );
    source = `[${bounds.join("")}]`;
    setSources.set(set, source);
  }
  return source;
}

function anchorSource(anchor: Anchor, startsLine: boolean): string {
  if (anchor === "^") return startsLine ? "^" : "[]";
  if (anchor === "line^") return startsLine ? "(?<![^\\n])" : "(?<=\\n)";
  if (anchor === "line$") return "(?![^\\n])";
  if (anchor === "A") return "^";
  if (anchor === "$" || anchor === "Z") return "$";
  const word = setSource(wordChars());
  const between = (left: string, right: string) => `(?<${left}${word})(?${right}${word})`;
  if (anchor === "m") return between("!", "=");
  if (anchor === "M") return between("=", "!");
  const [afterWord, afterOther] = anchor === "y" ? "!=" : "=!";
  return `(?:${between("=", afterWord)}|${between("!", afterOther)})`;
}

/** Whether an attempt that fails has read only a bounded number of characters. */
function failsEarly(node: Node): boolean {
  if (node.maxWidth < Infinity) return true;
  if (node.kind === "choice") return node.items.every(failsEarly);
  if (node.kind === "group") return failsEarly(node.body);
  if (node.kind === "repeat") return node.body.maxWidth < Infinity;
  if (node.kind !== "sequence") return false;
  const unbounded = node.items.findIndex((item) => item.maxWidth === Infinity);
  const mayFail = (item: Node) => item.kind !== "repeat" || item.min > 0;
  return failsEarly(node.items[unbounded]) && !node.items.slice(unbounded + 1).some(mayFail);
}

/** A pattern rewritten for the JavaScript engine. */
export interface NativePattern {
  readonly atLineStart: RegExp;
  /** For a subject at whose start `^` does not match. */
  inLine(): RegExp;
  /** Whether anchors look to the left, where text before the origin has to be hidden. */
  readonly looksBack: boolean;
  /** Whether a search takes linear time. If not, it can take quadratic time. */
  readonly isLinear: boolean;
}

/** Translates `pattern` if a JavaScript RegExp is sure to give Tcl's answer. */
export function toNative(pattern: Node, groupCount: number): NativePattern | undefined {
  if (pattern.size > MAX_SIZE || !isOnePass(pattern)) return undefined;
  const lazy = pattern.prefers === SHORTEST ? "?" : "";
  let looksBack = false;
  let groupsWritten = 0;

  function write(node: Node, startsLine: boolean): string {
    if (node.kind === "set") return setSource(node.set);
    if (node.kind === "anchor") {
      looksBack ||= !/[$Z]/.test(node.anchor);
      return anchorSource(node.anchor, startsLine);
    }
    if (hasItems(node)) {
      const items = node.items.map((item) => write(item, startsLine));
      return node.kind === "choice" ? `(?:${items.join("|")})` : items.join("");
    }
    const body = write(node.body, startsLine);
    if (node.kind === "lookahead") return `(?${node.negated ? "!" : "="}${body})`;
    if (node.kind === "repeat") {
      return `(?:${body}){${node.min},${node.max < Infinity ? node.max : ""}}${lazy}`;
    }
    groupsWritten++;
    return `(${body})`;
  }

  const atLineStart = new RegExp(write(pattern, true), "g");
  // Groups under `{0}` are gone, which would renumber the rest.
  if (groupsWritten < groupCount) return undefined;
  let variant = looksBack ? undefined : atLineStart;
  const inLine = () => (variant ??= new RegExp(write(pattern, false), "g"));
  return { atLineStart, inLine, looksBack, isLinear: isAnchored(pattern) || failsEarly(pattern) };
}

const indexing = new WeakMap<RegExp, RegExp>();

/** The same expression, telling also where its groups are. That slows every match. */
export function withIndices(plain: RegExp): RegExp {
  if (!indexing.has(plain)) indexing.set(plain, new RegExp(plain, "gd"));
  return indexing.get(plain) as RegExp;
}
