import { budget } from "@tclts/core/internal";
import type { RegexFlags } from "./reader.ts";
import { CompiledRegex, type Regex } from "./regex.ts";

export type { Tick } from "./dfa.ts";
export type { RegexFlags } from "./reader.ts";
export type { Regex, RegexMatch } from "./regex.ts";

const CACHE_SIZE = 200;
/** How large the cached patterns may be together, in characters and states. */
const CACHE_WEIGHT = 2 ** 18;

/** By pattern, then by flags. The oldest pattern leaves first. */
const cache = new Map<string, (CompiledRegex | undefined)[]>();
let weight = 0;

function dropOldest(): void {
  const [[pattern, variants]] = cache;
  for (const regex of variants) weight -= regex?.weight ?? 0;
  cache.delete(pattern);
}

/**
 * Compiles a Tcl regular expression, or finds it among those compiled recently.
 *
 * @throws {@link TclError} with Tcl's message and `errorCode` if the pattern is invalid.
 * @example
 * compileRegex("(\\w+)@", { nocase: true }).exec("to: ann@host")?.group(1); // "ann"
 */
export function compileRegex(pattern: string, flags: RegexFlags = {}): Regex {
  const variant =
    (flags.nocase ? 1 : 0) |
    (flags.expanded ? 2 : 0) |
    (flags.lineStop ? 4 : 0) |
    (flags.lineAnchor ? 8 : 0);
  const known = cache.get(pattern)?.[variant];
  if (known) return known;
  budget.spend(pattern.length / 4);
  const regex = new CompiledRegex(pattern, flags);
  budget.spend(regex.weight / 4);
  while (cache.size >= CACHE_SIZE || weight > CACHE_WEIGHT) dropOldest();
  const variants = cache.get(pattern) ?? [];
  variants[variant] = regex;
  cache.set(pattern, variants);
  weight += regex.weight;
  return regex;
}
