import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger, runTool } from "../shared/command-line.ts";
import { buildTclts, otherShell, type Shell } from "../shared/shell.ts";
import { median } from "./statistics.ts";

const USAGE = `Usage: npm run bench:sqlite -- [--runs N]

Inserts and reads 100,000 rows under tclts, and under tclsh with libsqlite3-tcl. Gives medians in milliseconds.`;

const SCRIPT = join(import.meta.dirname, "sqlite/rows.tcl");

function run({ words: [program, ...args] }: Shell) {
  const start = performance.now();
  const lines = execFileSync(program, [...args, SCRIPT], { encoding: "utf8" })
    .trim()
    .split("\n");
  const elapsed = performance.now() - start;
  const phases = lines.map((line) => line.split(" "));
  const times = new Map(phases.map(([phase, time]) => [phase, Number(time)]));
  const sum = [...times.values()].reduce((a, b) => a + b);
  times.set("all three", sum).set("whole process", elapsed);
  return { times, results: phases.map((words) => words[2]).join() };
}

await runTool(USAGE, async () => {
  const { values } = parseArgs({ options: { runs: { type: "string", default: "5" } } });
  const shells = [buildTclts(undefined), otherShell("tclsh")];
  const runs = Array.from({ length: positiveInteger("runs", values.runs) }, () => shells.map(run));
  if (runs.some(([ours, native]) => ours.results !== native.results)) {
    throw new Error("the shells' results differ");
  }
  console.log("| Phase | tclts, ms | tclsh, ms | Times as long |\n|---|--:|--:|--:|");
  for (const phase of runs[0][0].times.keys()) {
    const [ours, native] = shells.map((_, at) =>
      median(runs.map((pair) => pair[at].times.get(phase) ?? Number.NaN)),
    );
    const cells = [phase, ours.toFixed(0), native.toFixed(0), (ours / native).toFixed(2)];
    console.log(`| ${cells.join(" | ")} |`);
  }
  return 0;
});
