import { asList } from "@tclts/core";
import { createInterp, type Interp, LimitError, type Limits, TclError } from "@tclts/interp";
import { installTk } from "@tclts/tk";

const WIDGETS = `button canvas checkbutton entry frame label labelframe listbox menu menubutton message
  panedwindow radiobutton scale scrollbar spinbox text toplevel ttk::button ttk::combobox ttk::entry
  ttk::label ttk::notebook ttk::panedwindow ttk::progressbar ttk::scale ttk::spinbox ttk::treeview`;

/** Something of each kind that makes a command of its own, and something in it to act on. */
const FIXTURES = `
  foreach class {${WIDGETS}} {$class .[string map {:: _} $class]}
  image create photo photo -width 8 -height 8
  .canvas create line 0 0 9 9 -tags a
  .canvas create text 0 0 -text a -tags a
  .text insert end "a a\\na" a
  .listbox insert end a b
  .menu add command -label a
  .ttk_treeview insert {} end -id a`;

/** Scripts for the largest values of each kind, given the size limit `n`. */
const LARGE = {
  letters: "string repeat a $n",
  nearMiss: "string cat [string repeat a [expr {$n / 4}]] b [string repeat a [expr {$n / 4}]]",
  digits: "string repeat 7 $n",
  spaces: 'string cat [string repeat " " [expr {$n - 1}]] a',
  lines: "string repeat a\\n [expr {$n / 2}]",
  pattern: "string cat * [string repeat a [expr {$n / 2}]] b",
  path: "string repeat a/ [expr {$n / 2}]",
  qualified: "string repeat a:: [expr {$n / 3}]",
  nested: "string cat [string repeat \\{ [expr {$n / 2}]] [string repeat \\} [expr {$n / 2}]]",
  numbers: "lsearch -all [lrepeat [expr {$n / 16 * 2}] x] x",
  repeats: "lrepeat $n a",
  shared: "lrepeat $n [string repeat a $n]",
};
const SMALL = ["0", "1", "end", "1.0", "a", "{}", "2000000000", "-1", ".", ".frame"];

/** An interpreter with Tk, the fixtures, and `large`, which gives the value of that name. */
export function prepare(limits: Limits & { maxValueSize: number }): Interp {
  const tcl = createInterp({ ...limits, onUncaught() {} });
  installTk(tcl);
  tcl.eval(FIXTURES);
  const arms = Object.entries(LARGE).map(([name, script]) => `${name} {${script}}`);
  tcl.eval(`proc large {name} {set n ${limits.maxValueSize}; switch $name {${arms.join(" ")}}}`);
  return tcl;
}

function failureOf(tcl: Interp, script: string): string {
  try {
    tcl.eval(script);
    return "";
  } catch (error) {
    return (error as Error).message;
  }
}

/** A command, or else its subcommands, which it lists when it is given a wrong one. */
function formsOf(tcl: Interp, words: string, depth = 0): string[] {
  const pattern = /(?:subcommand|option|command) "\?\?": must be (.*)/;
  const listed = ["??", "?? a", "?? a a"]
    .map((rest) => pattern.exec(failureOf(tcl, `${words} ${rest}`))?.[1])
    .find(Boolean);
  const choices = listed?.split(/,? or |, /).filter((choice) => /^\w+$/.test(choice)) ?? [];
  if (choices.length === 0 || depth === 2) return [words];
  return choices.flatMap((choice) => formsOf(tcl, `${words} ${choice}`, depth + 1));
}

/** Every command in the global namespace or among the functions and operators, by subcommand. */
export function commandForms(): string[] {
  const fresh = (): Interp => prepare({ maxSteps: 1e5, maxValueSize: 1e4 });
  let tcl = fresh();
  const names = [
    "*",
    "::tcl::mathfunc::*",
    "::tcl::mathop::*",
    "::ttk::\\[a-z\\]*",
    "::tcl::prefix",
  ]
    .flatMap((pattern) => asList(tcl.eval(`lsort [info commands ${pattern}]`)))
    .map(String)
    .filter((name) => name !== "large");
  const forms = names.flatMap((name) => {
    const found = formsOf(tcl, `{${name}}`);
    if (failureOf(tcl, "winfo exists .") !== "") tcl = fresh();
    return found;
  });
  tcl.dispose();
  return forms;
}

/** For each name of a widget's option, calls that give it large values and lay the widget out. */
export function optionCalls(seed: number): string[] {
  const tcl = prepare({ maxValueSize: 1e4 });
  const owners = new Map<string, string>();
  for (const widget of asList(tcl.eval("winfo children ."))) {
    for (const option of asList(tcl.call(`${widget}`, "configure")))
      owners.set(`${asList(option)[0]}`, `${widget}`);
  }
  tcl.dispose();
  const below = seeded(seed);
  const names = Object.keys(LARGE);
  return [...owners].flatMap(([option, widget]) =>
    ["2000000000", `[large ${names[below(names.length)]}]`].map(
      (value) => `${widget} configure ${option} ${value}; catch {pack ${widget}}; update idletasks`,
    ),
  );
}

/** Park and Miller's generator. It gives numbers below `count`. */
function seeded(seed: number): (count: number) => number {
  let state = seed;
  return (count) => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state % count;
  };
}

/** Calls of a command, each with a large argument. They are the same for the same seed. */
export function callsOf(form: string, seed: number, count: number): string[] {
  const below = seeded(
    [...form].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1e9, seed) + 1,
  );
  const pick = (choices: string[]): string => choices[below(choices.length)];
  const large = (): string => `[large ${pick(Object.keys(LARGE))}]`;
  return Array.from({ length: count }, (_, index) => {
    const args = Array.from({ length: 1 + (index % 4) }, () => (below(2) ? large() : pick(SMALL)));
    args[below(args.length)] = large();
    if (below(5) === 0) args.push(`{*}[large ${pick(["numbers", "repeats", "shared"])}]`);
    return [form, ...args].join(" ");
  });
}

/** How a script ended: `ok`, `error`, the name of a limit, or else what it must not end with. */
export function endingOf(work: () => unknown): string {
  try {
    work();
    return "ok";
  } catch (error) {
    return describeError(error);
  }
}

export function describeError(error: unknown): string {
  if (error instanceof LimitError) return error.limit;
  // A JavaScript error inside a command reaches scripts with this code.
  return error instanceof TclError && !error.errorCode.startsWith("JS ")
    ? "error"
    : `FAULT ${error}`;
}
