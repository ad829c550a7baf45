import type { RegexFlags } from "./reader.ts";
import { CompiledRegex, type Regex } from "./regex.ts";

export type { Tick } from "./dfa.ts";
export type { RegexFlags } from "./reader.ts";
export type { Regex, RegexMatch } from "./regex.ts";

const CACHE_SIZE = 200;

/** By pattern, then by flags. The oldest pattern leaves first. */
const cache = new Map<string, (Regex | undefined)[]>();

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
  let variants = cache.get(pattern);
  if (!variants) {
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value as string);
    variants = [];
    cache.set(pattern, variants);
  }
  variants[variant] ??= new CompiledRegex(pattern, flags);
  return variants[variant];
}
