import type { Language } from "../editor/editor.ts";
import converter from "./converter.tcl?raw";
import coroutines from "./coroutines.tcl?raw";
import curves from "./curves.tcl?raw";
import database from "./database.tcl?raw";
import dice from "./dice.ts?raw";
import endless from "./endless.tcl?raw";
import guess from "./guess.tcl?raw";
import contract from "./interface.tcl?raw";
import life from "./life.tcl?raw";
import mandelbrot from "./mandelbrot.tcl?raw";
import notes from "./notes.tcl?raw";
import tasks from "./tasks.tcl?raw";
import tour from "./tour.tcl?raw";

export interface Example {
  /** Its file's name, under which edits to it are saved. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly group: string;
  readonly text: string;
  readonly language?: Language;
  /** Others run as soon as they are chosen. */
  readonly waitsForRun?: boolean;
}

function inGroup(group: string, ...members: Omit<Example, "group">[]): Example[] {
  return members.map((member) => ({ ...member, group }));
}

/** The first is what a new visitor sees. */
export const examples: readonly Example[] = [
  ...inGroup(
    "Tk",
    {
      name: "curves.tcl",
      title: "Curves",
      summary: "A canvas that follows three sliders",
      text: curves,
    },
    {
      name: "converter.tcl",
      title: "Converter",
      summary: "A first form: entries, variables and grid",
      text: converter,
    },
    {
      name: "tasks.tcl",
      title: "Task list",
      summary: "Themed widgets around a treeview",
      text: tasks,
    },
    {
      name: "notes.tcl",
      title: "Notes",
      summary: "Styled text, menus, undo and dialogs",
      text: notes,
    },
    {
      name: "life.tcl",
      title: "Game of Life",
      summary: "Animation that you can draw on",
      text: life,
    },
    {
      name: "mandelbrot.tcl",
      title: "Mandelbrot set",
      summary: "Compiled arithmetic, pixel by pixel",
      text: mandelbrot,
    },
  ),
  ...inGroup(
    "Tcl",
    {
      name: "tour.tcl",
      title: "A short tour",
      summary: "Lists, patterns, big numbers, objects",
      text: tour,
    },
    {
      name: "coroutines.tcl",
      title: "Coroutines",
      summary: "Generators, and tasks that take turns",
      text: coroutines,
    },
    {
      name: "guess.tcl",
      title: "Guess the number",
      summary: "Reads what you type in the console",
      text: guess,
    },
    {
      name: "endless.tcl",
      title: "Endless loop",
      summary: "Something to try the Stop button on",
      text: endless,
      waitsForRun: true,
    },
  ),
  ...inGroup(
    "Other packages",
    {
      name: "interface.tcl",
      title: "Your own interface",
      summary: "Define a contract, and test objects",
      text: contract,
    },
    {
      name: "database.tcl",
      title: "SQL",
      summary: "One script for SQLite and PostgreSQL",
      text: database,
    },
    {
      name: "dice.ts",
      title: "R's tcltk API",
      summary: "r-bridge: a plot written in TypeScript",
      text: dice,
      language: "typescript",
    },
  ),
];
