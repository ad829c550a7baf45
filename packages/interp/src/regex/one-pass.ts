import { type CharSet, overlap, UNIT_COUNT, union } from "./char-set.ts";
import { CAPTURE, hasItems, type Node, SHORTEST, sequence } from "./syntax.ts";

/** What may come next: characters, and the end of the match. */
interface Follow {
  readonly sets: readonly CharSet[];
  readonly accepts: boolean;
}

const END: Follow = { sets: [], accepts: true };

/** The characters that can begin `node`. */
function firstSets(node: Node): CharSet[] {
  if (node.kind === "set") return [node.set];
  if (node.kind === "anchor" || node.maxWidth === 0) return [];
  if (!hasItems(node)) return firstSets(node.body);
  const solid = node.kind === "sequence" ? node.items.findIndex((item) => item.minWidth > 0) : -1;
  return (solid < 0 ? node.items : node.items.slice(0, solid + 1)).flatMap(firstSets);
}

function precede(node: Node, follow: Follow): Follow {
  const sets = firstSets(node);
  if (node.minWidth > 0) return { sets, accepts: false };
  const all = [...sets, ...follow.sets];
  return { sets: all.length > 8 ? [union(all)] : all, accepts: follow.accepts };
}

function clash(a: readonly CharSet[], b: readonly CharSet[]): boolean {
  return a.some((one) => b.some((other) => overlap(one, other)));
}

/** Whether two branches open with fixed strings that differ somewhere, as PUT and POST do. */
function diverge(a: Node, b: Node): boolean {
  if (a.kind !== "sequence" || b.kind !== "sequence") return false;
  for (const [index, one] of a.items.entries()) {
    const other = b.items[index];
    if (one.kind !== "set" || other?.kind !== "set") break;
    if (!overlap(one.set, other.set)) return true;
  }
  return false;
}

function isDecided(node: Node, follow: Follow, shortest: boolean): boolean {
  switch (node.kind) {
    case "backref":
      return false;
    case "lookahead": {
      const { body } = node;
      return body.maxWidth < Infinity && body.holds < CAPTURE && isDecided(body, END, shortest);
    }
    case "group":
      return isDecided(node.body, follow, shortest);
    case "sequence": {
      let after = follow;
      return node.items.toReversed().every((item) => {
        const decided = isDecided(item, after, shortest);
        after = precede(item, after);
        return decided;
      });
    }
    case "choice": {
      const { items } = node;
      const empties = items.filter((item) => item.minWidth === 0);
      // A branch that ends the match at once must be tried in the order of preference.
      const isOrdered = !follow.accepts || empties[0] === items.at(shortest ? 0 : -1);
      if (empties.length > 1 || (empties.length === 1 && !isOrdered)) return false;
      const firsts = items.map((item) => precede(item, follow).sets);
      return items.every(
        (item, i) =>
          isDecided(item, follow, shortest) &&
          items.every((other, j) => j >= i || !clash(firsts[i], firsts[j]) || diverge(item, other)),
      );
    }
    case "repeat": {
      const { body, min, max } = node;
      const first = firstSets(body);
      if (body.minWidth === 0 || (min < max && clash(first, follow.sets))) return false;
      const again = { sets: [...first, ...follow.sets], accepts: follow.accepts };
      return isDecided(body, max > 1 ? again : follow, shortest);
    }
    default:
      return true;
  }
}

/** Whether `node` is `.*` or `(.*)`. */
function takesAnything(node: Node): boolean {
  if (node.kind === "group") return takesAnything(node.body);
  if (node.kind !== "repeat" || node.min > 0 || node.max < Infinity) return false;
  return node.body.kind === "set" && node.body.set[0] === 0 && node.body.set[1] === UNIT_COUNT;
}

/**
 * Whether the next character settles every choice in `pattern`, other than that of stopping.
 *
 * Such a pattern can divide a match in only one way, and its possible ends lie along one path.
 * A backtracking engine therefore finds Tcl's match and captures, in linear time per attempt,
 * provided all its quantifiers lean the way the whole pattern does.
 */
export function isOnePass(pattern: Node): boolean {
  if (pattern.kind === "sequence" && !(pattern.holds & SHORTEST)) {
    // A greedy pattern's closing `.*` or `.*$` takes whatever is left, so it is a way of stopping.
    const last = pattern.items.at(-1);
    const at = last?.kind === "anchor" && last.anchor === "$" ? -2 : -1;
    const rest = pattern.items.at(at);
    if (rest && takesAnything(rest)) {
      return isDecided(sequence(pattern.items.slice(0, at)), END, false);
    }
  }
  return isDecided(pattern, END, pattern.prefers === SHORTEST);
}
