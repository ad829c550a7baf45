// Moving the focus with the Tab key.
import { asBoolean, asList, asString, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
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

/**
 * The body of `tk_focusNext` or `tk_focusPrev`. They are procedures because packages such as
 * Tablelist make their own from these bodies, by replacing the calls of `winfo children`.
 */
function neighbourBody(direction: "+" | "-"): string {
  return `
set order {}
set pending [list [winfo toplevel $w]]
while {[llength $pending]} {
    set pending [lassign $pending each]
    if {[llength $order] && [winfo toplevel $each] eq $each} continue
    lappend order $each
    set pending [concat [winfo children $each] $pending]
}
set start [lsearch -exact $order $w]
for {set step 1} {$step < [llength $order]} {incr step} {
    set each [lindex $order [expr {($start ${direction} $step) % [llength $order]}]]
    if {[winfo exists $each] && [::tk::FocusOK $each]} {return $each}
}
return $w`;
}

export const traversal: TkModule = {
  commands: {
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
  setup(app) {
    app.call("proc", "::tk_focusNext", "w", neighbourBody("+"));
    app.call("proc", "::tk_focusPrev", "w", neighbourBody("-"));
  },
};
