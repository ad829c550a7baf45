// The subcommands that read and edit the text.
import { asBoolean, asList, asString, TclList, type Value } from "@tclts/core";
import {
  budget,
  type CommandSpec,
  type CommandTable,
  findChoice,
  listChoices,
  subcommands,
  tclError,
} from "@tclts/interp/extension";
import { lineOf, type Position } from "../content/position.ts";
import { advance, distance, parseIndex, parseRanges } from "../indices.ts";
import { xOf } from "../view/rows.ts";
import type { Text } from "../widget.ts";
import { subcommand } from "./subcommand.ts";

const CHUNKS = "chars ?tagList chars tagList ...?";

/** Each operator, and the signs of a difference that make it true. */
const COMPARISONS: Record<string, number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  "==": [0],
  ">=": [0, 1],
  ">": [1],
  "!=": [-1, 1],
};

/** Each is given its positions in order. */
const COUNTS: Record<string, (text: Text, from: Position, to: Position) => number> = {
  "-chars": (text, from, to) => distance(text, from, to, { embedded: true }),
  "-displaychars": (text, from, to) => distance(text, from, to, { embedded: true, elided: true }),
  "-displayindices": (text, from, to) => distance(text, from, to, { elided: true }),
  "-displaylines": ({ layout }, from, to) => layout.sum(from, to, (row) => Math.sign(row.height)),
  "-indices": distance,
  "-lines": (_text, from, to) => lineOf(to) - lineOf(from),
  "-update": () => 0,
  "-xpixels": ({ layout }, from, to) => xOf(layout.rowAt(to), to) - xOf(layout.rowAt(from), from),
  "-ypixels": ({ layout }, from, to) => layout.sum(from, to, (row) => row.height),
};

/** Reads the words of `insert`, so that a bad list of tags is found before anything changes. */
function parseChunks(words: Value[]): [content: string, tags?: string[]][] {
  const chunks: [string, string[]?][] = [];
  for (let index = 0; index < words.length; index += 2) {
    const tags = index + 1 < words.length ? asList(words[index + 1]).map(asString) : undefined;
    chunks.push([asString(words[index]), tags]);
  }
  return chunks;
}

function insertChunks(text: Text, from: Position, chunks: ReturnType<typeof parseChunks>): void {
  let at = Math.min(text.nearest(from), text.lastCharacter);
  if (at >= text.end) return;
  for (const [content, names] of chunks) {
    at = text.insert(at, content, names && [...new Set(names)].map((name) => text.tag(name)));
  }
}

const replay = (direction: "undo" | "redo"): CommandSpec<Text> => ({
  arity: [0, 0],
  usage: "",
  *task({ buffer }) {
    yield* buffer.history.replay(direction);
    return "";
  },
});

const canReplay = (direction: "undo" | "redo") =>
  subcommand(0, 0, "", ({ buffer: { history } }) =>
    Number(history.isEnabled && history.stacks[direction].length > 0),
  );

export const contentCommands: CommandTable<Text> = {
  compare: subcommand(3, 3, "index1 op index2", (text, [first, word, second]) => {
    const sign = Math.sign(parseIndex(text, first) - parseIndex(text, second));
    const operator = asString(word);
    if (Object.hasOwn(COMPARISONS, operator)) return Number(COMPARISONS[operator].includes(sign));
    const message = `bad comparison operator "${operator}": must be <, <=, ==, >=, >, or !=`;
    throw tclError(message, "TK", "VALUE", "COMPARISON");
  }),
  count: subcommand(2, Infinity, "?-option value ...? index1 index2", (text, args) => {
    const [[from, to]] = parseRanges(text, args.slice(-2));
    const choices = Object.keys(COUNTS);
    const counts = args.slice(0, -2).flatMap((word) => {
      const kind = findChoice(asString(word), choices);
      if (kind) return kind === "-update" ? [] : kind;
      const message = `bad option "${asString(word)}" must be ${listChoices(choices)}`;
      throw tclError(message, "TK", "TEXT", "INDEX_OPTION");
    });
    const count = (kind: string) =>
      from <= to ? COUNTS[kind](text, from, to) : 0 - COUNTS[kind](text, to, from);
    return counts.length > 1 ? new TclList(counts.map(count)) : count(counts[0] ?? "-indices");
  }),
  delete: subcommand(1, Infinity, "index1 ?index2 ...?", (text, args) => {
    if (text.options.state === "disabled") return;
    const merged: [Position, Position][] = [];
    for (const range of parseRanges(text, args).sort(([a], [b]) => a - b)) {
      const last = merged.at(-1);
      if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
      else if (range[0] < range[1]) merged.push(range);
    }
    // The <Destroy> binding of an embedded window may have shortened the text meanwhile.
    for (const [from, to] of merged.reverse()) text.delete(text.nearest(from), text.nearest(to));
  }),
  edit: subcommands<Text>(
    {
      canundo: canReplay("undo"),
      canredo: canReplay("redo"),
      modified: subcommand(0, 1, "?boolean?", ({ buffer: { history } }, [flag]) =>
        flag === undefined ? Number(history.isModified) : history.setModified(asBoolean(flag)),
      ),
      redo: replay("redo"),
      reset: subcommand(0, 0, "", ({ buffer }) => buffer.history.reset()),
      separator: subcommand(0, 0, "", ({ buffer }) => buffer.history.separate()),
      undo: replay("undo"),
    },
    { noun: "edit option" },
  ),
  get: subcommand(1, Infinity, "?-displaychars? ?--? index1 ?index2 ...?", (text, args) => {
    const first = asString(args[0]);
    const isShownOnly = args.length > 1 && first.length > 1 && "-displaychars".startsWith(first);
    let next = Number(isShownOnly);
    if (args.length > next + 1 && asString(args[next]) === "--") next++;
    const ranges = parseRanges(text, args.slice(next));
    const parts = ranges
      .filter(([from, to]) => from < to)
      .map((range) => {
        const part = isShownOnly ? text.shownText(...range) : text.buffer.text(...range);
        budget.spend(part.length / 16);
        return part;
      });
    return parts.length > 1 ? new TclList(parts) : parts[0];
  }),
  index: subcommand(1, 1, "index", (text, [index]) => text.format(parseIndex(text, index))),
  insert: subcommand(2, Infinity, `index ${CHUNKS}`, (text, [index, ...words]) => {
    const at = parseIndex(text, index);
    if (text.options.state === "normal") insertChunks(text, at, parseChunks(words));
  }),
  replace: subcommand(3, Infinity, `index1 index2 ${CHUNKS}`, (text, [first, last, ...words]) => {
    const [[from, to]] = parseRanges(text, [first, last]);
    if (to < from) {
      const message = `index "${asString(last)}" before "${asString(first)}" in the text`;
      throw tclError(message, "TK", "TEXT", "INDEX_ORDER");
    }
    if (text.options.state === "disabled") return;
    const chunks = parseChunks(words);
    const { insertMark, view, buffer } = text;
    const [cursor, top] = [insertMark.position, view.top.position];
    const offset = cursor > from && cursor <= to ? distance(text, from, cursor) : 0;
    buffer.history.replace(() => {
      text.delete(from, to);
      insertChunks(text, from, chunks);
    });
    if (text.destroyed) return;
    // A cursor and a view that were in the old text keep their places in the new.
    const length = chunks.reduce((sum, [content]) => sum + content.length, 0);
    if (offset > 0) {
      const at = advance(text, text.nearest(from), Math.min(offset, length));
      insertMark.moveTo(Math.min(at, text.lastCharacter));
    }
    if (top > from && top < to) view.top.moveTo(text.nearest(top));
  }),
};
