// What a spinbox's buttons add to the bindings of an entry.
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { action, type Controller } from "../controller.ts";
import { entryBindings, entryHelpers, mouseSelect, pressText } from "./bindings.ts";

const isOnButton = (spinbox: Controller): boolean => spinbox.recall("element").startsWith("button");

/** Steps once, and again after the delay that an option gives while the button stays down. */
function* spin(spinbox: Controller, element: string, option: string): Task<void> {
  function* step(): Task<void> {
    if (spinbox.ask("selection", "element") === element) yield spinbox.act("invoke", element);
  }
  if (spinbox.exists) yield* spinbox.stepAndRepeat(step(), option, "tk::spinbox::Invoke", element);
}

function* press(spinbox: Controller, x: string, y: string): Task<void> {
  const element = spinbox.ask("identify", x, y);
  spinbox.remember({ element });
  if (!isOnButton(spinbox)) {
    pressText(spinbox, x);
    spinbox.ask("selection", "clear");
  } else if (!spinbox.isDisabled) {
    spinbox.ask("selection", "element", element);
    yield* spin(spinbox, element, "-repeatdelay");
  }
}

export const spinboxHelpers: CommandTable<Application> = {
  "tk::spinbox::AutoScan": entryHelpers["tk::EntryAutoScan"],
  "tk::spinbox::ButtonDown": action("x y", press),
  "tk::spinbox::ButtonUp": action("x y", (spinbox) => {
    spinbox.stopRepeating();
    spinbox.ask("selection", "element", "none");
  }),
  "tk::spinbox::ClosestGap": entryHelpers["tk::EntryClosestGap"],
  "tk::spinbox::GetSelection": entryHelpers["tk::EntryGetSelection"],
  "tk::spinbox::Invoke": action("elem", (spinbox, element) =>
    spin(spinbox, element, "-repeatinterval"),
  ),
  "tk::spinbox::Motion": action("x y", (spinbox, x, y) => {
    const element = spinbox.recall("element");
    spinbox.remember({ x });
    if (!isOnButton(spinbox)) return mouseSelect(spinbox, x);
    spinbox.ask(
      "selection",
      "element",
      spinbox.ask("identify", x, y) === element ? element : "none",
    );
  }),
  "tk::spinbox::Paste": entryHelpers["tk::EntryPaste"],
  "tk::spinbox::SelectBy": action("mode x y", function* (spinbox, mode, x, y) {
    if (spinbox.ask("identify", x, y) !== "entry") yield* press(spinbox, x, y);
    else yield spinbox.app.invoke("tk::EntrySelectBy", spinbox.path, mode, x);
  }),
};

export const spinboxBindings: Bindings = {
  ...entryBindings,
  "<1>": "tk::spinbox::ButtonDown %W %x %y",
  "<B1-Motion>": "tk::spinbox::Motion %W %x %y",
  "<Double-1>": "tk::spinbox::SelectBy %W word %x %y",
  "<Triple-1>": "tk::spinbox::SelectBy %W line %x %y",
  "<B1-Leave>": 'if {[%W selection element] eq "none"} {set tk::Priv(x) %x; tk::EntryAutoScan %W}',
  "<ButtonRelease-1>": "tk::spinbox::ButtonUp %W %x %y",
  "<<PrevLine>>": "%W invoke buttonup",
  "<<NextLine>>": "%W invoke buttondown",
};
