import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { formatRow } from "../shared/table.ts";
import { callsOf, commandForms, optionCalls } from "./calls.ts";
import type { Order, Report } from "./child.ts";
import { GREEDY_TCL, GREEDY_TK } from "./greedy.ts";
import { WELL_FORMED } from "./well-formed.ts";

const USAGE = `Usage: npm run bench:limits -- ?greedy|commands? ?PATTERN? ?OPTION ...?

greedy    Runs scripts that take all they can, under the limits that docs/security.md advises.
          Fails unless each ends within 3 s and 400 MB. The default.
commands  Calls each command with the largest arguments under a step limit, and lists the slowest to stop.

PATTERN is a regular expression that picks scripts or calls. All run in child processes,
which are ended at 1 GB of heap or after a silence of --patience seconds.

  --cpu         Judge and time out by processor time, for a busy machine
  --patience N  Default 10
  --timeout N   Milliseconds for a greedy script. Default 1000
  --seed N      Default 1
  --count N     Calls of each command. Default 4
  --size N      The limit on values and on steps for those. Default 1000000`;

const MOST_SECONDS = 3;
const MOST_MEGABYTES = 400;
/** A call that takes this long is shown at once, since the whole run takes minutes. */
const NOTABLE_SECONDS = 0.5;
const SLOWEST = 40;
const CALLS_PER_PROCESS = 200;
const WIDTHS = [44, 14, 7, 7, 6];

const STOPPED: Report = {
  ending: "FAULT stopped",
  cpuSeconds: Infinity,
  seconds: Infinity,
  megabytes: Number.NaN,
};

/** Gives the reports of a child, of which the last is {@link STOPPED} if it did not finish. */
async function runChild(program: string, order: Order, patience: number): Promise<Report[]> {
  const child = spawn(
    process.execPath,
    ["--max-old-space-size=1024", program, JSON.stringify(order)],
    {
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  const timer = setTimeout(() => child.kill("SIGKILL"), patience * 1000);
  const reports: Report[] = [];
  for await (const line of createInterface({ input: child.stdout })) {
    reports.push(JSON.parse(line));
    timer.refresh();
  }
  clearTimeout(timer);
  return reports.length < ("calls" in order ? order.calls.length : 1)
    ? [...reports, STOPPED]
    : reports;
}

type Run = (order: Order) => Promise<Report[]>;
type Clock = "seconds" | "cpuSeconds";

async function greedy(run: Run, pattern: RegExp, timeout: number, clock: Clock): Promise<number> {
  console.log(formatRow(["script", "ends with", "s", "CPU s", "MB"], WIDTHS));
  let [count, failures] = [0, 0];
  for (const [name, script] of Object.entries({ ...GREEDY_TCL, ...GREEDY_TK })) {
    if (!pattern.test(name)) continue;
    const [report] = await run({ script, tk: name in GREEDY_TK, timeout, clock });
    const { ending, seconds, cpuSeconds, megabytes } = report;
    const holds =
      !ending.startsWith("FAULT") && report[clock] <= MOST_SECONDS && megabytes <= MOST_MEGABYTES;
    const cells = [name, ending, seconds.toFixed(2), cpuSeconds.toFixed(2), megabytes.toFixed(0)];
    console.log(formatRow([...cells, holds ? "" : "FAILS"], WIDTHS));
    count++;
    if (!holds) failures++;
  }
  console.log(`${count - failures} of ${count} hold`);
  return failures > 0 ? 1 : 0;
}

async function slowest(run: Run, calls: string[], size: number, clock: Clock): Promise<number> {
  const reports: Report[] = [];
  while (reports.length < calls.length) {
    const next = calls.slice(reports.length, reports.length + CALLS_PER_PROCESS);
    for (const [index, report] of (await run({ calls: next, size })).entries()) {
      if (report[clock] > NOTABLE_SECONDS)
        console.error(`slow: ${report[clock].toFixed(2)} s  ${next[index]}`);
      reports.push(report);
    }
  }
  const rows = reports.map((report, index) => ({ ...report, call: calls[index] }));
  rows.sort((a, b) => b[clock] - a[clock] || 0);
  const isFault = ({ ending }: Report): boolean => ending.startsWith("FAULT");
  for (const row of rows.filter((row, rank) => rank < SLOWEST || isFault(row))) {
    console.log(`${row[clock].toFixed(2)} s  ${row.ending.padEnd(13)} ${row.call}`);
  }
  console.log(`${calls.length} calls`);
  return rows.some(isFault) ? 1 : 0;
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cpu: { type: "boolean" },
      patience: { type: "string", default: "10" },
      timeout: { type: "string", default: "1000" },
      seed: { type: "string", default: "1" },
      count: { type: "string", default: "4" },
      size: { type: "string", default: "1000000" },
    },
  });
  const [study = "greedy", source = ""] = positionals;
  if (study !== "greedy" && study !== "commands")
    throw new UsageError(`There is no study "${study}".`);
  const [patience, timeout, seed, count, size] = (
    ["patience", "timeout", "seed", "count", "size"] as const
  ).map((name) => positiveInteger(name, values[name]));
  const pattern = new RegExp(source);
  const clock = values.cpu ? "cpuSeconds" : "seconds";
  const folder = mkdtempSync(join(tmpdir(), "tclts-limits-"));
  try {
    const outfile = join(folder, "child.mjs");
    const entry = fileURLToPath(new URL("child.ts", import.meta.url));
    await build({ entryPoints: [entry], outfile, bundle: true, platform: "node", format: "esm" });
    const run: Run = (order) => runChild(outfile, order, patience);
    if (study === "greedy") return await greedy(run, pattern, timeout, clock);
    const generated = commandForms().flatMap((form) => callsOf(form, seed, count));
    const calls = [...WELL_FORMED, ...optionCalls(seed), ...generated];
    return await slowest(
      run,
      calls.filter((call) => pattern.test(call)),
      size,
      clock,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
});
