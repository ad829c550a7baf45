import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../browser/launch.ts";
import { runTool } from "../shared/command-line.ts";
import { formatRow } from "../shared/table.ts";
import { requireLibrary, runNatively } from "./native.ts";
import { servePython, Tab } from "./tab.ts";

const USAGE = `Usage: npm run bench:python

Times tkinter's calls and a turtle's spiral natively, under Xvfb, and in Chromium: in a worker,
and in a page with JSPI. Prints native microseconds, and each other time over that.`;

const SCRIPT = join(import.meta.dirname, "timings.py");
const RUN = "import timings; timings.run()";
const WIDTHS = [24, 10, 8, 8];

await runTool(USAGE, async () => {
  const library = requireLibrary();
  const text = readFileSync(SCRIPT, "utf8");
  const native: Record<string, number> = JSON.parse(runNatively([SCRIPT]));
  const columns: Record<string, typeof native> = {};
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
  console.log(formatRow(["", "native µs", ...Object.keys(columns)], WIDTHS));
  for (const [name, time] of Object.entries(native)) {
    const ratios = Object.values(columns).map((times) => (times[name] / time).toFixed(2));
    console.log(formatRow([name, time.toFixed(2), ...ratios], WIDTHS));
  }
  return 0;
});
