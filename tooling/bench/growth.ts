import { fileURLToPath } from "node:url";
import { runTool, UsageError } from "../shared/command-line.ts";
import { buildTclts, type Shell } from "../shared/shell.ts";
import { formatRow } from "../shared/table.ts";
import { hasGnuTime, type Measurement, measure } from "./measure.ts";
import { median } from "./statistics.ts";

const USAGE = `Usage: npm run bench:growth

Shows how time and memory grow with the work: loops that change shared values should take ten times
as long for ten times the rounds, and loops that make and drop things should not need more memory.`;

const WIDTHS = [30, 12, 12, 8];

interface Study {
  file: string;
  unit: string;
  rounds: [number, number];
  runs: number;
  read(measurement: Measurement): number;
}

const STUDIES: Study[] = [
  {
    file: "time",
    unit: "ms",
    rounds: [2e5, 2e6],
    runs: 3,
    read: ({ output }) => Number(output) / 1000,
  },
  {
    file: "memory",
    unit: "MB",
    rounds: [25e4, 1e6],
    runs: 1,
    read: (run) => run.peakMegabytes ?? NaN,
  },
];

function report(shell: Shell, { file, unit, rounds, runs, read }: Study): void {
  const path = fileURLToPath(new URL(`growth/${file}.tcl`, import.meta.url));
  const run = (...args: string[]): Measurement => {
    const measurement = measure(shell, path, ...args);
    if (measurement.error) throw new UsageError(`${file}.tcl failed: ${measurement.error}`);
    return measurement;
  };
  console.log(
    formatRow(
      [`${file}, ${unit}`, ...rounds.map((count) => count.toLocaleString("en")), "ratio"],
      WIDTHS,
    ),
  );
  for (const name of run().output.trim().split("\n")) {
    const [few, many] = rounds.map((count) =>
      median(Array.from({ length: runs }, () => read(run(name, `${count}`)))),
    );
    console.log(
      formatRow([name, few.toFixed(0), many.toFixed(0), `${(many / few).toFixed(1)}x`], WIDTHS),
    );
  }
}

await runTool(USAGE, async () => {
  if (!hasGnuTime) throw new UsageError("Peak memory needs GNU time in /usr/bin/time.");
  const tclts = buildTclts(undefined);
  for (const study of STUDIES) report(tclts, study);
  return 0;
});
