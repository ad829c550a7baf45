// The subcommands that ask about the view and move it.
import { asDouble, asInt, asString, TclList, toInteger, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  choose,
  findChoice,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { viewFractions } from "../../toolkit/index.ts";
import { clamp, type Position, position } from "../content/position.ts";
import { parseIndex } from "../indices.ts";
import type { ShownRow } from "../view/viewport.ts";
import type { Text } from "../widget.ts";
import { subcommand } from "./subcommand.ts";

const SCAN_GAIN = 10;

function parseScroll(text: Text, args: Value[], name: Value): [unit: string, amount: number] {
  if (choose(args[0], ["moveto", "scroll"]) === "moveto") {
    if (args.length !== 2) throw wrongArgs(name, "moveto fraction");
    return ["fraction", asDouble(args[1])];
  }
  if (args.length !== 3) throw wrongArgs(name, "scroll number units|pages|pixels");
  const unit = choose(args[2], ["units", "pages", "pixels"], "argument");
  return [unit, unit === "pixels" ? text.app.screen.pixels(args[1]) : asInt(args[1])];
}

/** A subcommand whose answer depends on the sizes of windows that layout may first ask for. */
// biome-ignore lint/suspicious/noConfusingVoidType: `see` gives no result
function laidOut(body: (text: Text, at: Position) => Value | void): CommandSpec<Text> {
  return {
    arity: [1, 1],
    usage: "index",
    *task(text, [index]) {
      for (;;) {
        const result = body(text, parseIndex(text, index));
        if (text.embedded.wanted.size === 0) return result ?? "";
        yield* text.embedded.createWanted();
        if (text.destroyed) return "";
      }
    },
  };
}

export const viewCommands: CommandTable<Text> = {
  bbox: laidOut(({ view }, at) => {
    const box = view.characterBox(at);
    if (!box) return "";
    const { area } = view;
    const { row } = view.shownAt(at) as ShownRow;
    const last = row.chunks[row.chunks.length - 1];
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    // The last character of a row has the rest of it.
    const isLast = at === last.start + last.text.length - 1;
    const x = isLast ? Math.min(box.x, right) : box.x;
    const width = isLast ? right - x : Math.min(box.width, right - x);
    const isLeftOut = x + Math.max(1, width) <= area.x;
    if (isLeftOut || (x >= right && !isLast && box.width > 0) || x > right || box.y >= bottom)
      return "";
    return new TclList([x, box.y, width, Math.min(box.height, bottom - box.y)]);
  }),
  dlineinfo: laidOut(({ view }, at) => {
    const shown = view.shownAt(at);
    if (!shown) return "";
    const { row, y } = shown;
    const { x } = row.chunks[0];
    const height = Math.min(row.height, view.area.y + view.area.height - y);
    return new TclList([view.left + x, y, row.width - x, height, row.baseline]);
  }),
  pendingsync: subcommand(0, 0, "", ({ heights }) => Number(heights.isPending)),
  scan: subcommand(0, Infinity, "", ({ view, path }, args, name) => {
    if (args.length < 3 || args.length > 4) {
      throw wrongArgs(name, `mark x y" or "${path} scan dragto x y ?gain?`);
    }
    const [x, y, gain = SCAN_GAIN] = args.slice(1).map((word) => asInt(word));
    const { scan } = view;
    if (choose(args[0], ["mark", "dragto"], "scan option") === "mark") {
      Object.assign(scan, { x, y, left: view.leftOffset, scrolled: 0 });
      return;
    }
    const [left, scrolled] = [scan.left + gain * (scan.x - x), gain * (scan.y - y)];
    view.scrollLeftTo(left);
    view.scrollTo(view.topRow, view.topOffset + scrolled - scan.scrolled);
    scan.scrolled = scrolled;
    // At an edge the mark moves along, so that dragging back has an effect at once.
    if (view.area.x - view.left !== left) Object.assign(scan, { x, left: view.leftOffset });
  }),
  see: laidOut(({ view }, at) => view.see(at)),
  sync: {
    arity: [0, 2],
    usage: "?-command command?",
    *task({ heights, app }, args, name) {
      if (args.length === 0) return yield* heights.advance(Infinity);
      if (args.length === 1) throw wrongArgs(name, "?-command command?");
      const word = asString(args[0]);
      if (!findChoice(word, ["-command"]))
        throw tclError(`wrong option "${word}": should be "-command"`);
      heights.whenSynced = args[1];
      if (!heights.isPending) app.engine.whenIdle(() => app.engine.run(heights.runWhenSynced()));
      return "";
    },
  },
  xview: subcommand(0, Infinity, "", (text, args, name) => {
    const { view, options } = text;
    const fractions = view.xFractions;
    if (args.length === 0) return viewFractions(...fractions);
    const [unit, amount] = parseScroll(text, args, name);
    const { zeroWidth } = options.font;
    const page = Math.max(1, view.area.width - 2 * zeroWidth);
    const step = unit === "pages" ? page : unit === "units" ? zeroWidth : 1;
    return view.scrollLeftTo(
      unit === "fraction"
        ? Math.round(clamp(amount, 0, 1) * view.widest)
        : view.leftOffset + amount * step,
    );
  }),
  yview: subcommand(0, Infinity, "", (text, args, name) => {
    const { view, layout, options } = text;
    if (args.length === 0) return viewFractions(...view.yFractions);
    const first = asString(args[0]);
    const picksPlace = first.length > 1 && "-pickplace".startsWith(first);
    if (picksPlace && args.length !== 2) throw wrongArgs(name, "-pickplace lineNum|index");
    if (picksPlace || args.length === 1) {
      const target = args[args.length - 1];
      const line = toInteger(target);
      const at =
        line === undefined
          ? parseIndex(text, target)
          : text.nearest(position(text.firstLine + Number(line)));
      const row = layout.shownRowAt(Math.min(at, text.lastCharacter));
      return picksPlace && line === undefined ? view.revealRow(row) : view.scrollTo(row);
    }
    const [unit, amount] = parseScroll(text, args, name);
    if (unit === "fraction") return view.scrollToFraction(amount);
    if (unit === "units") return view.scrollRows(amount);
    const [{ height }, { lineHeight }] = [view.area, options.font];
    // A page keeps two lines in view, unless the window is too low for that.
    const least = Math.min(height, Math.max(lineHeight, Math.trunc(0.75 * height)));
    const page = 4 * lineHeight >= height ? least : height - 2 * lineHeight;
    return view.scrollTo(view.topRow, view.topOffset + amount * (unit === "pages" ? page : 1));
  }),
};
