// What each wrapper sends to Tcl, seen by putting a recorder in the place of Tk's commands.
import type { Bridge } from "@tclts/r-bridge";
import { TCL_COMMANDS, TK_COMMANDS, WAITING_COMMANDS } from "../../src/wrappers/command-tables.ts";
import { SUBCOMMANDS } from "../../src/wrappers/subcommand-table.ts";
import { bridgeName, type Pair } from "../support/r.ts";

const PREFIXES = Object.values({ ...TCL_COMMANDS, ...TK_COMMANDS, ...WAITING_COMMANDS });
const RECORDER = `proc record args {set ::sent $args; return $::reply}; set reply {}
  foreach name {.w ${PREFIXES.map((words) => words.split(" ")[0]).join(" ")}} {
    interp alias {} $name {} record $name
  }`;

/** Slips in R's wrappers, which Tk refuses. */
const SLIPS: Record<string, Pair[2]> = {
  tkyposition: { r: [".w ypositions x -a 1"], ours: [".w yposition x -a 1"] },
  "tkwm.iconname": { r: ["wm {iconname } .w x -a 1"], ours: ["wm iconname .w x -a 1"] },
  "tkwm.iconwindow": { r: ["wm {iconwindow } .w x -a 1"], ours: ["wm iconwindow .w x -a 1"] },
};

function call(r: Bridge, name: string, ...args: unknown[]): unknown {
  return Reflect.get(r, bridgeName(name))(...args);
}

function sent(code: string, ours: (r: Bridge) => unknown, differ?: Pair[2]): Pair {
  const record = async (r: Bridge): Promise<string> => {
    await ours(r);
    return r.tclvalue("sent");
  };
  return [`${code}; tclvalue("sent")`, record, differ];
}

const isWrapper = (name: string): boolean =>
  [SUBCOMMANDS, TCL_COMMANDS, TK_COMMANDS, WAITING_COMMANDS].some(
    (table) => bridgeName(name) in table,
  );

/** Whether R's export makes a widget of the kind that it is named after. */
const isConstructor = (name: string): boolean =>
  /^t?tk[a-z]+$/.test(name) && !isWrapper(name) && !/^tk(destroy|pager|title|widget)$/.test(name);

const dialogPairs: Pair[] = [
  ["tk_choose.dir()", (r) => r.tk_chooseDir().then((path) => [path])],
  ["tk_choose.files(multi = FALSE)", (r) => r.tk_chooseFiles({ multi: false })],
  sent("tk_choose.dir()", (r) => r.tk_chooseDir()),
  sent("tk_choose.files()", (r) => r.tk_chooseFiles()),
  sent('tk_messageBox(message = "m")', (r) => r.tk_messageBox({ message: "m" })),
  sent('tk_messageBox("yesno", "m", "c", "no")', (r) =>
    r.tk_messageBox({ type: "yesno", message: "m", caption: "c", default: "no" }),
  ),
  [
    'tcl("set", "reply", "a {b c}"); tk_choose.files()',
    (r) => {
      r.tcl("set", "reply", "a {b c}");
      return r.tk_chooseFiles();
    },
  ],
  ["tk_choose.files(multi = FALSE)", (r) => r.tk_chooseFiles({ multi: false })],
  ["tk_choose.dir()", (r) => r.tk_chooseDir()],
];

/** Pairs for the wrappers among R's exports. They leave Tk unusable, and so come last. */
export function wrapperPairs(exports: readonly string[]): Pair[] {
  return [
    ...exports
      .filter(isConstructor)
      .map(
        (name): Pair => [
          `tkwinfo("class", ${name}(.TkRoot))`,
          (r) => r.tkwinfo("class", String(call(r, name, r.TkRoot))),
        ],
      ),
    [`.Tcl(${JSON.stringify(RECORDER)})`, (r) => r.Tcl(RECORDER)],
    ...exports
      .filter(isWrapper)
      .map((name) =>
        sent(`${name}(".w", "x", a = 1)`, (r) => call(r, name, ".w", "x", { a: 1 }), SLIPS[name]),
      ),
    ...dialogPairs,
  ];
}
