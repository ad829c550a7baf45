// Switching a notebook's tabs with the pointer and the keyboard.
import { asString, type Value } from "@tclts/core";
import { BREAK, type CommandTable, Jump, type Task } from "@tclts/interp/extension";
import { type Application, type Bindings, helper, type TkWindow } from "../../toolkit/index.ts";
import { Control, control } from "../control.ts";

const CYCLE_KEYS = { "<Control-Tab>": 1, "<Control-Shift-Tab>": -1, "<Control-ISO_Left_Tab>": -1 };
const TRAVERSAL_KEYS = { ...CYCLE_KEYS, "<Control-Next>": 1, "<Control-Prior>": -1 };

/** The notebooks that `enableTraversal` was called for. */
class Traversable {
  readonly windows = new WeakSet<TkWindow>();
}

/** Selects a tab and moves the focus into it. Activating the selected tab focuses the notebook. */
function* activate(notebook: Control, tab: Value): Task<void> {
  const { app, path } = notebook;
  const before = notebook.ask("select");
  if (notebook.ask("tab", tab, "-state") === "disabled") return;
  yield notebook.act("select", tab);
  const pane = notebook.ask("select");
  if (pane === before || asString(app.call("focus")) === path) return notebook.focus();
  yield app.invoke("update", "idletasks");
  if (!app.windows.has(pane)) return;
  const first = asString((yield app.invoke("ttk::focusFirst", pane)) as Value);
  yield app.invoke("ttk::traverseTo", first || path);
}

/** Goes through the command, which packages extend. */
const invokeActivate = ({ app, path }: Control, tab: Value) =>
  app.invoke("ttk::notebook::ActivateTab", path, tab);

function* cycle(notebook: Control, direction: string): Task<void> {
  const [count, current] = [notebook.index("end"), notebook.ask("index", "current")];
  for (let step = 1; step < count && current !== ""; step++) {
    const index = (Number(current) + count + step * Number(direction)) % count;
    if (notebook.ask("tab", index, "-state") !== "normal") continue;
    yield invokeActivate(notebook, index);
    return;
  }
}

/** The traversable notebooks of a window's toplevel: first those around it, innermost first. */
function notebooksFor(app: Application, path: string): Control[] {
  const start = app.windows.get(path);
  const found = [...app.windows.values()].filter(
    (window) =>
      app.state(Traversable).windows.has(window) &&
      window.toplevel === start?.toplevel &&
      window.viewable,
  );
  const nearness = (window: TkWindow): number => (window.contains(start) ? window.path.length : 0);
  return found
    .sort((a, b) => nearness(b) - nearness(a))
    .map((window) => new Control(app, window.path));
}

export const notebookHelpers: CommandTable<Application> = {
  "ttk::notebook::ActivateTab": control("tab", activate),
  "ttk::notebook::CycleTab": control("dir", cycle),
  "ttk::notebook::Press": control("x y", function* (notebook, x, y) {
    const index = notebook.ask("index", `@${x},${y}`);
    if (index !== "") yield invokeActivate(notebook, index);
  }),
  "ttk::notebook::enableTraversal": helper("nb", (app, path) => {
    const window = app.window(path);
    const bind = (sequence: string, call: string): void =>
      app.events.bindings.bind(window.toplevel.path, sequence, `+ttk::notebook::${call}`);
    const isBound = asString(
      app.events.bindings.command(window.toplevel.path, ["<Alt-Key>"]),
    ).includes("ttk::notebook::");
    app.state(Traversable).windows.add(window);
    if (isBound) return;
    for (const [key, direction] of Object.entries(TRAVERSAL_KEYS))
      bind(key, `TLCycleTab %W ${direction}`);
    bind("<Alt-Key>", "ActivateMnemonic %W %K");
  }),
  "ttk::notebook::EnclosingNotebook": helper("w", (app, path) => notebooksFor(app, path)[0]?.path),
  "ttk::notebook::TLCycleTab": helper("w dir", function* (app, path, direction) {
    const [notebook] = notebooksFor(app, path);
    if (!notebook) return;
    yield* cycle(notebook, direction);
    return new Jump(BREAK, 0, "");
  }),
  "ttk::notebook::ActivateMnemonic": helper("w key", function* (app, path, key) {
    for (const notebook of notebooksFor(app, path)) {
      for (let index = 0; index < notebook.index("end"); index++) {
        const letter = notebook.ask("tab", index, "-text")[
          Number(notebook.ask("tab", index, "-underline"))
        ];
        if (letter?.toLowerCase() !== key.toLowerCase()) continue;
        yield invokeActivate(notebook, index);
        return new Jump(BREAK, 0, "");
      }
    }
  }),
};

export const notebookBindings: Bindings = {
  "<1>": "ttk::notebook::Press %W %x %y",
  ...Object.fromEntries(
    Object.entries({ "<Right>": 1, "<Left>": -1, ...CYCLE_KEYS }).map(([key, direction]) => [
      key,
      `ttk::notebook::CycleTab %W ${direction}; break`,
    ]),
  ),
};
