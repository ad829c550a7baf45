import { createInterp, type InterpOptions, LimitError, TclError } from "@tclts/interp";
import { type BlockingHooks, blockingCalls, ForeignException } from "@tclts/interp/blocking";
import { engineOf } from "@tclts/interp/extension";
import { describe, expect, onTestFinished, test } from "vitest";

const cell = new Int32Array(new SharedArrayBuffer(4));
const pause = (milliseconds: number): void => void Atomics.wait(cell, 0, 0, milliseconds);

function setUp(hooks: BlockingHooks = { wait: pause }, options?: InterpOptions) {
  const tcl = createInterp(options);
  onTestFinished(() => tcl.dispose());
  return { tcl, engine: engineOf(tcl), calls: blockingCalls(tcl, hooks) };
}

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("nothing was thrown");
}

describe("a blocking call", () => {
  test("waits for timers, also in a coroutine, a trace and a child", () => {
    const { calls } = setUp();
    const script = `
      proc nap {} {after 1 {set ::woke 1}; vwait ::woke; lappend ::log [info coroutine]}
      coroutine c nap
      trace add variable x write {apply {args nap}}; set x 1
      lappend log [[interp create] eval {after 1 {set y 2}; vwait y; set y}]`;
    expect(String(calls.eval(script))).toBe("::c {} 2");
  });

  test("serves the input that the hook delivers", () => {
    const { calls, engine } = setUp({
      wait(milliseconds) {
        if (milliseconds === Infinity) engine.post(() => engine.evaluateGlobal("set key a"));
      },
    });
    expect(String(calls.eval("vwait key; set key"))).toBe("a");
  });

  test("looks for input in update, but not in update idletasks", () => {
    const { calls, engine } = setUp({
      wait: () => void engine.post(() => engine.evaluateGlobal("incr keys")),
    });
    expect(String(calls.eval("set keys 0; update idletasks; set keys"))).toBe("0");
    expect(String(calls.eval("update; expr {$keys > 0}"))).toBe("1");
  });

  test("sleeps through its own hook, and serves nothing meanwhile", () => {
    let naps = 0;
    const { calls } = setUp({
      wait() {},
      sleep(time) {
        naps++;
        pause(time);
      },
    });
    expect(String(calls.eval("after 0 {set ran 1}; after 3; info exists ran"))).toBe("0");
    expect(naps).toBeGreaterThan(0);
  });

  test("can be made from a command, where a plain eval still cannot wait", () => {
    const { tcl, calls, engine } = setUp();
    tcl.define("inner", () => calls.run(() => engine.evaluate("after 1; set local")));
    tcl.define("plain", () => tcl.eval("after 1"));
    expect(String(calls.eval("apply {local inner} 7"))).toBe("7");
    expect(() => calls.call("plain")).toThrow("use evalAsync");
    expect(String(calls.eval("catch plain; after 1"))).toBe("");
  });

  test("refuses to wait for a promise", () => {
    const { tcl, calls } = setUp();
    tcl.define("later", async () => 1);
    expect(() => calls.call("later")).toThrow("a blocking call cannot wait for a promise");
  });

  test("has the whole script library", () => {
    const { calls } = setUp();
    const script = "[interp create] eval {package require tcltest; info commands tcltest::test}";
    expect(String(calls.eval(script))).toBe("::tcltest::test");
  });

  test.each(["vwait never", "after 100000000"])("ends %s at the time limit", (script) => {
    const { calls } = setUp({ wait: pause }, { timeout: 30 });
    expect(() => calls.eval(script)).toThrow(LimitError);
  });

  test("needs a hook", () => {
    expect(() => blockingCalls(createInterp(), {} as BlockingHooks)).toThrow("wait hook");
  });
});

describe("serving one event", () => {
  test("runs timers before idle jobs, one at a time", () => {
    const { calls, engine, tcl } = setUp();
    expect(engine.timeUntilDue()).toBe(Infinity);
    calls.eval("after idle {lappend log idle}; after 0 {lappend log timer}");
    expect(engine.timeUntilDue()).toBe(0);
    expect([calls.serveOne(), String(tcl.get("log"))]).toEqual([true, "timer"]);
    expect([calls.serveOne(), String(tcl.get("log"))]).toEqual([true, "timer idle"]);
    calls.eval("after 1000000 {}");
    expect(calls.serveOne()).toBe(false);
    expect(engine.timeUntilDue()).toBeGreaterThan(500_000);
  });

  test("can leave timers alone, or wait for one", () => {
    const { calls } = setUp();
    calls.eval("after 2 {set ran 1}");
    expect(calls.serveOne({ idleOnly: true, wait: true })).toBe(false);
    expect(calls.serveOne({ wait: true })).toBe(true);
    expect(String(calls.eval("set ran"))).toBe("1");
  });

  test("suspends where it need not block", async () => {
    const { tcl, engine } = setUp();
    tcl.eval("after 20 {set ran 1}");
    expect(await engine.start(() => engine.serveOne({ wait: true }))).toBe(1);
    expect(String(tcl.get("ran"))).toBe("1");
  });
});

describe("a foreign exception", () => {
  test.each([
    "catch quit",
    "try quit on error {} {}",
    "proc bgerror args {}; after 0 quit; catch {vwait never}",
    "trace add variable x write quit; catch {set x 1}",
    "set x 1; trace add variable x read quit; catch {set x}",
    "catch {lsort -command quit {a b}}",
    "catch {coroutine c quit}",
    "interp create c; interp alias c quit {} quit; catch {c eval {catch quit}}",
  ])("passes through %s", (script) => {
    const { tcl, calls } = setUp();
    const exception = new ForeignException({ exit: 3 });
    tcl.define("quit", () => {
      throw exception;
    });
    expect(thrownBy(() => calls.eval(script))).toBe(exception);
    expect(String(calls.eval("expr {1 + 1}"))).toBe("2");
  });

  test.each(["while 1 {catch {incr n}}", "catch {vwait never}", "catch {after 100000}"])(
    "from a hook interrupts %s",
    (script) => {
      const { calls } = setUp({
        wait() {
          throw "interrupt";
        },
      });
      const thrown = thrownBy(() => calls.eval(script));
      expect(thrown).toBeInstanceOf(ForeignException);
      expect((thrown as ForeignException).cause).toBe("interrupt");
    },
  );

  test("is not made of a hook's Tcl error", () => {
    const { calls } = setUp({
      wait(milliseconds) {
        if (milliseconds > 0) throw new TclError("cannot block");
      },
    });
    expect(String(calls.eval("catch {vwait never} message; set message"))).toBe("cannot block");
  });
});
