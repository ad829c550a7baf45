import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { DisplayInput } from "../display/protocol.ts";
import { Fonts } from "../fonts/fonts.ts";
import { FileExchange } from "./files.ts";
import { pressKey, typingSteps } from "./keyboard.ts";
import { InputQueue, type Step } from "./queue.ts";

/** Makes the function that takes a display's input. */
export function inputReceiver(app: Application): (input: DisplayInput) => void {
  const fonts = app.state(Fonts);
  const queue = new InputQueue(app);
  /** The newest queued input, while it still waits. */
  let last: { input: DisplayInput } | undefined;
  return (input) => {
    if (app.root.destroyed) return;
    // Answers take effect at once, so that a display in the same page makes measuring synchronous.
    if (input.type === "metrics") fonts.learn(input);
    else if (input.type === "files") app.state(FileExchange).answer(input.request, input.files);
    else if (input.type === "replay") {
      app.state(FileExchange).cancelAll();
      app.presenter.replay();
      fonts.repeatQuestions();
    } else if (input.type === "screen") {
      app.screen.resize(input.width, input.height);
      [app.screen.left, app.screen.top] = (input.scrolled ?? [0, 0]).map((offset) => offset | 0);
      app.screen.setPreference(input.prefersDark === true);
      for (const { wm } of app.toplevels) wm?.update();
      app.state(FileExchange).isAvailable = input.exchangesFiles === true;
      fonts.displayFamilies = input.fontFamilies ?? fonts.displayFamilies;
    } else if (input.type === "text") {
      last = undefined;
      for (const step of typingSteps(app, input)) queue.add(step);
    } else if (last && supersedes(input, last.input)) last.input = input;
    else {
      const queued = { input };
      const time = app.events.now;
      last = queued;
      queue.add({
        presses: pressOf(input),
        run() {
          if (last === queued) last = undefined;
          return handle(app, queued.input, time);
        },
      });
    }
  };
}

function pressOf(input: DisplayInput): Step["presses"] {
  if (!("action" in input) || input.action !== "down") return undefined;
  return input.type === "key" ? "key" : "button";
}

/** A slow script should see where the pointer or the frame is now, not each place it has been. */
function supersedes(input: DisplayInput, earlier: DisplayInput): boolean {
  if (input.type === "pointer" && earlier.type === "pointer") {
    return input.action === "move" && earlier.action === "move";
  }
  return input.type === "resize" && earlier.type === "resize" && input.id === earlier.id;
}

/** @param time - When the input arrived. A slow script must not turn a double click into two. */
function* handle(app: Application, input: DisplayInput, time: number): Task {
  if (app.root.destroyed) return "";
  const window = "id" in input ? app.windowsById.get(input.id ?? 0) : undefined;
  const wm = window?.wm;
  const isReachable = window && app.pointer.allows(window);
  switch (input.type) {
    case "pointer":
      yield* app.pointer.handle(input, time);
      break;
    case "key":
      yield* pressKey(app, input.action, input.key, input.modifiers ?? 0);
      break;
    case "clipboard":
      app.selection.importClipboard(input.text);
      break;
    case "move":
      if (!input.from || (input.from[0] === window?.x && input.from[1] === window.y)) {
        wm?.userMoved(input.x, input.y);
      }
      break;
    case "resize":
      wm?.userResized(input.width, input.height);
      break;
    case "activate":
      if (input.id === 0) app.focus.activate(undefined);
      else if (wm && isReachable) {
        window.restack("above");
        // Its dialogs stay above it, and menus and tooltips above those.
        const dialogs = app.toplevels.filter((other) => other.wm?.transientFor === window);
        const popups = app.toplevels.filter((other) => other.mapped && other.wm?.overrideRedirect);
        for (const other of [...dialogs, ...popups]) other.restack("above");
        app.focus.activate(window);
      }
      break;
    case "close":
      if (wm && isReachable) yield* wm.requestClose();
      break;
    case "iconify":
    case "deiconify":
      wm?.setState(input.type === "iconify" ? "iconic" : "normal");
      break;
    case "focus":
      if (isReachable) app.focus.set(window, true);
  }
  return "";
}
