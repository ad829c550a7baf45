import { gzipSync } from "node:zlib";
import { runTool } from "../shared/command-line.ts";
import { formatRow } from "../shared/table.ts";
import { bundleForBrowser } from "./bundle.ts";

const USAGE = `Usage: npm run bench:size

Prints the size of all that some entries export, bundled for a browser, in units of 1,000 bytes.`;

const BUNDLES: Record<string, string[]> = {
  core: ["core"],
  "core, interp": ["core", "interp"],
  "core, interp, tk": ["core", "interp", "tk", "tk/dom"],
};

const WIDTHS = [20, 12, 12];

await runTool(USAGE, async () => {
  console.log(formatRow(["packages", "minified KB", "gzipped KB"], WIDTHS));
  for (const [name, entries] of Object.entries(BUNDLES)) {
    const code = await bundleForBrowser(
      entries.map((entry) => `export * from "@tclts/${entry}";`).join(""),
    );
    const sizes = [Buffer.byteLength(code), gzipSync(code, { level: 9 }).length];
    console.log(formatRow([name, ...sizes.map((size) => (size / 1000).toFixed(1))], WIDTHS));
  }
  return 0;
});
