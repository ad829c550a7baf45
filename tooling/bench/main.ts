import { basename } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { buildTclts, otherShell, type Shell } from "../shared/shell.ts";
import { formatRow } from "../shared/table.ts";
import { hasGnuTime, type Measurement, measure } from "./measure.ts";
import { findPrograms } from "./programs.ts";
import { geometricMean, median } from "./statistics.ts";

const USAGE = `Usage: npm run bench -- [PROGRAM ...] [options]

Runs each program under tclts and tclsh in turn, checks that both print the same, and prints
the median time of the whole process. PROGRAM is a Tcl file, one of these folders of tooling/bench,
or the name of a program in one. Without any, the kernels in tooling/bench/programs run.

  real, libraries         programs that spend their time in tcllib
  more                    kernels in other styles

Many need tcllib installed, or its folder in TCLLIBPATH. Peak memory needs GNU time.

  --runs N                runs of each program under each shell (default 3)
  --rounds N              each program's argument: for real and libraries, how often to do the work
  --tier walker|compiler  force one tier
  --cpu                   compare CPU time instead of elapsed time, for a busy machine
  --reference COMMAND     the shell to compare with (default tclsh)
  --peer COMMAND          a second one, such as "node OTHER/apps/cli/dist/tclts.cjs"`;

interface Contender {
  readonly name: string;
  readonly shell: Shell;
}

function peakMemory(runs: readonly Measurement[]): string {
  return hasGnuTime ? Math.max(...runs.map((run) => run.peakMegabytes ?? 0)).toFixed(0) : "-";
}

/** What is wrong with one run by each contender, if anything. */
function findFault(contenders: readonly Contender[], turn: Measurement[]): string | undefined {
  const failed = turn.findLastIndex((run) => run.error);
  if (failed >= 0) return `${contenders[failed].name} failed: ${turn[failed].error}`;
  const other = turn.findIndex((run) => run.output !== turn[0].output);
  if (other < 0) return undefined;
  const [ours, theirs] = [0, other].map((side) => JSON.stringify(turn[side].output.slice(0, 200)));
  return `outputs differ: ${ours}, but ${theirs} under ${contenders[other].name}`;
}

/** The runs of each contender, or a fault. They take turns, so that a busy spell slows all alike. */
function race(
  contenders: readonly Contender[],
  args: readonly string[],
  runs: number,
): Measurement[][] | string {
  const turns: Measurement[][] = [];
  while (turns.length < runs) {
    const turn = contenders.map(({ shell }) => measure(shell, ...args));
    const fault = findFault(contenders, turn);
    if (fault) return fault;
    turns.push(turn);
  }
  return contenders.map((_, side) => turns.map((turn) => turn[side]));
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "3" },
      rounds: { type: "string" },
      tier: { type: "string" },
      cpu: { type: "boolean" },
      reference: { type: "string", default: "tclsh" },
      peer: { type: "string" },
    },
  });
  const runs = positiveInteger("runs", values.runs);
  const args = values.rounds === undefined ? [] : [`${positiveInteger("rounds", values.rounds)}`];
  const programs = findPrograms(positionals);
  if (values.cpu && !hasGnuTime) throw new UsageError("--cpu needs GNU time in /usr/bin/time.");
  const rivals: Contender[] = [{ name: "tclsh", shell: otherShell(values.reference) }];
  if (values.peer) rivals.push({ name: "peer", shell: otherShell(values.peer) });
  const contenders = [{ name: "tclts", shell: buildTclts(values.tier) }, ...rivals];
  const time = (all: readonly Measurement[]): number =>
    median(all.map((run) => (values.cpu ? (run.cpuSeconds ?? Number.NaN) : run.seconds)));

  const headings = [
    ...contenders.map(({ name }) => `${name} s`),
    ...rivals.map(({ name }) => `over ${name}`),
    ...contenders.map(({ name }) => `${name} MB`),
  ];
  const widths = [14, ...headings.map((heading) => heading.length)];
  const print = (...cells: string[]): void => console.log(formatRow(cells, widths));
  const asFactor = (ratio: number): string => `${ratio.toFixed(2)}x`;

  print("program", ...headings);
  const speedUps: number[][] = [];
  for (const program of programs) {
    const name = basename(program, ".tcl");
    const results = race(contenders, [program, ...args], runs);
    if (typeof results === "string") {
      print(name, results);
      continue;
    }
    const times = results.map(time);
    const ratios = times.slice(1).map((theirs) => theirs / times[0]);
    speedUps.push(ratios);
    const seconds = times.map((each) => each.toFixed(2));
    print(name, ...seconds, ...ratios.map(asFactor), ...results.map(peakMemory));
  }
  // A mean that left out the programs that failed would flatter.
  if (speedUps.length < programs.length) return 1;
  const means = rivals.map((_, side) => geometricMean(speedUps.map((ratios) => ratios[side])));
  print("geometric mean", ...contenders.map(() => ""), ...means.map(asFactor));
  return 0;
});
