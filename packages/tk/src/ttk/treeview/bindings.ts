// How treeviews answer the pointer and the keyboard.
import { asBoolean, TclList } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application, Bindings } from "../../toolkit/index.ts";
import { type Control, control, enabled, scrollBindings } from "../control.ts";
import type { Tree } from "./tree.ts";
import { Treeview } from "./treeview.ts";

/** The heading under the pointer. */
class ActiveHeading {
  path = "";
  column = "";
}

/** For the order of the rows, which the widget's command does not tell. */
function treeOf({ app, path }: Control): Tree | undefined {
  const { widget } = app.window(path);
  return widget instanceof Treeview ? widget.tree : undefined;
}

function activateHeading(view: Control, column: string): void {
  const active = view.app.state(ActiveHeading);
  if (active.path === view.path && active.column === column) return;
  try {
    if (active.column)
      view.app.call(active.path, "heading", active.column, "state", "!active !pressed");
  } catch (thrown) {
    // That column, or its widget, is gone.
    view.app.engine.caught(thrown);
  }
  Object.assign(active, { path: view.path, column });
  view.publish("treeview", { activeHeading: column, activeWidget: column && view.path });
  if (column) view.ask("heading", column, "state", "active");
}

const headingAt = (view: Control, x: string, y: string): string =>
  view.ask("identify", "region", x, y) === "heading" ? view.ask("identify", "column", x, y) : "";

function browseTo(view: Control, item: string): void {
  view.ask("see", item);
  view.ask("focus", item);
  view.ask("selection", "set", new TclList([item]));
}

function select(view: Control, item: string, operation: string): void {
  const [mode, tree] = [view.keyword("-selectmode", ["none", "browse", "extended"]), treeOf(view)];
  if (mode === "none") view.ask("focus", item);
  else if (mode === "extended" && operation === "toggle")
    view.ask("selection", "toggle", new TclList([item]));
  else if (mode === "extended" && operation === "extend" && tree?.focus) {
    // As in Tk, the range takes in the items inside closed ones.
    const all = tree.root.descendants();
    const ends = [tree.focus, tree.item(item)].map((end) => Math.max(0, all.indexOf(end)));
    const range = all.slice(Math.min(...ends), Math.max(...ends) + 1);
    view.ask("selection", "set", new TclList(range.map(({ id }) => id)));
  } else browseTo(view, item);
}

/** Scripts hear of opening beforehand, so that they can fill the item in, and of closing afterwards. */
function* setOpen(view: Control, item: string, isOpen: boolean): Task<void> {
  const window = view.app.window(view.path);
  view.ask("focus", item);
  if (isOpen) yield* view.app.events.dispatch({ type: "Virtual", name: "TreeviewOpen", window });
  if (!view.exists || view.ask("exists", item) === "0") return;
  view.ask("item", item, "-open", String(isOpen));
  if (!isOpen) yield* view.app.events.dispatch({ type: "Virtual", name: "TreeviewClose", window });
}

const isOpen = (view: Control, item: string): boolean => asBoolean(view.ask("item", item, "-open"));
const hasChildren = (view: Control, item: string): boolean =>
  treeOf(view)?.item(item).first !== undefined;

function* toggle(view: Control, item: string): Task<void> {
  if (item !== "" && hasChildren(view, item)) yield* setOpen(view, item, !isOpen(view, item));
}

function* press(view: Control, x: string, y: string): Task<void> {
  const [region, item, column] = ["region", "item", "column"].map((what) =>
    view.ask("identify", what, x, y),
  );
  view.focus();
  view.press(region, x, y, Number(column.slice(1)));
  if (region === "separator")
    view.publish("treeview", { pressMode: "resize", resizeColumn: column });
  if (region === "heading") view.publish("treeview", { pressMode: "heading", heading: column });
  if (region === "heading") view.ask("heading", column, "state", "pressed");
  if (region !== "tree" && region !== "cell") return;
  const isOnIndicator = /(indicator|disclosure)$/.test(view.ask("identify", "element", x, y));
  select(view, item, "choose");
  if (isOnIndicator) yield* toggle(view, item);
}

function* navigate(view: Control, direction: string): Task<void> {
  const tree = treeOf(view);
  const focus = tree?.focus;
  if (!tree) return;
  const row = focus ? tree.rowOf(focus) : -1;
  let target = tree.rows[direction === "up" ? row - 1 : row + 1];
  if (direction === "right") return focus && (yield* setOpen(view, focus.id, true));
  if (direction === "left") {
    if (focus?.first && focus.isOpen) return yield* setOpen(view, focus.id, false);
    target = focus?.parent ?? tree.root;
  }
  if (target && target !== tree.root) select(view, target.id, "choose");
}

export const treeviewHelpers: CommandTable<Application> = {
  "ttk::treeview::ActivateHeading": control("heading", activateHeading),
  "ttk::treeview::BrowseTo": control("item", browseTo),
  "ttk::treeview::SelectOp": control("item op", select),
  "ttk::treeview::OpenItem": control("item", (view, item) => setOpen(view, item, true)),
  "ttk::treeview::CloseItem": control("item", (view, item) => setOpen(view, item, false)),
  "ttk::treeview::Toggle": control("item", toggle),
  "ttk::treeview::ToggleFocus": enabled("", (view) => toggle(view, view.ask("focus"))),
  "ttk::treeview::Keynav": enabled("dir", navigate),
  "ttk::treeview::Motion": enabled("x y", (view, x, y) =>
    activateHeading(view, headingAt(view, x, y)),
  ),
  "ttk::treeview::Press": enabled("x y", press),
  "ttk::treeview::Select": enabled("x y op", (view, x, y, operation) => {
    const item = view.ask("identify", "item", x, y);
    view.focus();
    if (item !== "") select(view, item, operation);
  }),
  "ttk::treeview::DoubleClick": enabled("x y", (view, x, y) => {
    const item = view.ask("identify", "item", x, y);
    return item === "" ? press(view, x, y) : toggle(view, item);
  }),
  "ttk::treeview::Drag": control("x y", (view, x, y) => {
    const { part, start } = view.gesture;
    const column = `#${start[0]}`;
    if (part === "separator") view.ask("drag", column, x);
    else if (part === "heading")
      view.ask(
        "heading",
        column,
        "state",
        headingAt(view, x, y) === column ? "pressed" : "!pressed",
      );
  }),
  "ttk::treeview::Release": control("x y", function* (view, x, y) {
    const { part, start } = view.gesture;
    const column = `#${start[0]}`;
    view.press();
    view.publish("treeview", { pressMode: "none" });
    if (part === "separator") view.ask("drop");
    if (part !== "heading") return;
    view.ask("heading", column, "state", "!pressed");
    if (headingAt(view, x, y) === column)
      yield view.app.engine.evaluateGlobal(view.ask("heading", column, "-command"));
  }),
};

export const treeviewBindings: Bindings = {
  "<Motion>": "ttk::treeview::Motion %W %x %y",
  "<Leave>": "ttk::treeview::ActivateHeading %W {}",
  "<1>": "ttk::treeview::Press %W %x %y",
  "<Double-1>": "ttk::treeview::DoubleClick %W %x %y",
  "<B1-Motion>": "ttk::treeview::Drag %W %x %y",
  "<ButtonRelease-1>": "ttk::treeview::Release %W %x %y",
  "<Shift-1>": "ttk::treeview::Select %W %x %y extend",
  "<<ToggleSelection>>": "ttk::treeview::Select %W %x %y toggle",
  "<Up>": "ttk::treeview::Keynav %W up",
  "<Down>": "ttk::treeview::Keynav %W down",
  "<Left>": "ttk::treeview::Keynav %W left",
  "<Right>": "ttk::treeview::Keynav %W right",
  "<Prior>": "%W yview scroll -1 pages",
  "<Next>": "%W yview scroll 1 pages",
  "<Return>": "ttk::treeview::ToggleFocus %W",
  "<space>": "ttk::treeview::ToggleFocus %W",
  ...scrollBindings(),
};
