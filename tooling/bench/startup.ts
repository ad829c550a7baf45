import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runTool } from "../shared/command-line.ts";
import { buildTclts } from "../shared/shell.ts";
import { median } from "./statistics.ts";

const USAGE = `Usage: npm run bench:startup

Runs tclts on a one-line script and node on an empty file in turn, and compares the median times.`;

const PAIRS = 41;

function milliseconds([program, ...args]: readonly string[]): number {
  const start = performance.now();
  spawnSync(program, args, { stdio: "ignore" });
  return performance.now() - start;
}

await runTool(USAGE, async () => {
  const { words } = buildTclts(undefined);
  const folder = mkdtempSync(join(tmpdir(), "tclts-startup-"));
  const [script, empty] = [join(folder, "hello.tcl"), join(folder, "empty.js")];
  writeFileSync(script, "puts hello\n");
  writeFileSync(empty, "");
  const pairs = Array.from({ length: PAIRS }, () => [
    milliseconds([...words, script]),
    milliseconds([process.execPath, empty]),
  ]);
  rmSync(folder, { recursive: true });
  const [tclts, node] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(
    `tclts ${tclts.toFixed(1)} ms, node ${node.toFixed(1)} ms: ${(tclts / node).toFixed(2)}x`,
  );
  return 0;
});
