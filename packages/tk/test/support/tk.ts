import { createInterp, type Interp, TclError } from "@tclts/interp";
import { expect, it } from "vitest";
import type { Drawing } from "../../src/display/drawing.ts";
import type {
  Display,
  DisplayInput,
  DisplayUpdate,
  WindowState,
} from "../../src/display/protocol.ts";
import { installTk } from "../../src/index.ts";

/** Writes Tcl in a template literal, where backslashes stay as they are. */
export const tcl = String.raw;

/** A display that keeps what it is sent, and through which a test acts as the user. */
export class RecordingDisplay implements Display {
  readonly updates: DisplayUpdate[] = [];
  readonly windows = new Map<number, WindowState>();
  private readonly content = new Map<number, Map<string | number, Drawing>>();
  send: (input: DisplayInput) => void = () => {};

  connect(send: (input: DisplayInput) => void): void {
    this.send = send;
  }

  update(updates: readonly DisplayUpdate[]): void {
    for (const update of structuredClone(updates)) {
      this.updates.push(update);
      if (update.type === "window") this.windows.set(update.window.id, update.window);
      else if (update.type === "destroy") this.windows.delete(update.id);
      else if (update.type === "reset") {
        this.windows.clear();
        this.content.clear();
      } else if (update.type === "draw") {
        const all = new Map([...(this.content.get(update.id) ?? []), ...update.changed]);
        const order = update.order ?? [...all.keys()];
        this.content.set(update.id, new Map(order.map((key) => [key, all.get(key) as Drawing])));
      }
    }
  }

  window(path: string): WindowState {
    const window = [...this.windows.values()].find((state) => state.path === path);
    if (!window) throw new Error(`${path} is not on the display`);
    return window;
  }

  drawings(path: string): Drawing[] {
    return [...(this.content.get(this.window(path).id)?.values() ?? [])];
  }

  texts(path: string): string[] {
    return this.drawings(path).flatMap((drawing) => (drawing.kind === "text" ? drawing.text : []));
  }

  /** Acts with the pointer at a point of a window. */
  point(action: "move" | "down" | "up", path: string, x = 5, y = 5, button = 1): void {
    const point = { x, y };
    for (
      let at: WindowState | undefined = this.window(path);
      at;
      at = this.windows.get(at.parent)
    ) {
      point.x += at.x;
      point.y += at.y;
    }
    this.send({ type: "pointer", action, ...point, button });
  }

  click(path: string, x = 5, y = 5): void {
    for (const action of ["move", "down", "up"] as const) this.point(action, path, x, y);
  }

  press(key: string, modifiers = 0): void {
    for (const action of ["down", "up"] as const)
      this.send({ type: "key", action, key, modifiers });
  }
}

export interface TestApp {
  interp: Interp;
  /** Serves pending events, runs a script, and serves events again. Background errors are thrown. */
  run(script: string): Promise<string>;
}

/** An interpreter with Tk, headless unless given a display. */
export function startTk(display?: Display): TestApp {
  const interp = createInterp();
  const errors: string[] = [];
  installTk(interp, { display });
  interp.define("bgerror", (message) => void errors.push(message));
  return {
    interp,
    async run(script) {
      await interp.evalAsync("update");
      const result = String(await interp.evalAsync(script));
      await interp.evalAsync("update");
      if (errors.length > 0) throw new Error(`background error: ${errors.splice(0).join("; ")}`);
      return result;
    },
  };
}

/** Tests a script, headless and in a new application, against its result or its error. */
export function tkTest(name: string, script: string, expected: string | { error: string }): void {
  it(name, async () => {
    const actual = await startTk()
      .run(script)
      .catch((error) => {
        if (!(error instanceof TclError)) throw error;
        return { error: error.message };
      });
    expect(actual).toEqual(expected);
  });
}
