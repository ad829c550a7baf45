// The `ttk::` commands that class bindings and third-party widgets share.
import { asList, asString, TclList, type Value } from "@tclts/core";
import type { Scheduled, Task } from "@tclts/interp/extension";
import { type Application, helper, type TkModule, type TkWindow } from "../toolkit/index.ts";
import { control, scrollBindings, wheelBindings } from "./control.ts";

const REPEAT_DELAY = 300;
const REPEAT_INTERVAL = 100;
/** Packages read this to learn what is being repeated. */
const REPEATED = "::ttk::Repeat(script)";
const UNITS_PER_NOTCH = 5;

/** X11's cursors by their purpose. */
const CURSORS: Readonly<Record<string, string>> = {
  standard: "left_ptr",
  text: "xterm",
  link: "hand2",
  busy: "watch",
  forbidden: "pirate",
  move: "fleur",
  hresize: "sb_h_double_arrow",
  vresize: "sb_v_double_arrow",
  nresize: "top_side",
  sresize: "bottom_side",
  wresize: "left_side",
  eresize: "right_side",
  nwresize: "top_left_corner",
  neresize: "top_right_corner",
  swresize: "bottom_left_corner",
  seresize: "bottom_right_corner",
};

const cursorFor = (name: string): string => (Object.hasOwn(CURSORS, name) ? CURSORS[name] : name);

/** Runs a command again and again while a button is held. */
class Repeater {
  isHeld = false;
  private timer: Scheduled | undefined;

  constructor(private readonly app: Application) {}

  *run(words: readonly Value[], delay: number): Task<Value> {
    const { engine } = this.app;
    this.stop();
    yield engine.invokeGlobal(words);
    // The command may have served events, and the release with them.
    if (!this.isHeld) return "";
    this.timer = engine.after(delay, () => engine.run(this.run(words, REPEAT_INTERVAL)));
    return "";
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }
}

/** For each window that has taken the grab: the commands that give it and the focus back. */
class SavedGrabs {
  readonly byPath = new Map<string, Value[][]>();
}

function grab(app: Application, path: string, ...options: string[]): void {
  const [holder, focused] = [app.call("grab", "current", path), app.call("focus")].map(asString);
  const restore: Value[][] = focused ? [["focus", "-force", focused]] : [];
  if (holder) {
    const isGlobal = asString(app.call("grab", "status", holder)) === "global";
    restore.push(["grab", "set", ...(isGlobal ? ["-global"] : []), holder]);
  }
  if (holder !== path) app.state(SavedGrabs).byPath.set(path, restore);
  app.call("grab", "set", ...options, path);
}

function releaseGrab(app: Application, path: string): void {
  const saved = app.state(SavedGrabs).byPath;
  if (app.windows.has(path)) app.call("grab", "release", path);
  for (const words of saved.get(path) ?? []) {
    if (app.windows.get(words.at(-1) as string)?.viewable) app.call(...words);
  }
  saved.delete(path);
}

function* takesFocus(app: Application, path: string): Task<boolean> {
  return asString((yield app.invoke("tk::FocusOK", path)) as Value) === "1";
}

function* firstFocusable(window: TkWindow): Task<string> {
  if (yield* takesFocus(window.app, window.path)) return window.path;
  for (const child of window.children) {
    const found = child.wm ? "" : yield* firstFocusable(child);
    if (found) return found;
  }
  return "";
}

export const helpers: TkModule = {
  commands: {
    "ttk::takefocus": control("", (widget) =>
      Number(!widget.isDisabled && widget.app.window(widget.path).viewable),
    ),
    "ttk::takesFocus": helper("w", function* (app, path) {
      return Number(yield* takesFocus(app, path));
    }),
    "ttk::clickToFocus": helper("w", function* (app, path) {
      if (yield* takesFocus(app, path)) app.call("focus", path);
    }),
    "ttk::focusFirst": helper("w", (app, path) => firstFocusable(app.window(path))),
    "ttk::traverseTo": helper("w", function* (app, path) {
      yield app.invoke("tk::TabToWindow", path);
    }),
    "ttk::grabWindow": helper("w", (app, path) => grab(app, path)),
    "ttk::globalGrab": helper("w", (app, path) => grab(app, path, "-global")),
    "ttk::releaseGrab": helper("w", releaseGrab),
    "ttk::Repeatedly": helper("?arg ...?", (app, ...words) => {
      app.state(Repeater).isHeld = true;
      app.engine.setVar(REPEATED, new TclList(words));
      return app.state(Repeater).run(words, REPEAT_DELAY);
    }),
    "ttk::CancelRepeat": helper("", (app) => {
      app.state(Repeater).isHeld = false;
      app.state(Repeater).stop();
    }),
    "ttk::cursor": helper("name", (_app, name) => cursorFor(name)),
    "ttk::setCursor": control("name", (widget, name) =>
      widget.ask("configure", "-cursor", cursorFor(name)),
    ),
    "ttk::copyBindings": helper("from to", ({ events: { bindings } }, from, to) => {
      for (const sequence of asList(bindings.command(from, []))) {
        bindings.command(to, [sequence, bindings.command(from, [sequence])]);
      }
    }),
    "ttk::bindMouseWheel": helper("bindtag callback", ({ events }, tag, callback) => {
      for (const [sequence, script] of Object.entries(
        wheelBindings((steps) => `${callback} ${steps}`),
      )) {
        events.bindings.bind(tag, sequence, script);
      }
    }),
    "ttk::ScrollByWheel": control("view steps", (widget, view, steps) =>
      widget.ask(view, "scroll", Number(steps) * UNITS_PER_NOTCH, "units"),
    ),
  },
  bindings: { TtkScrollable: scrollBindings() },
  setup({ engine }) {
    engine.setVar(REPEATED, "");
    engine.setVar("::ttk::library", `${engine.getVar("tk_library")}/ttk`);
  },
};
