import { spawn } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../shared/command-line.ts";
import type { Shell } from "../shared/shell.ts";

const RUNNER = fileURLToPath(new URL("runner.tcl", import.meta.url));
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Process groups of the files now running, so that an interrupted run leaves none behind. */
const running = new Set<number>();

function endGroup(id: number): void {
  running.delete(id);
  try {
    process.kill(-id, "SIGKILL");
  } catch {
    // Every member has exited already.
  }
}

for (const signal of SIGNALS) {
  process.once(signal, () => {
    for (const id of running) endGroup(id);
    process.kill(process.pid, signal);
  });
}

/** Runs one test file in a scratch folder, writing all its output to `logPath`. */
export async function runTestFile(
  shell: Shell,
  testFile: string,
  logPath: string,
  timeoutSeconds: number,
): Promise<{ timedOut: boolean }> {
  const scratch = mkdtempSync(join(tmpdir(), "tclts-scratch-"));
  const log = openSync(logPath, "w");
  const [program, ...words] = shell.words;
  const child = spawn(program, [...words, RUNNER, testFile], {
    cwd: scratch,
    env: { ...process.env, ...shell.env },
    stdio: ["ignore", log, log],
    // A group of its own, so that the processes a test starts end with it.
    detached: true,
  });
  const { pid } = child;
  if (pid !== undefined) running.add(pid);
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    if (pid !== undefined) endGroup(pid);
  }, timeoutSeconds * 1000);
  try {
    await new Promise((resolve, reject) => {
      child.on("exit", resolve);
      child.on("error", (error) =>
        reject(new UsageError(`Cannot run ${program}: ${error.message}`)),
      );
    });
    return { timedOut };
  } finally {
    clearTimeout(timer);
    if (pid !== undefined) endGroup(pid);
    closeSync(log);
    try {
      rmSync(scratch, { recursive: true, force: true });
    } catch {
      // File tests that abort can leave a folder without permissions.
      console.error(`Could not remove ${scratch}`);
    }
  }
}
