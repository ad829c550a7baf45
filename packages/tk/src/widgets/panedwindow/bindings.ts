// How the sashes of a panedwindow are dragged.
import type { CommandTable } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { action, type Controller } from "../controller.ts";

class Gesture {
  /** The sash that is held, and how far its corner is from the pointer. */
  held: { sash: string; x: number; y: number } | undefined;
  /** The `-cursor` of each panedwindow that shows its sash cursor. */
  readonly cursors = new Map<string, string>();
}

const usesProxy = (panes: Controller, proxy: string): boolean =>
  proxy === "1" && panes.option("-opaqueresize") === "0";

function restoreCursor(panes: Controller): void {
  const { cursors, held } = panes.app.state(Gesture);
  const cursor = cursors.get(panes.path);
  if (cursor === undefined || held) return;
  cursors.delete(panes.path);
  if (panes.exists) panes.ask("configure", "-cursor", cursor);
}

export const panedwindowHelpers: CommandTable<Application> = {
  "tk::panedwindow::DragSash": action("x y proxy", (panes, x, y, proxy) => {
    const { held } = panes.app.state(Gesture);
    if (!held) return;
    const target = usesProxy(panes, proxy) ? ["proxy", "place"] : ["sash", "place", held.sash];
    panes.ask(...target, Number(x) + held.x, Number(y) + held.y);
  }),
  "tk::panedwindow::Leave": action("", restoreCursor),
  "tk::panedwindow::MarkSash": action("x y proxy", (panes, x, y, proxy) => {
    const [sash] = panes.ask("identify", x, y).split(" ");
    panes.app.state(Gesture).held = undefined;
    if (sash === "") return;
    const [left, top] = panes.ask("sash", "coord", sash).split(" ").map(Number);
    panes.app.state(Gesture).held = { sash, x: left - Number(x), y: top - Number(y) };
    if (usesProxy(panes, proxy)) panes.ask("proxy", "place", left, top);
  }),
  "tk::panedwindow::Motion": action("x y", (panes, x, y) => {
    const { cursors } = panes.app.state(Gesture);
    if (panes.ask("identify", x, y) === "") return restoreCursor(panes);
    if (cursors.has(panes.path)) return;
    cursors.set(panes.path, panes.option("-cursor"));
    const arrows = `sb_${panes.option("-orient")[0]}_double_arrow`;
    panes.ask("configure", "-cursor", panes.option("-sashcursor") || arrows);
  }),
  "tk::panedwindow::ReleaseSash": action("proxy", (panes, proxy) => {
    const gesture = panes.app.state(Gesture);
    const { held } = gesture;
    gesture.held = undefined;
    if (!held || !usesProxy(panes, proxy)) return;
    panes.ask("sash", "place", held.sash, ...panes.ask("proxy", "coord").split(" "));
    panes.ask("proxy", "forget");
  }),
};

export const panedwindowBindings: Bindings = {
  "<1>": "tk::panedwindow::MarkSash %W %x %y 1",
  "<2>": "tk::panedwindow::MarkSash %W %x %y 0",
  "<B1-Motion>": "tk::panedwindow::DragSash %W %x %y 1",
  "<B2-Motion>": "tk::panedwindow::DragSash %W %x %y 0",
  "<ButtonRelease-1>": "tk::panedwindow::ReleaseSash %W 1",
  "<ButtonRelease-2>": "tk::panedwindow::ReleaseSash %W 0",
  "<Motion>": "tk::panedwindow::Motion %W %x %y",
  "<Leave>": "tk::panedwindow::Leave %W",
};
