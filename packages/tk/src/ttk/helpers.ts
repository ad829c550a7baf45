// The `ttk::` commands that class bindings and third-party widgets share.
import { asInt, asList, asString, TclList, type Value } from "@tclts/core";
import type { Scheduled, Task } from "@tclts/interp/extension";
import { type Application, helper, type TkModule, type TkWindow } from "../toolkit/index.ts";
import { control, scrollBindings, wheelBindings } from "./control.ts";

/** Milliseconds, which a script may change in `::ttk::Repeat`. */
const REPEAT_TIMES = { delay: 300, interval: 100 };
/** Packages read this to learn what is being repeated. */
const REPEATED = "::ttk::Repeat(script)";
const UNITS_PER_NOTCH = 5;

/** X11's cursors by their purpose. */
const CURSORS: Readonly<Record<string, string>> = {
  "": "",
  none: "none",
  crosshair: "crosshair",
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

const cursorFor = ({ engine }: Application, name: string): Value =>
  engine.getVar(`::ttk::Cursors(${name})`) ?? name;

/** Runs a command again and again while a button is held. */
class Repeater {
  isHeld = false;
  private timer: Scheduled | undefined;

  constructor(private readonly app: Application) {}

  *run(words: readonly Value[], pause: keyof typeof REPEAT_TIMES): Task<Value> {
    const { engine } = this.app;
    this.stop();
    yield engine.invokeGlobal(words);
    // The command may have served events, and the release with them.
    if (!this.isHeld) return "";
    const delay = asInt(engine.getVar(`::ttk::Repeat(${pause})`) ?? REPEAT_TIMES[pause]);
    this.timer = engine.after(delay, () => engine.run(this.run(words, "interval")));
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

function saveGrab(app: Application, path: string): void {
  const [holder, focused] = [app.call("grab", "current", path), app.call("focus")].map(asString);
  const restore: Value[][] = focused ? [["focus", "-force", focused]] : [];
  if (holder) {
    const isGlobal = asString(app.call("grab", "status", holder)) === "global";
    restore.push(["grab", "set", ...(isGlobal ? ["-global"] : []), holder]);
  }
  if (holder !== path) app.state(SavedGrabs).byPath.set(path, restore);
}

function grab(app: Application, path: string, ...options: string[]): void {
  saveGrab(app, path);
  app.call("grab", "set", ...options, path);
}

function releaseGrab(app: Application, path: string): void {
  if (app.windows.has(path)) app.call("grab", "release", path);
  restoreGrab(app, path);
}

function restoreGrab(app: Application, path: string): void {
  const saved = app.state(SavedGrabs).byPath;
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
      return app.state(Repeater).run(words, "delay");
    }),
    "ttk::CancelRepeat": helper("", (app) => {
      app.state(Repeater).isHeld = false;
      app.state(Repeater).stop();
    }),
    "ttk::cursor": helper("name", cursorFor),
    "ttk::setCursor": control("name", (widget, name) =>
      widget.ask("configure", "-cursor", cursorFor(widget.app, name)),
    ),
    "ttk::saveCursor": control(
      "saveVar excludeList",
      function* (widget, variable, excluded): Task<void> {
        const { engine } = widget.app;
        const cursor = widget.option("-cursor");
        const isSaved = `${yield engine.invoke(["::info", "exists", variable])}` === "1";
        if (!isSaved || !asList(excluded).map(asString).includes(cursor))
          yield engine.invoke(["::set", variable, cursor]);
      },
    ),
    "ttk::SaveGrab": helper("w", saveGrab),
    "ttk::RestoreGrab": helper("w", restoreGrab),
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
    for (const [name, value] of Object.entries({ ...REPEAT_TIMES, script: "", timer: "" }))
      engine.setVar(`::ttk::Repeat(${name})`, value);
    for (const name in CURSORS) engine.setVar(`::ttk::Cursors(${name})`, CURSORS[name]);
  },
};
