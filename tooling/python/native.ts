// The installed Python, which is the reference.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { UsageError } from "../shared/command-line.ts";

/** Debian's, since another on PATH would lack its test and example packages. */
export const PYTHON = process.env.TCLTS_PYTHON || "/usr/bin/python3";

/** The folder of its standard library, if that has tkinter. */
export function findLibrary(): string | undefined {
  const ask = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const folder = spawnSync(PYTHON, ["-c", ask], { encoding: "utf8" }).stdout?.trim();
  return existsSync(`${folder}/tkinter/__init__.py`) ? folder : undefined;
}

export const ADVICE = "install Debian's python3-tk, or set TCLTS_PYTHON to a Python with tkinter";

export function requireLibrary(): string {
  const folder = findLibrary();
  if (!folder) throw new UsageError(`There is no tkinter: ${ADVICE}.`);
  return folder;
}

/** Runs it on a screen of its own, and gives what it printed. */
export function runNatively(args: readonly string[], cwd?: string): string {
  const screen = ["-a", "-s", "-screen 0 1280x1024x24 -dpi 96"];
  const { status, stdout, stderr, error } = spawnSync(
    "xvfb-run",
    [...screen, PYTHON, "-B", ...args],
    {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      timeout: 300_000,
    },
  );
  if (status !== 0) throw new Error(`${PYTHON} failed under xvfb-run: ${error ?? stdout + stderr}`);
  return stdout;
}
