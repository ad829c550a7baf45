import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { launchChromium } from "../browser/launch.ts";
import { positiveInteger, runTool } from "../shared/command-line.ts";
import { requireLibrary } from "./native.ts";
import { type Mode, servePython, Tab } from "./tab.ts";
import { compareDemos, demosIn } from "./turtles.ts";

const USAGE = `Usage: npm run test:python -- [DEMO ...] [options]

Uses tkinter in Chromium with real input: in a page with JSPI, in a worker, and with neither.
Then compares what Python's turtledemo programs draw with what they draw natively.

  --moves N          where to stop each program (default 60)
  --pictures FOLDER  saves a picture of each`;

const FORM = `
import tkinter as tk
from tkinter import filedialog, simpledialog, ttk

root = tk.Tk()
name = tk.StringVar()
result = None

def ask():
    global result
    age = simpledialog.askinteger("Age", "How old?")
    result = f"{name.get()} is {age}"
    root.destroy()

ttk.Entry(root, name="name", textvariable=name).pack()
ttk.Button(root, name="ask", text="Ask", command=ask).pack()
root.mainloop()
result`;

async function fillInForm({ page }: Tab): Promise<void> {
  await page.locator('[data-path=".name"]').click();
  await page.keyboard.type("Ada");
  await page.locator('[data-path=".ask"]').click();
}

/** Serves for any mode in which Python can wait. */
async function checkWaiting(tab: Tab): Promise<void> {
  const { page } = tab;
  const answer = async (): Promise<void> => {
    await fillInForm(tab);
    await page.locator('[data-path*="query"][data-path$=".entry"]').click();
    await page.keyboard.type("36\n");
  };
  assert.equal((await Promise.all([tab.run(FORM), answer()]))[0], "Ada is 36");

  const choose = async (): Promise<void> => {
    await page.getByText("notes.txt").dblclick();
  };
  const opening = tab.run(`open("notes.txt", "w").close(); root = tk.Tk()
chosen = filedialog.askopenfilename(); root.destroy(); chosen`);
  assert.equal((await Promise.all([opening, choose()]))[0], "/home/pyodide/notes.txt");

  for (const wait of ["root.mainloop()", "root.eval('while 1 {}')"]) {
    const waiting = tab.run(`root = tk.Tk(); tk.Label(root, name="ready").pack(); root.update()
try: ${wait}
except KeyboardInterrupt: result = root.eval("expr {6 * 7}")
root.destroy(); result`);
    await page.locator('[data-path=".ready"]').waitFor();
    // Tcl is to be running by then. An earlier interrupt would be outside the "try".
    await page.waitForTimeout(1000);
    await page.evaluate("interrupt()");
    assert.equal(await waiting, "42");
    await page.locator('[data-path=".ready"]').waitFor({ state: "detached" });
  }

  const endless = `root = tk.Tk(); root.createcommand("again", lambda: root.call("again"))
for action in lambda: root.call("again"), root.mainloop:
    try: action()
    except tk.TclError: result = "stopped"
root.destroy(); result`;
  assert.equal(await tab.run(endless), "stopped");

  const exit = "root = tk.Tk(); root.after(0, __import__('sys').exit, 3)";
  const caught = "try: root.mainloop()\nexcept SystemExit as end: result = end.code";
  assert.equal(await tab.run(`${exit}\n${caught}\nroot.destroy(); result`), 3);
  assert.deepEqual(
    tab.printed.filter((line) => !line.includes("404")),
    [],
  );
}

async function checkWithoutWaiting(tab: Tab): Promise<void> {
  assert.equal(await tab.run(FORM), undefined);
  const reported = tab.page.waitForEvent("console", (line) => /TclError/.test(line.text()));
  await fillInForm(tab);
  assert.match((await reported).text(), /cannot wait for windows here.*JSPI/);
  assert.match(tab.printed.join("\n"), /mainloop returns at once/);
  assert.equal(await tab.run("name.get()"), "Ada");
  // With its pauses, this drawing would take hours.
  await tab.run(`root.destroy()
import turtle; turtle.delay(10**6); turtle.circle(50); turtle.exitonclick()`);
  const canvas = tab.page.locator('[data-path$=".!canvas"]');
  await canvas.click();
  await canvas.waitFor({ state: "detached" });
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { moves: { type: "string", default: "60" }, pictures: { type: "string" } },
  });
  const moves = positiveInteger("moves", values.moves);
  const library = requireLibrary();
  const demos = positionals.length > 0 ? positionals : demosIn(library);
  if (values.pictures) mkdirSync(values.pictures, { recursive: true });
  const [site, browser] = await Promise.all([servePython(library), launchChromium()]);
  const check = async (mode: Mode, use: (tab: Tab) => Promise<void>): Promise<void> => {
    const tab = await Tab.open(browser, site, mode);
    await use(tab).catch((error) => {
      console.error(tab.printed.join("\n"));
      throw error;
    });
    await tab.page.close();
    console.log(`${mode}: ok`);
  };
  try {
    if (positionals.length === 0) {
      await check("worker", checkWaiting);
      await check("plain", checkWithoutWaiting);
    }
    await check("jspi", async (tab) => {
      if (positionals.length === 0) await checkWaiting(tab);
      await compareDemos(tab, library, demos, moves, values.pictures);
    });
  } finally {
    await browser.close();
    site.close();
  }
  return 0;
});
