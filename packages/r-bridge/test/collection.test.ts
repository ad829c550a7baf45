import { throws } from "node:assert";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { newBridge, pause } from "./support/bridges.ts";

setFlagsFromString("--expose-gc");
const gc: () => void = runInNewContext("gc");

async function collect(): Promise<void> {
  await pause();
  gc();
  await pause();
}

/** For assertions on what holds once enough has been collected. */
const afterCollection = <Value>(read: () => Value) => expect.poll(() => collect().then(read));

/**
 * Hands a new function to `use`, and gives a way to ask whether it is still alive. The function
 * itself stays hidden, since a failed attempt of `expect.poll` holds on to the value that it saw.
 */
function lend(use: (callback: () => void) => unknown): () => boolean {
  const callback = (): void => {};
  use(callback);
  return isAlive(new WeakRef(callback));
}

const isAlive = (reference: WeakRef<object>) => () => reference.deref() !== undefined;

test("variables and arrays are unset when collected, and no others", async () => {
  const r = newBridge();
  const kept = r.tclVar("kept");
  r.tclVar("dropped");
  r.tclArray().set("key", "dropped");
  const names = () => r.asCharacter(r.Tcl("info vars ::RTcl*"));
  expect(names()).toHaveLength(3);
  await afterCollection(names).toEqual([String(kept)]);
  expect(kept.value).toBe("kept");
});

test("dispose unsets at once, and can be repeated", () => {
  const r = newBridge();
  for (const variable of [r.tclVar(), r.tclArray()]) {
    variable.dispose();
    variable.dispose();
    expect(String(r.tcl("info", "exists", variable))).toBe("0");
  }
});

test("a widget keeps its callback and its variable until it is destroyed", async () => {
  const r = newBridge({ tk: true });
  const top = r.tktoplevel();
  const isKept = lend((command) => r.tkbutton(top, { command, textvariable: r.tclVar("text") }));
  await collect();
  expect(isKept()).toBe(true);
  expect(r.tclvalue("RTcl1")).toBe("text");
  r.tkdestroy(top);
  await afterCollection(isKept).toBe(false);
  await afterCollection(() => String(r.Tcl("info exists RTcl1"))).toBe("0");
});

test("a widget that could not be made keeps nothing", async () => {
  const r = newBridge({ tk: true });
  // Unlike expect, node:assert does not hold on to the function that it is given.
  const isKept = lend((command) =>
    throws(() => r.tkbutton(r.TkRoot, { command, width: "wide" }), /"wide"/),
  );
  expect(Object.keys(r.TkRoot.env)).toEqual(["numSubwin"]);
  await afterCollection(isKept).toBe(false);
});

test("a stream of timers does not pile up their callbacks", async () => {
  const r = newBridge();
  const isPendingKept = lend((tick) => r.tcl("after", 600_000, tick));
  const fired = Array.from({ length: 200 }, () =>
    lend((tick) => {
      r.tcl("after", "idle", tick);
      r.tcl("update", "idletasks");
    }),
  );
  await afterCollection(() => fired.filter((isKept) => isKept()).length).toBeLessThan(20);
  expect(isPendingKept()).toBe(true);
});
