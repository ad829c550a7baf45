import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installTkinter } from "@tclts/pyodide";
import { packTkinter } from "@tclts/pyodide/node";
import { loadPyodide, type PyodideAPI } from "pyodide";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ADVICE, findLibrary } from "../../../tooling/python/native.ts";

const library = findLibrary();
if (!library) process.stderr.write(`Skipping the tests of tkinter: ${ADVICE}.\n`);

describe.skipIf(!library)("tkinter in Pyodide", () => {
  const scratch = mkdtempSync(join(tmpdir(), "tclts-pyodide-"));
  const printed: string[] = [];
  const interrupt = new Uint8Array(new SharedArrayBuffer(1));
  let pyodide: PyodideAPI;

  beforeAll(async () => {
    const print = (line: string): void => {
      if (line === "interrupt me") interrupt[0] = 2;
      printed.push(line);
    };
    pyodide = await loadPyodide({ stdout: print, stderr: print });
    pyodide.setInterruptBuffer(interrupt);
    writeFileSync(join(scratch, "tkinter.zip"), packTkinter(library));
    await installTkinter(pyodide, { library: join(scratch, "tkinter.zip") });
    pyodide.runPython(`
      import gc, os, sys, weakref, tkinter, _tkinter
      from tkinter import *
      def failure(action, *args):
          try: action(*args)
          except BaseException as error: return f"{type(error).__name__}: {error}"
    `);
  }, 180_000);
  afterAll(() => rmSync(scratch, { recursive: true }));

  /** Runs lines with a new `root`, and gives the `repr` of the last. */
  function run(...lines: string[]): string {
    printed.length = 0;
    const last = `repr((${lines.pop()}))`;
    try {
      return pyodide.runPython(["root = Tk(); tk = root.tk", ...lines, last].join("\n"));
    } finally {
      pyodide.runPython("failure(root.destroy)");
    }
  }

  it.each([
    [
      "tk.call('list', 1, 2.0, 'a', b'\\xff', (True, [-2**70]))",
      "(1, 2.0, 'a', b'\\xff', (1, (-1180591620717411303424,)))",
    ],
    [
      "tk.call('list', 1, None, 2), tk.call(('list', 1)), tk.call('list'), tk.call()",
      "((1,), (1,), '', '')",
    ],
    ["_tkinter._flatten((1, None, [2, ('ab',)], ()))", "(1, 2, 'ab')"],
    ["tk.call('dict', 'create', 'a', 1)", "<dict object: 'a 1'>"],
    ["tk.splitlist('1 {2 3}'), tk.eval('expr 2')", "(('1', '2 3'), '2')"],
    [
      "[tk.call('set', 'x', s) == s for s in ('\\ufeffé\\0', '😀' * 5000, '\\udcff', 'a' * 9999)]",
      "[True, True, True, True]",
    ],
    ["Label(root, text=3, width='4')['width'], IntVar(root, 5).get()", "(4, 5)"],
    [
      "tk.globalsetvar('a(b)', 1), tk.globalsetvar('a', 'c', None), tk.globalgetvar('a(b)'), tk.globalgetvar('a', 'c')",
      "(None, None, 1, 'None')",
    ],
    ["failure(tk.globalgetvar, 'a\\0')", "'ValueError: embedded null character'"],
    ["failure(tk.globalsetvar, 1, 2)", "'TypeError: must be str, bytes or Tcl_Obj, not int'"],
    ["failure(tk.globalgetvar, 'no')", `'TclError: can\\'t read "no": no such variable'`],
    ["failure(tk.call, 'nope')", "'TclError: invalid command name \"nope\"'"],
    ["failure(tk.eval, 'break')", "'TclError: invoked \"break\" outside of a loop'"],
    ["failure(tk.getboolean, '2')", "'TclError: expected boolean value but got \"2\"'"],
    ["failure(tk.deletecommand, 'nope')", '"TclError: can\'t delete Tcl command"'],
  ])("gives what native Python does for %s", (expression, expected) => {
    expect(run(expression)).toBe(expected);
  });

  it("refuses a list that contains itself, and passes on an error in __str__", () => {
    const bad = "class Bad:\n  def __str__(self): raise KeyError(1)";
    expect(
      run(
        bad,
        "loop = []; loop.append(loop)",
        "[failure(tk.call, 'list', x)[:11] for x in (loop, Bad())]",
      ),
    ).toBe("['RecursionEr', 'KeyError: 1']");
  });

  it("blocks in mainloop until quit, and serves every interpreter there", () => {
    expect(
      run(
        "other = Tk(); seen = []",
        "other.after(1, lambda: (seen.append(1), other.destroy(), root.after(1, root.quit)))",
        "root.mainloop()",
        "seen, root.winfo_exists()",
      ),
    ).toBe("([1], 1)");
  });

  it("waits for a window inside a callback", () => {
    expect(
      run(
        "def ask():\n  top = Toplevel(); top.after(1, top.destroy); top.wait_window(); return 'closed'",
        "Button(root, command=ask).invoke()",
      ),
    ).toBe("'closed'");
  });

  it("reports an exception in a callback and goes on", () => {
    run("root.after(0, lambda: 1 / 0); root.after(1, root.quit)", "root.mainloop()");
    expect(printed[0]).toBe("Exception in Tkinter callback");
    expect(printed.at(-1)).toBe("ZeroDivisionError: division by zero");
  });

  it("raises a callback's SystemExit from mainloop", () => {
    expect(run("root.after(0, sys.exit, 3)", "failure(root.mainloop)")).toBe("'SystemExit: 3'");
  });

  it("survives a callback that calls itself without end", () => {
    expect(
      run(
        "tk.createcommand('again', lambda: tk.call('again'))",
        "failure(tk.call, 'again'), failure(tk.mainloop)",
      ),
    ).toBe("('TclError: ', 'TclError: ')");
  });

  it.each(["while 1 {catch {incr i}}", "vwait forever"])("is interrupted in %s", (script) => {
    expect(run(`failure(tk.eval, 'puts {interrupt me}; flush stdout; ${script}')`)).toBe(
      "'KeyboardInterrupt: '",
    );
  });

  it("frees callbacks, timers and interpreters", () => {
    expect(
      run(
        "functions = [lambda: 0 for _ in range(3)]; other = Tk()",
        "references = [weakref.ref(each) for each in (*functions, other.tk)]",
        "Button(root, command=functions[0]).destroy()",
        "tk.createtimerhandler(0, functions[1])",
        "tk.createtimerhandler(9999, functions[2]).deletetimerhandler()",
        "other.destroy(); root.after(1); root.update(); del functions, other; gc.collect()",
        "[each() for each in references]",
      ),
    ).toBe("[None, None, None, None]");
  });

  it("keeps no reference to an argument or a result", () => {
    expect(
      run(
        "tk.createcommand('echo', lambda text: [text, 2**70, 'é'])",
        "def work():\n  for i in range(1000): tk.call('echo', [i, 'é', 2**70, root]); failure(tk.call, 'no')",
        "work(); gc.collect(); before = sys.getrefcount(root), len(gc.get_objects()); work(); gc.collect()",
        "sys.getrefcount(root) - before[0], len(gc.get_objects()) - before[1] < 50",
      ),
    ).toBe("(0, True)");
  });

  it("shares files and standard output with Tcl", () => {
    expect(
      run(
        "with open('dot.ppm', 'wb') as file: file.write(b'P6 1 1 255 abc')",
        "image = PhotoImage(file='dot.ppm'); image.write('dot.png'); tk.eval('puts é; flush stdout')",
        "image.get(0, 0), open('dot.png', 'rb').read(4)",
      ),
    ).toBe("((97, 98, 99), b'\\x89PNG')");
    expect(printed).toEqual(["é"]);
  });

  it("calls a file handler when a pipe has data", () => {
    expect(
      run(
        "source, sink = os.pipe(); seen = []",
        "def ready(file, mask): seen.append((os.read(file, 9), mask)); tk.deletefilehandler(file); root.quit()",
        "tk.createfilehandler(source, READABLE, ready); root.after(1, os.write, sink, b'x')",
        "root.mainloop()",
        "seen",
      ),
    ).toBe("[(b'x', 2)]");
  });

  it("moves a turtle", () => {
    expect(
      run(
        "import turtle; canvas = Canvas(root); pen = turtle.RawTurtle(canvas); pen.speed(0); pen.forward(50)",
        "canvas.coords(pen.currentLineItem)",
      ),
    ).toBe("[0.0, -0.0, 50.0, -0.0]");
  });

  it("says what is wrong with its arguments", async () => {
    const install = (options: object) => installTkinter(pyodide, options);
    await expect(install({ library })).rejects.toThrow("already installed");
    await expect(install({ library: scratch })).rejects.toThrow(
      /no tkinter.__init__.py.*python3-tk/,
    );
    await expect(install({ library: import.meta.filename })).rejects.toThrow(/not a zip.*pack/);
    await expect(installTkinter({} as PyodideAPI)).rejects.toThrow("loadPyodide");
  });
});
