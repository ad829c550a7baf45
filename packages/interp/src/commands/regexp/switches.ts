import { asIndex, asString, type Value } from "@tclts/core";
import type { RegexFlags } from "../../regex/index.ts";
import { choose } from "../../runtime/choice.ts";

/** The switches that `regexp` and `regsub` take before their pattern. */
export class Switches implements RegexFlags {
  all = false;
  about = false;
  indices = false;
  inline = false;
  expanded = false;
  lineStop = false;
  lineAnchor = false;
  nocase = false;
  /** How many arguments they took up. */
  count = 0;
  private start: Value = 0;

  constructor(args: readonly Value[], allowed: readonly string[]) {
    while (this.count < args.length) {
      const word = asString(args[this.count]);
      if (word[0] !== "-") break;
      this.count++;
      if (!allowed.includes(word)) {
        // tclsh lets this one switch be shortened, when nothing but pattern and text follow.
        const isShortened = word.length > 1 && "-nocase".startsWith(word);
        const rest = args.length - this.count - Number(asString(args[this.count] ?? "") === "--");
        if (isShortened && rest === 2 && allowed.includes("-about")) this.nocase = true;
        else choose(word, allowed, "option", true);
      } else if (word === "--") break;
      else if (word === "-all") this.all = true;
      else if (word === "-nocase") this.nocase = true;
      else if (word === "-inline") this.inline = true;
      else if (word === "-indices") this.indices = true;
      else if (word === "-about") this.about = true;
      else if (word === "-expanded") this.expanded = true;
      else if (word === "-start") {
        this.start = args[this.count++] ?? 0;
        asIndex(this.start, 0);
      } else {
        this.lineStop ||= word !== "-lineanchor";
        this.lineAnchor ||= word !== "-linestop";
      }
    }
  }

  startIn(text: string): number {
    return Math.max(asIndex(this.start, text.length), 0);
  }
}
