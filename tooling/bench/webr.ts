import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";
import { embedWebRWorker } from "../build/webr-worker.mjs";
import { runTool } from "../shared/command-line.ts";
import { ROOT } from "../shared/paths.ts";
import { formatRow } from "../shared/table.ts";

const USAGE = `Usage: npm run bench:webr

Times calls and callbacks of tcltk in native R, under Xvfb, and in webR. Then shows the memory that
webR uses after each of three rounds of 100,000 calls and 100,000 callbacks.`;

const SCRIPT = join(ROOT, "tooling/bench/tcltk-calls.R");
const PACKAGE = join(ROOT, "packages/webr");
const WIDTHS = [12, 10, 10, 12];

const ROUND = `repeat_call(calls$tkconfigure, 1e5); repeat_call(calls$callback, 1e5)
  gc(); c(sum(gc()[, 2]), webr::eval_js("gc(); process.memoryUsage().heapUsed / 2 ** 20"),
    webr::eval_js("Module.HEAPU8.length / 2 ** 20"))`;

/** From the sources, which need a bundler to make the worker's script. */
async function loadStarter(): Promise<typeof import("../../packages/webr/test/support/node.ts")> {
  const outfile = join(PACKAGE, "node_modules/.cache/bench.mjs");
  await build({
    entryPoints: [join(PACKAGE, "test/support/node.ts")],
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["webr"],
    plugins: [embedWebRWorker],
    outfile,
  });
  return await import(pathToFileURL(outfile).href);
}

await runTool(USAGE, async () => {
  const native = execFileSync("xvfb-run", ["-a", "Rscript", "--vanilla", SCRIPT], {
    encoding: "utf8",
  });
  setFlagsFromString("--expose-gc");
  const webR = await (await loadStarter()).startWebR();
  try {
    const { output } = await webR.globalShelter.captureR(readFileSync(SCRIPT, "utf8"));
    console.log(formatRow(["µs a call", "native R", "webR", "ratio"], WIDTHS));
    for (const [index, line] of native.trim().split("\n").entries()) {
      const [name, theirs] = line.split("\t");
      const ours = Number(output[index].data.split("\t")[1]);
      const cells = [
        Number(theirs).toFixed(1),
        ours.toFixed(1),
        (ours / Number(theirs)).toFixed(2),
      ];
      console.log(formatRow([name, ...cells], WIDTHS));
    }
    console.log(`\n${formatRow(["MiB", "R", "JavaScript", "WebAssembly"], WIDTHS)}`);
    for (const round of [1, 2, 3]) {
      const sizes = await webR.evalRRaw(ROUND, "number[]");
      console.log(formatRow([`round ${round}`, ...sizes.map((size) => size.toFixed(1))], WIDTHS));
    }
  } finally {
    webR.close();
  }
  return 0;
});
