// Moving the focus with the Tab key.
import { asBoolean, asList, asString, type Value } from "@tclts/core";
import type { CommandSpec, Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import type { TkWindow } from "../core/window.ts";

/** Asks through the widget's command, since a script's own widget may stand in front of it. */
function optionOf({ app, path }: TkWindow, option: string): string {
  try {
    return asString(app.call(path, "cget", option));
  } catch (thrown) {
    app.engine.caught(thrown);
    return "";
  }
}

function* takesFocus(window: TkWindow): Task<boolean> {
  const { app, path, className } = window;
  const rule = optionOf(window, "-takefocus");
  if (rule === "0") return false;
  if (rule === "1") return window.viewable;
  if (rule !== "") {
    const answer = (yield app.engine.evaluateGlobal(`${rule} ${app.call("list", path)}`)) as Value;
    if (asString(answer) !== "") return asBoolean(answer);
  }
  if (!window.viewable || optionOf(window, "-state") === "disabled") return false;
  const bindsKeys = (tag: string): boolean =>
    /Key|Focus/.test(asList(app.events.bindings.command(tag, [])).join());
  return bindsKeys(path) || bindsKeys(className);
}

/** A window and those inside it, parents first and siblings in stacking order. */
function inOrder(window: TkWindow): TkWindow[] {
  return [window, ...window.children.filter(({ wm }) => !wm).flatMap(inOrder)];
}

function neighbourCommand(direction: 1 | -1): CommandSpec<Application> {
  return helper("w", function* (app, path) {
    const start = app.window(path);
    const order = inOrder(start.toplevel);
    const index = order.indexOf(start);
    for (let step = 1; step < order.length; step++) {
      const candidate = order.at((index + step * direction) % order.length) as TkWindow;
      if (!candidate.destroyed && (yield* takesFocus(candidate))) return candidate.path;
    }
    return path;
  });
}

export const traversal: TkModule = {
  commands: {
    tk_focusNext: neighbourCommand(1),
    tk_focusPrev: neighbourCommand(-1),
    "tk::FocusOK": helper("w", function* (app, path) {
      return Number(yield* takesFocus(app.window(path)));
    }),
    "tk::TabToWindow": helper("w", function* (app, path) {
      const [from, to] = [app.focus.window, app.window(path)];
      if (from) yield* app.events.dispatch({ type: "Virtual", name: "TraverseOut", window: from });
      app.focus.set(to);
      yield* app.events.dispatch({ type: "Virtual", name: "TraverseIn", window: to });
    }),
    tk_focusFollowsMouse: helper("", ({ events }) => {
      const script =
        '+if {"%d" in {NotifyAncestor NotifyNonlinear NotifyInferior} && [tk::FocusOK %W]} {focus %W}';
      events.bindings.bind("all", "<Enter>", script);
    }),
  },
  bindings: {
    all: {
      "<<NextWindow>>": "tk::TabToWindow [tk_focusNext %W]",
      "<<PrevWindow>>": "tk::TabToWindow [tk_focusPrev %W]",
    },
  },
};
