import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchChromium } from "../browser/launch.ts";
import { runTool } from "../shared/command-line.ts";
import { formatRow } from "../shared/table.ts";
import { requireLibrary, runNatively } from "./native.ts";
import { startPyodide } from "./runtime.ts";
import { servePython, Tab } from "./tab.ts";

const USAGE = `Usage: npm run bench:python -- [--no-browser]

Times tkinter's calls and a turtle's spiral natively, under Xvfb, and in Pyodide: under Node, in
Chromium's worker and in its page. Prints native microseconds, and each other time over that.`;

const SCRIPT = join(import.meta.dirname, "timings.py");
const RUN = "import timings; timings.run()";
const WIDTHS = [24, 10, 8, 8, 8];

await runTool(USAGE, async () => {
  const { values } = parseArgs({ options: { "no-browser": { type: "boolean" } } });
  const library = requireLibrary();
  const text = readFileSync(SCRIPT, "utf8");
  const native: Record<string, number> = JSON.parse(runNatively([SCRIPT]));
  const pyodide = await startPyodide(library);
  pyodide.FS.writeFile("timings.py", text);
  const columns: Record<string, typeof native> = { Node: JSON.parse(pyodide.runPython(RUN)) };
  if (!values["no-browser"]) {
    const [site, browser] = await Promise.all([servePython(library), launchChromium()]);
    try {
      for (const mode of ["worker", "jspi"] as const) {
        const tab = await Tab.open(browser, site, mode);
        await tab.write("timings.py", text);
        columns[mode] = JSON.parse(await tab.run(RUN));
        await tab.page.close();
      }
    } finally {
      await browser.close();
      site.close();
    }
  }
  console.log(formatRow(["", "native µs", ...Object.keys(columns)], WIDTHS));
  for (const [name, time] of Object.entries(native)) {
    const ratios = Object.values(columns).map((times) => (times[name] / time).toFixed(2));
    console.log(formatRow([name, time.toFixed(2), ...ratios], WIDTHS));
  }
  return 0;
});
