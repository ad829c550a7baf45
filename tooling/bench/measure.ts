import { spawnSync } from "node:child_process";
import { UsageError } from "../shared/command-line.ts";
import type { Shell } from "../shared/shell.ts";

/** One run of one program, start-up included. CPU time and memory need GNU time. */
export interface Measurement {
  readonly output: string;
  /** Why the run failed, if it did. */
  readonly error: string | undefined;
  readonly seconds: number;
  readonly cpuSeconds: number | undefined;
  readonly peakMegabytes: number | undefined;
}

const TIME = ["/usr/bin/time", "-f", "\nusage %U %S %M"];
export const hasGnuTime = spawnSync(TIME[0], [...TIME.slice(1), "true"]).status === 0;

export function measure(shell: Shell, ...args: string[]): Measurement {
  const [program, ...words] = [...(hasGnuTime ? TIME : []), ...shell.words, ...args];
  const start = performance.now();
  const run = spawnSync(program, words, {
    env: { ...process.env, ...shell.env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new UsageError(`Cannot run ${program}: ${run.error.message}`);
  const usage = /\nusage (\S+) (\S+) (\d+)\s*$/.exec(run.stderr);
  return {
    output: run.stdout,
    error: run.status === 0 ? undefined : run.stderr.trim().split("\n")[0] || "failed",
    seconds,
    cpuSeconds: usage ? Number(usage[1]) + Number(usage[2]) : undefined,
    peakMegabytes: usage ? Number(usage[3]) / 1024 : undefined,
  };
}
