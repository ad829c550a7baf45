// The subcommands that entries and spinboxes share.
import { asInt, asString, TclList } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  subcommands,
  tclError,
} from "@tclts/interp/extension";
import { parseScroll, viewFractions } from "../../toolkit/scrolling.ts";
import type { Entry } from "./entry.ts";
import type { EditLine } from "./line.ts";

/** How many times faster than the pointer the text moves in a scan. */
const SCAN_GAIN = 10;

/** A `selection` subcommand whose arguments are indices. A disabled entry ignores it. */
function selecting(
  usage: string,
  change: (line: EditLine, ...indices: number[]) => void,
): CommandSpec<Entry> {
  const count = usage.match(/\w+/g)?.length ?? 0;
  return {
    arity: [count, count],
    usage,
    run(entry, args) {
      if (entry.common.state === "disabled") return "";
      change(entry.line, ...args.map((index) => entry.index(index)));
      entry.selectionChanged();
      return "";
    },
  };
}

export const selectionCommands: CommandTable<Entry> = {
  adjust: selecting("index", (line, index) => line.adjustSelection(index)),
  clear: selecting("", (line) => line.select(0, 0)),
  from: selecting("index", (line, index) => {
    line.anchor = index;
  }),
  present: { arity: [0, 0], usage: "", run: ({ line }) => Number(line.hasSelection) },
  range: selecting("start end", (line, first, last) => line.select(first, last)),
  to: selecting("index", (line, index) => line.selectTo(index)),
};

export const SELECTION_WORDING = { usage: "option ?index?", noun: "selection option" };

export const entryCommands: CommandTable<Entry> = {
  bbox: {
    arity: [1, 1],
    usage: "index",
    run: (entry, [index]) => new TclList(entry.line.box(entry.index(index))),
  },
  delete: {
    arity: [1, 2],
    usage: "firstIndex ?lastIndex?",
    task(entry, [first, last]) {
      const start = entry.index(first);
      return entry.edit(start, { end: last === undefined ? start + 1 : entry.index(last) });
    },
  },
  get: { arity: [0, 0], usage: "", run: ({ line }) => line.text },
  icursor: {
    arity: [1, 1],
    usage: "pos",
    run(entry, [index]) {
      entry.line.cursor = entry.index(index);
      entry.redraw();
      return "";
    },
  },
  index: { arity: [1, 1], usage: "string", run: (entry, [index]) => entry.index(index) },
  insert: {
    arity: [2, 2],
    usage: "index text",
    task: (entry, [index, text]) => entry.edit(entry.index(index), { text: asString(text) }),
  },
  scan: {
    arity: [2, 2],
    usage: "mark|dragto x",
    run(entry, [given, where]) {
      const { line, scanMark } = entry;
      const [word, x] = [asString(given), asInt(where)];
      if (word && "mark".startsWith(word)) entry.scanMark = { x, left: line.left };
      else if (word && "dragto".startsWith(word)) {
        const moved = Math.trunc((SCAN_GAIN * (x - scanMark.x)) / entry.common.font.zeroWidth);
        line.scrollTo(scanMark.left - moved);
        // Past an end the mark follows the pointer, so that turning back has an effect at once.
        if (line.left !== scanMark.left - moved) entry.scanMark = { x, left: line.left };
        entry.resized();
      } else {
        const message = `bad scan option "${word}": must be mark or dragto`;
        throw tclError(message, "TCL", "LOOKUP", "INDEX", "scan option", word);
      }
      return "";
    },
  },
  selection: subcommands(selectionCommands, SELECTION_WORDING),
  validate: {
    arity: [0, 0],
    usage: "",
    *task(entry) {
      const { common, validator, line } = entry;
      const mode = common.validate;
      entry.store("validate", "all");
      const isValid = yield* validator.allows({ reason: "forced", proposed: line.text });
      if (common.validate !== "none") entry.store("validate", mode);
      return Number(isValid);
    },
  },
  xview: {
    arity: [0, Infinity],
    usage: "",
    run(entry, args, name) {
      if (args.length === 0) return viewFractions(...entry.line.view);
      entry.line.scrollTo(args.length === 1 ? entry.index(args[0]) : parseScroll(args, name));
      entry.resized();
      return "";
    },
  },
};
