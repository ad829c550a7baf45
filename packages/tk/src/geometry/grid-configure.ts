// `grid configure`, with its relative placement.
import { asString, toInteger, type Value } from "@tclts/core";
import { choose, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkWindow } from "../core/window.ts";
import { NO_PADDING, nestingFault, parseInnerPadding, parsePadding } from "./container.ts";
import { type Cell, cells, type Gridder, gridderOf } from "./gridder.ts";

export const AXES = ["column", "row"] as const;
/** The most rows or columns that a grid may have. */
export const MAX_TRACKS = 10000;

const OPTIONS = "-column -columnspan -in -ipadx -ipady -padx -pady -row -rowspan -sticky".split(
  " ",
);

const SIDES = ["n", "e", "s", "w"];
const NEW_CELL: Omit<Cell, "window"> = {
  start: [-1, -1],
  span: [1, 1],
  sticky: "",
  padding: [NO_PADDING, NO_PADDING],
  innerPadding: [0, 0],
};

interface Setting {
  option: string;
  value: Value;
}

export const gridError = (message: string, code: string) => tclError(message, "TK", "GRID", code);

/** The grid that a window is in. */
export function gridOf({ manager }: TkWindow): Gridder | undefined {
  return manager?.name === "grid" ? (manager as Gridder) : undefined;
}

function wholeNumber(option: string, value: Value, least: 0 | 1): number {
  const number = Number(toInteger(value) ?? -1);
  if (number >= least) return number;
  const message = `bad ${option.slice(1)} value "${asString(value)}": must be a ${least ? "positive" : "non-negative"} integer`;
  throw tclError(message, "TK", "VALUE", least ? "SPAN" : "COLUMN");
}

function parseSticky(value: Value): string {
  const text = asString(value).toLowerCase();
  if (/^[nesw,\s]*$/.test(text)) return SIDES.filter((side) => text.includes(side)).join("");
  const message = `bad stickyness value "${asString(value)}": must be a string containing n, e, s, and/or w`;
  throw tclError(message, "TK", "VALUE", "STICKY");
}

function checkBounds({ start, span }: Cell): void {
  const axis = AXES.findIndex((_, at) => Math.max(0, start[at]) + span[at] >= MAX_TRACKS);
  if (axis >= 0) throw gridError(`${AXES[axis]} out of bounds`, "BAD_COLUMN");
}

/** A copy of a window's cell with options applied, so that a bad one changes nothing. */
function configuredCell(window: TkWindow, options: Setting[]): Cell {
  const { app } = window;

  const { start, span, sticky, padding, innerPadding } = cells.get(window) ?? NEW_CELL;
  const cell: Cell = {
    window,
    start: start.slice(),
    span: span.slice(),
    sticky,
    padding: padding.slice(),
    innerPadding: innerPadding.slice(),
  };
  for (const { option, value } of options) {
    const axis = Number(option.startsWith("-row") || option.endsWith("y"));
    if (option === "-sticky") cell.sticky = parseSticky(value);
    else if (option.endsWith("span")) cell.span[axis] = wholeNumber(option, value, 1);
    else if (option.startsWith("-pad")) cell.padding[axis] = parsePadding(app, value);
    else if (option.startsWith("-ipad"))
      cell.innerPadding[axis] = parseInnerPadding(app, option, value);
    else if (option !== "-in") cell.start[axis] = wholeNumber(option, value, 0);
    else if (app.window(value) === window) {
      throw tclError("window can't be managed in itself", "TK", "GEOMETRY", "SELF");
    }
  }
  return cell;
}

function checkNesting(window: TkWindow, { container }: Gridder): void {
  const fault = nestingFault(window, container);
  if (!fault) return;
  const reason = fault === "HIERARCHY" ? "" : ", would cause management loop";
  throw tclError(
    `can't put ${window.path} inside ${container.path}${reason}`,
    "TK",
    "GEOMETRY",
    fault,
  );
}

/** Checks the windows and shortcuts that the arguments start with, and returns them. */
function leadingWords(app: Application, args: readonly Value[]): string[] {
  const words: string[] = [];
  for (const word of args.map(asString)) {
    if (word.startsWith(".")) app.window(word);
    else if (word.length > 1 && words.length === 0) {
      throw gridError(`bad argument "${word}": must be name of window`, "BAD_PARAMETER");
    } else if (word.length > 1 && word.startsWith("-")) break;
    else if (word.length > 1) {
      const message = `unexpected parameter "${word}" in configure list: should be window name or option`;
      throw gridError(message, "BAD_PARAMETER");
    } else if (word === "-" && /^[x^]?$/.test(words.at(-1) ?? "")) {
      throw gridError("must specify window before shortcut '-'", "SHORTCUT_USAGE");
    } else if (!/^[-x^]$/.test(word)) {
      throw gridError(
        `invalid window shortcut, "${word}" should be '-', 'x', or '^'`,
        "SHORTCUT_USAGE",
      );
    }
    words.push(word);
  }
  return words;
}

export function configureGrid(app: Application, args: readonly Value[]): Value {
  const words = leadingWords(app, args);
  if ((args.length - words.length) % 2 !== 0) {
    throw gridError("extra option or option with no value", "BAD_PARAMETER");
  }
  const options: Setting[] = [];
  for (let index = words.length; index < args.length; index += 2) {
    options.push({ option: choose(args[index], OPTIONS), value: args[index + 1] });
  }
  const given = (name: string) => options.findLast(({ option }) => option === name)?.value;
  const inside = given("-in");
  const rowGiven = given("-row");
  const first = app.windows.get(words.find((word) => word.startsWith(".")) ?? "");
  const removedFrom = first && cells.get(first)?.removedFrom;
  const home =
    inside === undefined
      ? removedFrom?.destroyed === false
        ? removedFrom
        : first?.parent
      : app.window(inside);
  let grid = (inside === undefined && first && gridOf(first)) || (home && gridderOf(home));
  const row = rowGiven === undefined ? (grid?.end(1) ?? 0) : wholeNumber("-row", rowGiven, 0);
  let column = 0;
  words.forEach((word, index) => {
    if (word === "x" || word === "^") column++;
    if (!word.startsWith(".")) return;
    const window = app.window(word);
    if (window.wm || !grid) {
      throw tclError(
        `can't manage "${word}": it's a top-level window`,
        "TK",
        "GEOMETRY",
        "TOPLEVEL",
      );
    }
    const cell = configuredCell(window, options);
    const current = gridOf(window);
    if (inside === undefined) grid = current ?? grid;
    if (current !== grid) checkNesting(window, grid);
    let dashes = 0;
    while (words[index + 1 + dashes] === "-") dashes++;
    if (cell.start[0] < 0) cell.start[0] = column;
    if (cell.start[1] < 0) cell.start[1] = row;
    cell.span[0] += dashes;
    checkBounds(cell);
    column += cell.span[0];
    if (current === grid) {
      Object.assign(cells.get(window) as Cell, cell);
      grid.cellsChanged();
    } else {
      grid.insert(cell);
      cells.set(window, cell);
      grid.cellsChanged(cell);
    }
  });
  if (words.includes("^")) extendUpperCells(app, grid, words, row);
  else if (!grid) throw gridError("can't determine master window", "SHORTCUT_USAGE");
  return "";
}

/** Makes the windows above each run of `^` one row taller. */
function extendUpperCells(
  app: Application,
  grid: Gridder | undefined,
  words: string[],
  firstRow: number,
): void {
  if (!grid) throw gridError("can't use '^', cant find master", "SHORTCUT_USAGE");
  let [column, row] = [0, firstRow];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "x") column++;
    else if (word.startsWith(".")) {
      const { start, span } = cells.get(app.window(word)) as Cell;
      [column, row] = [start[0] + span[0], start[1] + span[1] - 1];
    } else if (word === "^") {
      let width = 1;
      while (words[index + width] === "^") width++;
      const above = grid.slots.findLast(
        ({ start, span }) => start[0] === column && start[1] + span[1] === row && span[0] <= width,
      );
      if (!above) throw gridError(`can't find slave to extend with "^"`, "SHORTCUT_USAGE");
      checkBounds({ ...above, span: [above.span[0], above.span[1] + 1] });
      above.span[1]++;
      column += above.span[0];
      index += above.span[0] - 1;
      grid.cellsChanged();
    }
  }
}
