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
import planner from "./planner.tcl?raw";
import rosette from "./rosette.py?raw";
import smoother from "./smoother.R?raw";
import tasks from "./tasks.tcl?raw";
import tour from "./tour.tcl?raw";

export interface Example {
  /** Its file's name, which tells its language, and under which edits to it are saved. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly group: string;
  readonly text: string;
  /** The part of the manual that explains it. `page` is a name in docs, without `.md`. */
  readonly manual?: { readonly title: string; readonly page: string; readonly section?: string };
  /** Others run as soon as they are chosen. */
  readonly waitsForRun?: boolean;
}

function inGroup(group: string, ...members: Omit<Example, "group">[]): Example[] {
  return members.map((member) => ({ ...member, group }));
}

/** There only if the build has found a tkinter to pack. */
const pythonExample = {
  name: "rosette.py",
  title: "Python in the browser",
  summary: "tkinter and turtle in Pyodide, a download of about 13 MB",
  text: rosette,
  manual: { title: "Python in the demo", page: "demo", section: "python" },
};

/** The first is what a new visitor sees. */
export const examples: readonly Example[] = [
  ...inGroup(
    "Tk",
    {
      name: "planner.tcl",
      title: "Planner",
      summary: "An application: menus, a tree, a chart and notes",
      text: planner,
      manual: { title: "Tk", page: "tk", section: "using-the-windows" },
    },
    {
      name: "curves.tcl",
      title: "Curves",
      summary: "A canvas that follows three sliders",
      text: curves,
      manual: { title: "Canvas", page: "tk-differences", section: "canvas" },
    },
    {
      name: "converter.tcl",
      title: "Converter",
      summary: "A first form: entries, variables and grid",
      text: converter,
      manual: { title: "Tk", page: "tk" },
    },
    {
      name: "tasks.tcl",
      title: "Task list",
      summary: "Themed widgets around a treeview",
      text: tasks,
      manual: { title: "Themes", page: "tk", section: "themes" },
    },
    {
      name: "notes.tcl",
      title: "Notes",
      summary: "Styled text, menus, undo and dialogs",
      text: notes,
      manual: { title: "Text", page: "tk-differences", section: "text" },
    },
    {
      name: "life.tcl",
      title: "Game of Life",
      summary: "Animation that you can draw on",
      text: life,
      manual: { title: "Canvas", page: "tk-differences", section: "canvas" },
    },
    {
      name: "mandelbrot.tcl",
      title: "Mandelbrot set",
      summary: "Compiled arithmetic, pixel by pixel",
      text: mandelbrot,
      manual: { title: "Two tiers", page: "architecture", section: "two-tiers" },
    },
  ),
  ...inGroup(
    "Tcl",
    {
      name: "tour.tcl",
      title: "A short tour",
      summary: "Lists, patterns, big numbers, objects",
      text: tour,
      manual: { title: "Differences from Tcl", page: "differences" },
    },
    {
      name: "coroutines.tcl",
      title: "Coroutines",
      summary: "Generators, and tasks that take turns",
      text: coroutines,
      manual: { title: "Waiting", page: "architecture", section: "waiting" },
    },
    {
      name: "guess.tcl",
      title: "Guess the number",
      summary: "Reads what you type in the console",
      text: guess,
      manual: { title: "The console", page: "demo", section: "running-programs" },
    },
    {
      name: "endless.tcl",
      title: "Endless loop",
      summary: "Something to try the Stop button on",
      text: endless,
      manual: { title: "Limits", page: "security", section: "limits" },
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
      manual: { title: "Interfaces", page: "interfaces", section: "defining-an-interface" },
    },
    {
      name: "database.tcl",
      title: "SQL",
      summary: "One script for SQLite and PostgreSQL",
      text: database,
      manual: { title: "Interfaces", page: "interfaces" },
    },
    {
      name: "dice.ts",
      title: "R's tcltk API",
      summary: "r-bridge: a plot written in TypeScript",
      text: dice,
      manual: { title: "r-bridge", page: "r-bridge" },
    },
    {
      name: "smoother.R",
      title: "R in the browser",
      summary: "library(tcltk) in webR, a download of over 20 MB",
      text: smoother,
      manual: { title: "R in the demo", page: "demo", section: "r" },
    },
    ...(import.meta.env.HAS_TKINTER ? [pythonExample] : []),
  ),
];
