import { asString, TclList, type Value } from "@tclts/core";
import { findChoice, subcommands, tclError } from "@tclts/interp/extension";
import { Mark } from "../content/marks.ts";
import { lineOf, position } from "../content/position.ts";
import { parseIndex } from "../indices.ts";
import type { Text } from "../widget.ts";
import { subcommand } from "./subcommand.ts";

/** The name of the nearest mark from an index on, or with a `step` of -1 before it. */
function neighbour(text: Text, index: Value, step: 1 | -1): string {
  const origin = text.findMark(asString(index));
  const at = parseIndex(text, index);
  const { firstLine, lastLine, buffer, end } = text;
  for (let line = lineOf(at); line >= firstLine && line <= lastLine; line += step) {
    const marks = buffer.lines.at(line).marks ?? [];
    const ordered = step > 0 ? marks : [...marks].reverse();
    const skipped = origin ? ordered.indexOf(origin) : -1;
    for (const mark of ordered.slice(skipped + 1)) {
      const here = position(line, mark.column);
      const isOnward = skipped >= 0 || (step > 0 ? here >= at : here < at);
      const { name } = mark;
      if (isOnward && here <= end && name !== undefined && text.findMark(name) === mark)
        return name;
    }
  }
  return "";
}

export const markCommand = subcommands<Text>(
  {
    gravity: subcommand(1, 2, "markName ?gravity?", (text, args) => {
      const [name, word] = args.map(asString);
      const mark = text.findMark(name);
      if (!mark)
        throw tclError(`there is no mark named "${name}"`, "TK", "LOOKUP", "TEXT_MARK", name);
      if (word === undefined) return mark.gravity;
      const gravity = findChoice(word, ["left", "right"] as const);
      if (!gravity) {
        throw tclError(
          `bad mark gravity "${word}": must be left or right`,
          "TK",
          "VALUE",
          "MARK_GRAVITY",
        );
      }
      mark.gravity = gravity;
      mark.moveTo(mark.position);
      return "";
    }),
    names: subcommand(
      0,
      0,
      "",
      ({ buffer }) => new TclList(["insert", "current", ...buffer.marks.keys()]),
    ),
    next: subcommand(1, 1, "index", (text, [index]) => neighbour(text, index, 1)),
    previous: subcommand(1, 1, "index", (text, [index]) => neighbour(text, index, -1)),
    set: subcommand(2, 2, "markName index", (text, [word, index]) => {
      const [name, at] = [asString(word), parseIndex(text, index)];
      const { marks, lines } = text.buffer;
      const mark = text.findMark(name);
      if (!mark) marks.set(name, new Mark(lines, name).moveTo(at));
      else if (mark !== text.insertMark) mark.moveTo(at);
      else {
        mark.moveTo(Math.min(at, text.lastCharacter));
        text.redraw();
      }
    }),
    unset: subcommand(0, Infinity, "", ({ buffer: { marks } }, names) => {
      for (const name of names.map(asString)) {
        marks.get(name)?.remove();
        marks.delete(name);
      }
    }),
  },
  { noun: "mark option" },
);
