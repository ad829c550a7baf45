// `search` reads the text in batches of lines that double in size, so that the work is in
// proportion to the distance to the match.
import { asString, TclList, type Value } from "@tclts/core";
import {
  budget,
  type CommandSpec,
  choose,
  compileRegex,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { bisect, clamp, lineOf, type Position, position, startOf } from "../content/position.ts";
import { distance, parseIndex } from "../indices.ts";
import { isElided } from "../view/styles.ts";
import type { Text } from "../widget.ts";

const USAGE = "?switches? pattern index ?stopIndex?";
const SWITCHES = [
  "--",
  "-all",
  "-backwards",
  "-count",
  "-elide",
  "-exact",
  "-forwards",
  "-nocase",
  "-nolinestop",
  "-overlap",
  "-regexp",
  "-strictlimits",
] as const;

/** How many lines past its batch a match of an expression is first expected to reach. */
const FIRST_REACH = 16;

type Switches = Partial<Record<(typeof SWITCHES)[number], boolean>>;
type Match = [start: Position, end: Position];

/** Some lines as one string, without what the search does not see. */
class Excerpt {
  content = "";
  private readonly parts: { start: Position; offset: number; length: number }[] = [];

  constructor(text: Text, from: Position, to: Position, seesElided = false) {
    text.buffer.walk(from, to, (run, line, first, last, start) => {
      if (run.embed || (!seesElided && isElided(text, run))) return;
      this.parts.push({ start, offset: this.content.length, length: last - first });
      this.content += line.text.slice(first, last);
    });
  }

  offsetOf(at: Position): number {
    const part = this.parts[bisect(this.parts, at, startOf)];
    return part ? part.offset + clamp(at - part.start, 0, part.length) : 0;
  }

  positionOf(offset: number): Position {
    const part = this.parts[bisect(this.parts, offset, (each) => each.offset)];
    return part.start + offset - part.offset;
  }
}

class Search {
  private readonly regex;
  /** How many lines past its first a match may reach, as far as the pattern shows. */
  private readonly reach: number;
  /** Whether finding nothing within that reach proves nothing. */
  private readonly isUnbounded: boolean;

  constructor(
    private readonly text: Text,
    pattern: string,
    private readonly switches: Switches,
  ) {
    const { "-regexp": isRegexp, "-nocase": nocase, "-nolinestop": spansLines } = switches;
    const flags = { nocase, lineAnchor: true, lineStop: !spansLines };
    this.regex = compileRegex(isRegexp ? pattern : `***=${pattern}`, flags);
    const namesNewline = spansLines || /\n|\\[nxuUc0]|\(\?[a-z]/.test(pattern);
    const takesSpace = /\\[sWDt]|\t|\[[:.]/.test(pattern);
    this.isUnbounded = Boolean(isRegexp && namesNewline);
    const newlines = pattern.split("\n").length - 1;
    this.reach = isRegexp && (namesNewline || takesSpace) ? FIRST_REACH + newlines : newlines;
  }

  /** The matches that start in a range, in the order of the search. */
  within(from: Position, to: Position): Match[] {
    const { "-all": all, "-overlap": overlaps, "-backwards": backwards } = this.switches;
    const found: Match[] = [];
    for (let [low, high, size] = [from, to, 1 + this.reach]; low < high; size *= 2) {
      const [best] = found;
      if (backwards) {
        const start = Math.max(low, position(lineOf(high) - size));
        for (const match of this.batch(start, high, to).reverse()) {
          while ((found.at(-1)?.[1] ?? Infinity) <= match[1]) found.pop();
          if (overlaps || match[1] <= (found.at(-1)?.[0] ?? Infinity)) found.push(match);
        }
        high = start;
      } else {
        const end = Math.min(high, position(lineOf(low) + size));
        for (const match of this.batch(low, end, to)) {
          if (match[1] > (found.at(-1)?.[1] ?? -1)) found.push(match);
        }
        low = overlaps ? end : Math.max(end, found.at(-1)?.[1] ?? 0);
      }
      // Backwards, a match that starts in an earlier batch may yet enclose the best one.
      const isSettled = !backwards || this.reach === 0 || found[0] === best;
      if (!all && found.length > 0 && isSettled) return [found[0]];
    }
    return all ? found : found.slice(0, 1);
  }

  private batch(from: Position, to: Position, limit: Position, reach = this.reach): Match[] {
    const { text, switches } = this;
    const { layout, buffer, lastLine } = text;
    const afterLine = (line: number) => position(layout.boundary(Math.min(lastLine, line + 1), 1));
    const end = afterLine(lineOf(buffer.before(to)) + reach);
    const excerpt = new Excerpt(
      text,
      position(layout.boundary(lineOf(from))),
      end,
      switches["-elide"],
    );
    const { content } = excerpt;
    const stop = excerpt.offsetOf(to);
    const mayGrow = switches["-regexp"] && reach > 0 && end < text.end;
    const nearEnd = excerpt.offsetOf(position(lineOf(end) - (reach >> 1)));
    const matches: Match[] = [];
    for (let offset = excerpt.offsetOf(from); offset < stop; ) {
      budget.spend(1);
      const match = this.regex.exec(content, offset, budget.spend);
      const mayBeCutShort = match ? match.start < stop && match.end > nearEnd : this.isUnbounded;
      if (mayGrow && mayBeCutShort) return this.batch(from, to, limit, reach * 8);
      if (!match || match.start >= stop) break;
      const start = excerpt.positionOf(match.start);
      const isEmpty = match.end === match.start;
      const after = isEmpty ? start : buffer.after(excerpt.positionOf(match.end - 1));
      offset = match.start + 1;
      if (switches["-strictlimits"] && after > limit) continue;
      matches.push([start, after]);
      // All later matches would lie within one that reaches the end.
      if (match.end === content.length) break;
      if (switches["-backwards"] || switches["-overlap"]) continue;
      if (!switches["-all"]) break;
      offset = Math.max(offset, match.end);
    }
    return matches;
  }
}

export const searchCommand: CommandSpec<Text> = {
  arity: [0, Infinity],
  usage: USAGE,
  *task(text, args, name) {
    const switches: Switches = {};
    let variable: string | undefined;
    let next = 0;
    while (!switches["--"] && next < args.length && asString(args[next]).startsWith("-")) {
      const word = choose(args[next++], SWITCHES, "switch");
      switches[word] = true;
      if (word === "-exact") switches["-regexp"] = false;
      else if (word === "-forwards") switches["-backwards"] = false;
      else if (word === "-count") {
        if (next === args.length)
          throw tclError('no value given for "-count" option', "TK", "TEXT", "VALUE");
        variable = asString(args[next++]);
      }
    }
    const [pattern, startIndex, stopIndex, extra] = args.slice(next);
    if (startIndex === undefined || extra !== undefined) throw wrongArgs(name, USAGE);
    for (const [word, needed] of [
      ["-nolinestop", "-regexp"],
      ["-overlap", "-all"],
    ] as const) {
      if (!switches[word] || switches[needed]) continue;
      const message = `the "${word}" option requires the "${needed}" option to be present`;
      throw tclError(message, "TK", "TEXT", "SEARCH_USAGE");
    }
    const start = parseIndex(text, startIndex);
    const stop = stopIndex === undefined ? undefined : parseIndex(text, stopIndex);
    const search = new Search(text, asString(pattern), switches);
    const ahead = () => search.within(start, stop ?? text.end);
    const behind = () => search.within(stop ?? text.start, start);
    const [first, wrapped] = switches["-backwards"] ? [behind, ahead] : [ahead, behind];
    let matches = first();
    if (stop === undefined && (switches["-all"] || matches.length === 0))
      matches = matches.concat(wrapped());
    if (matches.length === 0) return "";
    const describe = (each: (match: Match) => Value): Value =>
      switches["-all"] ? new TclList(matches.map(each)) : each(matches[0]);
    const result = describe(([at]) => text.format(at));
    if (variable !== undefined) {
      yield text.app.engine.invoke([
        "::set",
        variable,
        describe((match) => distance(text, ...match)),
      ]);
    }
    return result;
  },
};
