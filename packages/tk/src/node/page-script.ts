// Builds replace this module with its result (see tooling/build/page-script.mjs), so only a run
// from the sources needs the bundler.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** The script of the tab's page. */
export function pageScript(): string {
  const { buildSync } = createRequire(import.meta.url)("esbuild");
  const entry = fileURLToPath(new URL("../dom/tab.ts", import.meta.url));
  const options = { bundle: true, minify: true, format: "esm", target: "es2022", write: false };
  return buildSync({ ...options, entryPoints: [entry] }).outputFiles[0].text;
}
