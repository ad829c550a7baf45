// The `pack append`, `after`, `before` and `unpack` of Tk 3, which Tk 8.6 still accepts.
import { asList, asString, type Value } from "@tclts/core";
import { choose, findChoice, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { parsePadding } from "./container.ts";

const POSITIONS = { append: "-in", after: "-after", before: "-before" };
const VERBS = ["append", "after", "before"] as const;
const DEFAULTS = "-side top -anchor center -expand 0 -padx 0 -pady 0 -ipadx 0 -ipady 0".split(" ");

/** Turns a list such as `{left fillx padx 10}` into today's options. */
function modernOptions(app: Application, list: Value): Value[] {
  const words = asList(list).map(asString);
  const options: Value[] = [...DEFAULTS];
  let fill = "none";
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const given = word;
    const named = ["top", "bottom", "left", "right", "expand"].find(
      (name) => given !== "" && name.startsWith(given),
    );
    if (named) options.push(...(named === "expand" ? ["-expand", 1] : ["-side", named]));
    else if (/^fill[xy]?$/.test(word))
      fill = fill === "none" ? (word[4] ?? "both") : fill === word[4] ? fill : "both";
    else if (/^(pad[xy]|fr(a|am|ame)?)$/.test(word)) {
      const [value, isPad] = [words.shift(), word.startsWith("pad")];
      if (value === undefined) {
        const wanted = isPad
          ? `"${word}" option must be followed by screen distance`
          : '"frame" option must be followed by anchor point';
        throw tclError(`wrong # args: ${wanted}`, "TK", "OLDPACK", "BAD_PARAMETER");
      }
      // The old padding is the sum of both sides.
      options.push(
        ...(isPad ? [`-${word}`, parsePadding(app, value)[0] >> 1] : ["-anchor", value]),
      );
    } else {
      const message = `bad option "${word}": should be top, bottom, left, right, expand, fill, fillx, filly, padx, pady, or frame`;
      throw tclError(message, "TK", "OLDPACK", "BAD_PARAMETER");
    }
  }
  return [...options, "-fill", fill];
}

/** Gives the arguments of one `pack configure` for each window. */
export function* modernPackArguments(
  app: Application,
  [verb, anchor, ...pairs]: readonly Value[],
): Generator<Value[]> {
  let position: Value[] = [POSITIONS[choose(verb, VERBS)], anchor];
  for (let index = 0; index < pairs.length; index += 2) {
    const [path, list] = [pairs[index], pairs[index + 1]];
    if (list === undefined) {
      throw tclError(
        `wrong # args: window "${asString(path)}" should be followed by options`,
        "TCL",
        "WRONGARGS",
      );
    }
    yield [app.window(path).path, ...position, ...modernOptions(app, list)];
    position = ["-after", path];
  }
}

export const isOldPackVerb = (word: Value): boolean =>
  findChoice(asString(word), VERBS) !== undefined;
