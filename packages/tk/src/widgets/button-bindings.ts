// How buttons of all kinds answer the pointer and the keyboard. The helpers go through the widget's
// command, so that they also work for a widget that a script has wrapped.
import { asString } from "@tclts/core";
import type { CommandTable, Scheduled } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { fromFrame, helper, withParameters } from "../core/helper.ts";
import type { TkWindow } from "../core/window.ts";
import type { Bindings } from "../events/binding-table.ts";

/** How long a button stays down when a key invokes it. */
const KEY_PRESS_MILLISECONDS = 100;

class ButtonState {
  hovered = "";
  pressed = "";
  repeat: Scheduled | undefined;
  hasRepeated = false;
  /** For each button whose relief a binding has changed: its own, and the one it was given. */
  readonly reliefs = new WeakMap<TkWindow, [own: string, shown: string]>();
}

const get = (app: Application, path: string, option: string): string =>
  asString(app.call(...fromFrame(path, "cget", option)));

const isEnabled = (app: Application, path: string): boolean =>
  get(app, path, "-state") !== "disabled";

function showRelief(app: Application, path: string, relief: string): void {
  const { reliefs } = app.state(ButtonState);
  reliefs.set(app.window(path), [
    reliefs.get(app.window(path))?.[0] ?? get(app, path, "-relief"),
    relief,
  ]);
  app.call(...fromFrame(path, "configure", "-relief", relief));
}

/** Puts a button's own relief back, unless the script has set another meanwhile. */
function restoreRelief(app: Application, path: string): void {
  const { reliefs } = app.state(ButtonState);
  const [own = "", shown] = reliefs.get(app.window(path)) ?? [];
  reliefs.delete(app.window(path));
  if (shown === get(app, path, "-relief"))
    app.call(...fromFrame(path, "configure", "-relief", own));
}

function repeatAfter(app: Application, path: string, option: string): void {
  const state = app.state(ButtonState);
  const delay = Number(get(app, path, option));
  state.repeat?.cancel();
  if (delay > 0)
    state.repeat = app.engine.after(delay, () => app.invoke("tk::ButtonAutoInvoke", path));
}

const enter = helper("w", (app, path) => {
  const state = app.state(ButtonState);
  state.hovered = path;
  app.engine.setVar("::tk::Priv(window)", path);
  if (!isEnabled(app, path)) return;
  app.call(...fromFrame(path, "configure", "-state", "active"));
  const relief = state.pressed === path ? "sunken" : get(app, path, "-overrelief");
  if (relief !== "") showRelief(app, path, relief);
});

const leave = helper("w", (app, path) => {
  app.state(ButtonState).hovered = "";
  app.engine.setVar("::tk::Priv(window)", "");
  if (isEnabled(app, path)) app.call(...fromFrame(path, "configure", "-state", "normal"));
  restoreRelief(app, path);
});

const invoke = helper("w ?cmd?", function* (app, path, subcommand = "invoke") {
  if (isEnabled(app, path)) yield app.invoke(path, subcommand);
});

export const buttonHelpers: CommandTable<Application> = {
  "tk::ButtonEnter": enter,
  "tk::ButtonLeave": leave,
  "tk::CheckEnter": enter,
  "tk::CheckLeave": leave,
  "tk::CheckInvoke": { ...withParameters("w", invoke), arity: [1, 1] },
  "tk::CheckRadioInvoke": withParameters("w {cmd invoke}", invoke),
  "tk::ButtonAutoInvoke": helper("w", function* (app, path) {
    const state = app.state(ButtonState);
    if (!app.windows.has(path)) return;
    repeatAfter(app, path, "-repeatinterval");
    if (state.hovered !== path) return;
    state.hasRepeated = true;
    yield app.invoke(path, "invoke");
  }),
  "tk::ButtonDown": helper("w", (app, path) => {
    if (!isEnabled(app, path)) return;
    const state = app.state(ButtonState);
    state.pressed = path;
    app.engine.setVar("::tk::Priv(buttonWindow)", path);
    state.hasRepeated = false;
    state.repeat?.cancel();
    showRelief(app, path, "sunken");
    if (app.window(path).className === "Button") repeatAfter(app, path, "-repeatdelay");
  }),
  "tk::ButtonUp": helper("w", function* (app, path) {
    const state = app.state(ButtonState);
    if (state.pressed !== path) return;
    state.pressed = "";
    app.engine.setVar("::tk::Priv(buttonWindow)", "");
    state.repeat?.cancel();
    restoreRelief(app, path);
    if (state.hovered === path && !state.hasRepeated && isEnabled(app, path)) {
      yield app.invoke(path, "invoke");
    }
  }),
  "tk::ButtonInvoke": helper("w", (app, path) => {
    if (!app.windows.has(path) || !isEnabled(app, path)) return;
    const [state, relief] = [get(app, path, "-state"), get(app, path, "-relief")];
    app.call(...fromFrame(path, "configure", "-state", "active", "-relief", "sunken"));
    app.engine.after(KEY_PRESS_MILLISECONDS, () =>
      app.invoke("tk::ButtonInvokeEnd", path, state, relief),
    );
  }),
  "tk::ButtonInvokeEnd": helper("w oldState oldRelief", function* (app, path, state, relief) {
    if (!app.windows.has(path)) return;
    app.call(...fromFrame(path, "configure", "-state", state, "-relief", relief));
    yield app.invoke(path, "invoke");
  }),
};

export const buttonBindings: Bindings = {
  "<space>": "tk::ButtonInvoke %W",
  "<<Invoke>>": "tk::ButtonInvoke %W",
  "<Enter>": "tk::ButtonEnter %W",
  "<Leave>": "tk::ButtonLeave %W",
  "<1>": "tk::ButtonDown %W",
  "<ButtonRelease-1>": "tk::ButtonUp %W",
};

export const choiceBindings: Bindings = {
  "<Return>": "if {!$tk_strictMotif} {tk::CheckRadioInvoke %W}",
  "<1>": "tk::CheckRadioInvoke %W",
  "<Enter>": "tk::CheckEnter %W",
  "<Leave>": "tk::CheckLeave %W",
  "<space>": "tk::CheckRadioInvoke %W",
  "<<Invoke>>": "tk::CheckRadioInvoke %W",
};
