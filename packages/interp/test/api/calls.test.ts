import { EventEmitter } from "node:events";
import { runInNewContext } from "node:vm";
import { createInterp, Exit, type Interp, memoryHost, TclError } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { describe, expect, it } from "vitest";

function failure(work: () => unknown): TclError {
  try {
    work();
  } catch (thrown) {
    if (thrown instanceof TclError) return thrown;
    throw thrown;
  }
  throw new Error("expected a Tcl error");
}

it("serves an event from outside before any timer, when no script is running", async () => {
  const log: string[] = [];
  const timer = new Promise((resolve) => setTimeout(() => resolve(log.push("timer"))));
  engineOf(createInterp()).post(() => log.push("event"));
  await timer;
  expect(log).toEqual(["event", "timer"]);
});

describe.each(["walker", "compiler"] as const)("on the %s", (tier) => {
  const make = (): Interp => createInterp({ tier });

  describe("running scripts", () => {
    it("passes words to a command without substituting them", () => {
      const tcl = make();
      expect(String(tcl.call("lindex", ["a b", "c"], 0))).toBe("a b");
      expect(String(tcl.call("string", "cat", "[exit]", " $x {"))).toBe("[exit] $x {");
    });

    it("refuses to wait in eval, and waits in evalAsync", async () => {
      const tcl = make();
      tcl.define("later", async (name) => `hello ${name}`);
      for (const script of ["after 10", "vwait x", "later you"]) {
        expect(() => tcl.eval(script)).toThrow("use evalAsync");
      }
      expect(String(await tcl.evalAsync("after 1; later you"))).toBe("hello you");
    });

    it("lets JavaScript timers run while a script waits three procedures deep", async () => {
      const tcl = make();
      tcl.eval("proc a {} {list a [b]}; proc b {} {list b [c]}; proc c {} {vwait ::x; set ::x}");
      const result = tcl.evalAsync("a");
      setTimeout(() => tcl.set("x", "timer"), 1);
      expect(String(await result)).toBe("a {b timer}");
    });

    it("lets JavaScript timers run while a script is busy", async () => {
      const tcl = make();
      tcl.set("done", 0);
      setTimeout(() => tcl.set("done", 1), 1);
      expect(String(await tcl.evalAsync("while {!$done} {}; set done"))).toBe("1");
    });

    it("interleaves overlapping calls, each with its own locals", async () => {
      const tcl = make();
      tcl.eval("proc job {name} {lappend ::log +$name; vwait ::$name; lappend ::log -$name}");
      const [first, second] = [tcl.evalAsync("job a"), tcl.evalAsync("job b")];
      expect(String(tcl.eval("list [info level] $log"))).toBe("0 {+a +b}");
      tcl.set("a", 1);
      expect(String(await first)).toBe("+a +b -a");
      await expect(tcl.evalAsync("error other")).rejects.toThrow("other");
      tcl.set("b", 1);
      expect(String(await second)).toBe("+a +b -a -b");
    });

    it("runs a call from within a command at global level", () => {
      const tcl = make();
      tcl.define("peek", () => tcl.eval("set x", { file: "peek.tcl" }));
      expect(String(tcl.eval("set x outer; apply {{} {set x inner; peek}}"))).toBe("outer");
    });

    it("turns procedures into functions", async () => {
      const tcl = make();
      tcl.eval(
        "proc halves {args} {lmap n $args {expr {$n / 2.0}}}; proc slow {x} {after 1; set x}",
      );
      expect(tcl.proc("halves", ["number"])(1, 4)).toEqual([0.5, 2]);
      expect(tcl.proc("halves")(4)).toBe("2.0");
      expect(await tcl.procAsync("slow", "boolean")("yes")).toBe(true);
    });

    it("reports exit without ending the process", () => {
      const error = failure(() => make().eval("catch {exit 3}"));
      expect(error instanceof Exit && error.status).toBe(3);
    });

    it("keeps two interpreters apart", () => {
      make().eval("set x 1; proc p {} {}; set env(SHARED) 1");
      const found = make().eval("list [info exists x] [info procs p] [array size env]");
      expect(String(found)).toBe("0 {} 0");
    });
  });

  describe("errors", () => {
    it("carry the code, trace, file, line and the JavaScript caller", () => {
      const tcl = make();
      const script = "proc p {} {\n  throw {MY CODE} oops\n}\np";
      const error = failure(function theCaller() {
        tcl.eval(script, { file: "rules.tcl" });
      });
      expect(error).toMatchObject({ errorCode: "MY CODE", file: "rules.tcl", line: 2 });
      expect(error.errorInfo).toContain('(procedure "p" line 2)');
      expect(error.stack).toMatch(/^TclError: oops\n.*theCaller/s);
      expect(String(tcl.get("errorInfo"))).toBe(error.errorInfo);
    });

    it("from JavaScript can be trapped, and keep their cause", async () => {
      const tcl = make();
      const cause = new TypeError("no");
      tcl.define("fail", () => Promise.reject(cause));
      expect(String(await tcl.evalAsync("try fail trap {JS TypeError} m {set m}"))).toBe("no");
      await expect(tcl.evalAsync("fail")).rejects.toHaveProperty("cause", cause);
    });

    it("name what is wrong with an argument", async () => {
      expect(() => make().eval(5 as never)).toThrow("a script must be a string");
      expect(() => make().define("x", 5 as never)).toThrow("a command must be a function");
      expect(() => make().set("x", Symbol() as never)).toThrow("a symbol has no Tcl value");
      await expect(make().evalAsync(5 as never)).rejects.toThrow(TypeError);
      expect(() => createInterp({ maxSteps: Number.NaN })).toThrow("maxSteps must be a number");
      expect(() => createInterp({ tier: "fast" as never })).toThrow(RangeError);
    });
  });

  describe("variables", () => {
    it("are read and written by name", () => {
      const tcl = make();
      tcl.set("config(a b)", { size: [1, 2] });
      expect(String(tcl.eval("dict get ${config(a b)} size"))).toBe("1 2");
      expect([tcl.get("config"), tcl.get("missing")]).toEqual([undefined, undefined]);
      expect(() => tcl.set("config", 1)).toThrow('can\'t set "config": variable is array');
    });

    it("are watched through links, loops and unset, until the watch ends", () => {
      const tcl = make();
      const seen: unknown[] = [];
      const stop = tcl.watch("x", (value) => seen.push(value?.toString()));
      tcl.eval("apply {{} {upvar #0 x y; foreach y {1 2} {}}}; unset x; set x 3");
      stop();
      tcl.eval("set x 4");
      expect(seen).toEqual(["1", "2", undefined, "3"]);
    });

    it("are watched as whole arrays", () => {
      const tcl = make();
      const seen: string[] = [];
      tcl.watch("a", (value, index) => seen.push(`${index}=${value}`));
      tcl.eval("set a(x) 1; unset a(x); unset a; set a(y) 2");
      expect(seen).toEqual(["x=1", "x=undefined", "undefined=undefined", "y=2"]);
    });
  });

  describe("exposed objects", () => {
    class Counter extends EventEmitter {
      count = 0;
      add(amount: string): number {
        this.count += Number(amount);
        return this.count;
      }
      async fetch(): Promise<number[]> {
        return [this.count];
      }
      _reset(): void {}
      get trap(): () => void {
        throw new Error("a getter ran");
      }
    }

    it("offer the methods of their own class", async () => {
      const tcl = make();
      tcl.expose("counter", new Counter());
      expect(String(await tcl.evalAsync("counter add 2; counter add 3; counter fetch"))).toBe("5");
    });

    it.each(["constructor", "__proto__", "toString", "emit", "_reset", "trap", "count"])(
      "do not offer %s",
      (name) => {
        const tcl = make();
        tcl.expose("counter", new Counter());
        expect(() => tcl.call("counter", name)).toThrow(`"${name}": must be add or fetch`);
      },
    );

    it("offer nothing of Object or Function, from any realm or when asked to", () => {
      const tcl = make();
      tcl.expose("foreign", runInNewContext("({ a() {} })"));
      tcl.expose(
        "callable",
        Object.assign(() => {}, { a() {} }),
      );
      expect(() => tcl.eval("foreign valueOf")).toThrow(/must be a$/);
      expect(() => tcl.eval("callable call")).toThrow(/must be a$/);
      expect(() => tcl.expose("x", {}, ["toString" as never])).toThrow(TypeError);
      expect(() => tcl.expose("x", () => {}, ["call" as never])).toThrow(TypeError);
    });

    it("offer just the listed methods, inherited ones too", () => {
      const tcl = make();
      tcl.expose("counter", new Counter(), ["listenerCount"]);
      expect(String(tcl.eval("counter listenerCount x"))).toBe("0");
      expect(() => tcl.eval("counter add 1")).toThrow("must be listenerCount");
    });
  });

  it("installs a provided package once, when it is required", async () => {
    const tcl = make();
    let installs = 0;
    tcl.provide("shout", "1.2", async (target) => {
      installs++;
      target.define("shout::up", (text) => text.toUpperCase());
    });
    expect(installs).toBe(0);
    await expect(tcl.evalAsync("package require shout 2")).rejects.toThrow("can't find package");
    const script = "package require shout; list [package require shout 1] [shout::up a]";
    expect([String(await tcl.evalAsync(script)), installs]).toEqual(["1.2 A", 1]);
  });

  it("on disposal ends waits, writes buffered files and refuses further calls", async () => {
    const host = memoryHost();
    const tcl = createInterp({ tier, host });
    const waiting = tcl.evalAsync(`puts -nonewline [open /log w] kept
      interp create child; child eval {while 1 {catch {vwait forever}}}`);
    tcl.dispose();
    tcl.dispose();
    await expect(waiting).rejects.toHaveProperty("errorCode", "TCLTS DISPOSED");
    expect(() => tcl.eval("")).toThrow("disposed");
    expect(() => tcl.define("x", () => 1)).toThrow("disposed");
    expect(String(createInterp({ host }).eval("read [open /log]"))).toBe("kept");
  });
});

it("hands over doubles that print as Tcl prints them", () => {
  const tcl = createInterp();
  const seen: string[] = [];
  tcl.watch("x", (value) => seen.push(String(value)));
  const result = tcl.eval("set x [expr {1e-5}]");
  expect([String(result), String(tcl.get("x")), ...seen]).toEqual(["1e-5", "1e-5", "1e-5"]);
});
