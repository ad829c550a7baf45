import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const COMMAND = fileURLToPath(new URL("../dist/tclts.cjs", import.meta.url));

/** An npm project that lasts for one test. An object is written as JSON. */
export function project(files: Record<string, string | object>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tclts-project-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export const dependingOn = (...names: string[]): object => ({
  dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
});

/** The files of an installed npm package that has one Tcl package of the same name. */
export const extension = (name: string, code: string): Record<string, string | object> => ({
  [`node_modules/${name}/package.json`]: {
    type: "module",
    tclts: { packages: { [name]: { version: "1.2", module: "./index.js" } } },
  },
  [`node_modules/${name}/index.js`]: code,
});

/** Runs the command from outside any project. */
export function tclts(...args: string[]): {
  stdout: string;
  stderr: string;
  status: number | null;
} {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd: tmpdir(), encoding: "utf8" });
}
