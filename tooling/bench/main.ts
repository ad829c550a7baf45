import { basename } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { buildTclts, otherShell } from "../shared/shell.ts";
import { formatRow } from "../shared/table.ts";
import { hasGnuTime, type Measurement, measure } from "./measure.ts";
import { findPrograms } from "./programs.ts";
import { geometricMean, median } from "./statistics.ts";

const USAGE = `Usage: npm run bench -- [PROGRAM ...] [options]

Runs each program under tclts and tclsh in turn, checks that both print the same, and prints
the median time of the whole process. PROGRAM is a name in tooling/bench/programs or
tooling/bench/more, "more" for all of the latter, or a Tcl file. The tcllib and snit programs need
tcllib installed, or its folder in TCLLIBPATH. Peak memory needs GNU time.

  --runs N                pairs of runs for each program (default 3)
  --tier walker|compiler  force one tier
  --cpu                   compare CPU time instead of elapsed time, for a busy machine
  --reference COMMAND     the shell to compare with (default tclsh)`;

const WIDTHS = [14, 8, 8, 8, 9, 9];

function peakMemory(runs: readonly Measurement[]): string {
  return hasGnuTime ? Math.max(...runs.map((run) => run.peakMegabytes ?? 0)).toFixed(0) : "-";
}

function findFault(ours: Measurement, theirs: Measurement): string | undefined {
  if (theirs.error) return `the reference failed: ${theirs.error}`;
  if (ours.error) return `tclts failed: ${ours.error}`;
  if (ours.output === theirs.output) return undefined;
  const [got, wanted] = [ours, theirs].map((run) => JSON.stringify(run.output.slice(0, 200)));
  return `outputs differ: ${got} instead of ${wanted}`;
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "3" },
      tier: { type: "string" },
      cpu: { type: "boolean" },
      reference: { type: "string", default: "tclsh" },
    },
  });
  const runs = positiveInteger("runs", values.runs);
  const programs = findPrograms(positionals);
  if (values.cpu && !hasGnuTime) throw new UsageError("--cpu needs GNU time in /usr/bin/time.");
  const tclts = buildTclts(values.tier);
  const reference = otherShell(values.reference);
  const time = (all: readonly Measurement[]): number =>
    median(all.map((run) => (values.cpu ? (run.cpuSeconds ?? Number.NaN) : run.seconds)));

  console.log(
    formatRow(["program", "tclts s", "tclsh s", "speed-up", "tclts MB", "tclsh MB"], WIDTHS),
  );
  const ratios: number[] = [];
  for (const program of programs) {
    const name = basename(program, ".tcl");
    const ours: Measurement[] = [];
    const theirs: Measurement[] = [];
    let fault: string | undefined;
    for (let run = 0; run < runs && !fault; run++) {
      ours.push(measure(tclts, program));
      theirs.push(measure(reference, program));
      fault = findFault(ours[run], theirs[run]);
    }
    if (fault) {
      console.log(formatRow([name, fault], WIDTHS));
      continue;
    }
    const ratio = time(theirs) / time(ours);
    ratios.push(ratio);
    const times = [time(ours).toFixed(2), time(theirs).toFixed(2), `${ratio.toFixed(2)}x`];
    console.log(formatRow([name, ...times, peakMemory(ours), peakMemory(theirs)], WIDTHS));
  }
  // A mean that left out the programs that failed would flatter.
  if (ratios.length < programs.length) return 1;
  console.log(
    formatRow(["geometric mean", "", "", `${geometricMean(ratios).toFixed(2)}x`], WIDTHS),
  );
  return 0;
});
