// How scales answer the pointer and the keyboard.
import { double } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { action, type Controller, ignoring } from "../controller.ts";

class Gesture {
  /** While the slider is held: how far the pointer is from its middle, and its own relief. */
  grip: { x: number; y: number; relief: string } | undefined;
}

function grasp(scale: Controller, x: string, y: string): void {
  const gesture = scale.app.state(Gesture);
  const [middleX, middleY] = scale.ask("coords").split(" ").map(Number);
  const relief = gesture.grip?.relief ?? scale.option("-sliderrelief");
  gesture.grip = { x: Number(x) - middleX, y: Number(y) - middleY, relief };
  if (relief === "raised") scale.ask("configure", "-sliderrelief", "sunken");
}

function* increment(
  scale: Controller,
  direction: string,
  size: string,
  repeat: string,
): Task<void> {
  if (!scale.exists) return;
  const [from, to, resolution, big] = ["-from", "-to", "-resolution", "-bigincrement"].map((name) =>
    Number(scale.option(name)),
  );
  const step =
    size === "big" ? Math.max(big || Math.abs(to - from) / 10, resolution) : Math.abs(resolution);
  const sign = from > to === (direction === "up") ? 1 : -1;
  function* once(): Task<void> {
    yield scale.act("set", double(Number(scale.ask("get")) + sign * step));
    // The scale's command runs at idle time, and is part of the step.
    if (repeat !== "noRepeat") yield scale.app.invoke("update", "idletasks");
  }
  const option = repeat === "again" ? "-repeatinterval" : "-repeatdelay";
  yield* repeat === "noRepeat"
    ? once()
    : scale.stepAndRepeat(once(), option, "tk::ScaleIncrement", direction, size, "again");
}

export const scaleHelpers: CommandTable<Application> = {
  "tk::ScaleActivate": action("x y", (scale, x, y) => {
    if (!scale.exists || scale.isDisabled) return;
    const state = scale.ask("identify", x, y) === "slider" ? "active" : "normal";
    if (state !== scale.option("-state")) scale.ask("configure", "-state", state);
  }),
  "tk::ScaleButton2Down": action("x y", function* (scale, x, y) {
    if (scale.isDisabled) return;
    scale.ask("configure", "-state", "active");
    yield scale.act("set", scale.ask("get", x, y));
    if (scale.exists) grasp(scale, x, y);
  }),
  "tk::ScaleButtonDown": action("x y", function* (scale, x, y) {
    scale.app.state(Gesture).grip = undefined;
    const element = scale.isDisabled ? "" : scale.ask("identify", x, y);
    if (element === "slider") grasp(scale, x, y);
    else if (element)
      yield* increment(scale, element === "trough1" ? "up" : "down", "little", "initial");
  }),
  "tk::ScaleControlPress": action("x y", function* (scale, x, y) {
    const end = { trough1: "-from", trough2: "-to" }[scale.ask("identify", x, y)];
    if (end) yield scale.act("set", scale.option(end));
  }),
  "tk::ScaleDrag": action("x y", function* (scale, x, y) {
    const { grip } = scale.app.state(Gesture);
    if (grip) yield scale.act("set", scale.ask("get", Number(x) - grip.x, Number(y) - grip.y));
  }),
  "tk::ScaleEndDrag": action("", (scale) => {
    const gesture = scale.app.state(Gesture);
    if (gesture.grip && scale.exists) scale.ask("configure", "-sliderrelief", gesture.grip.relief);
    gesture.grip = undefined;
  }),
  "tk::ScaleIncrement": action("dir big repeat", increment),
};

const RELEASE = "tk::CancelRepeat; tk::ScaleEndDrag %W; tk::ScaleActivate %W %x %y";

export const scaleBindings: Bindings = {
  "<Enter>": "tk::ScaleActivate %W %x %y",
  "<Motion>": "tk::ScaleActivate %W %x %y",
  "<Leave>": "tk::ScaleActivate %W -1 -1",
  "<1>": "tk::ScaleButtonDown %W %x %y",
  "<B1-Motion>": "tk::ScaleDrag %W %x %y",
  "<ButtonRelease-1>": RELEASE,
  "<2>": "tk::ScaleButton2Down %W %x %y",
  "<B2-Motion>": "tk::ScaleDrag %W %x %y",
  "<ButtonRelease-2>": RELEASE,
  ...ignoring("<B1-Leave> <B1-Enter> <B2-Leave> <B2-Enter>"),
  "<Control-1>": "tk::ScaleControlPress %W %x %y",
  "<<PrevLine>>": "tk::ScaleIncrement %W up little noRepeat",
  "<<NextLine>>": "tk::ScaleIncrement %W down little noRepeat",
  "<<PrevChar>>": "tk::ScaleIncrement %W up little noRepeat",
  "<<NextChar>>": "tk::ScaleIncrement %W down little noRepeat",
  "<<PrevPara>>": "tk::ScaleIncrement %W up big noRepeat",
  "<<NextPara>>": "tk::ScaleIncrement %W down big noRepeat",
  "<<PrevWord>>": "tk::ScaleIncrement %W up big noRepeat",
  "<<NextWord>>": "tk::ScaleIncrement %W down big noRepeat",
  "<<LineStart>>": "%W set [%W cget -from]",
  "<<LineEnd>>": "%W set [%W cget -to]",
};
