// The part of the Tk benchmark that runs in the page.
import { createInterp } from "@tclts/interp";
import { mountTk } from "@tclts/tk/dom";
import type { Scene } from "./scenes.ts";

const tcl = createInterp();
mountTk(tcl, document.body, { layout: "desktop" });
const shadow = document.body.lastElementChild?.shadowRoot as ShadowRoot;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function nextChange(): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("the input changed nothing")), 10_000);
    const observer = new MutationObserver(() => {
      observer.disconnect();
      clearTimeout(timer);
      resolve();
    });
    observer.observe(shadow, { subtree: true, childList: true, attributes: true });
  });
}

/** Settles once the page's elements show the result. */
function act(action: Scene["action"], frame: number): Promise<unknown> {
  if (action === "step") return tcl.evalAsync("step; update idletasks");
  const widget = shadow.querySelector('[data-path=".w"]') as Element;
  const change = nextChange();
  const common = { bubbles: true, composed: true };
  if (action === "wheel") {
    const { x, y } = widget.getBoundingClientRect();
    const place = { clientX: x + 50, clientY: y + 50 };
    widget.dispatchEvent(new WheelEvent("wheel", { ...common, ...place, deltaY: 120 }));
  } else {
    for (const type of ["keydown", "keyup"]) {
      widget.dispatchEvent(new KeyboardEvent(type, { ...common, key: "some words "[frame % 11] }));
    }
  }
  return change;
}

const bench = {
  run: (script: string): Promise<string> =>
    // Only a plain error keeps its message on the way out of the page.
    tcl.evalAsync(script).then(String, (error) => Promise.reject(new Error(error.errorInfo))),

  /** The milliseconds that a script takes, and those until the browser has drawn what it made. */
  async timeToScreen(script: string): Promise<[number, number]> {
    const start = performance.now();
    await tcl.evalAsync(script);
    const finished = performance.now();
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    return [finished - start, performance.now() - start];
  },

  /** Acts once in each frame. Gives the frame rate, and the milliseconds that each answer took. */
  async animate(action: Scene["action"], frames: number): Promise<[number, number[]]> {
    const answers: number[] = [];
    const start = await nextFrame();
    let end = start;
    for (let frame = 0; frame < frames; frame++) {
      const before = performance.now();
      const next = nextFrame();
      await act(action, frame);
      answers.push(performance.now() - before);
      end = await next;
    }
    return [(frames * 1000) / (end - start), answers];
  },
};

export type Bench = typeof bench;
Object.assign(globalThis, { bench });
