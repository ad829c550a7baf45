import { gzipSync } from "node:zlib";
import { minifySync } from "vite";
import { runTool } from "../shared/command-line.ts";
import { formatRow } from "../shared/table.ts";
import { bundleForBrowser } from "./bundle.ts";

const USAGE = `Usage: npm run bench:size

Prints the size of all that some entries export, bundled for a browser, in units of 1,024 bytes.
The bundle is minified by esbuild, and then by Vite's minifier as well. Run "npm run build" first.`;

const BUNDLES: Record<string, string[]> = {
  core: ["core"],
  "core, interp": ["core", "interp"],
  "core, interp, tk": ["core", "interp", "tk", "tk/dom"],
};

const WIDTHS = [20, 12, 12, 14];

await runTool(USAGE, async () => {
  console.log(formatRow(["packages", "minified KB", "gzipped KB", "esbuild only"], WIDTHS));
  for (const [name, entries] of Object.entries(BUNDLES)) {
    const code = await bundleForBrowser(
      entries.map((entry) => `export * from "@tclts/${entry}";`).join(""),
      true,
    );
    const smallest = minifySync("bundle.js", code, { module: true }).code;
    const gzipped = [smallest, code].map((text) => gzipSync(text, { level: 9 }).length);
    const sizes = [Buffer.byteLength(smallest), ...gzipped];
    console.log(formatRow([name, ...sizes.map((size) => (size / 1024).toFixed(1))], WIDTHS));
  }
  return 0;
});
