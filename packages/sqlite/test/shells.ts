import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

export function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tclts-sqlite-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What a shell prints, which must succeed. */
export function output(shell: string, cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(shell, args, { cwd, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.trimEnd();
}

/** Writes a script that starts with test.db open as `db`, and gives its name. */
export function scriptOnDatabase(folder: string, script: string, name = "script.tcl"): string {
  writeFileSync(join(folder, name), `package require sqlite3; sqlite3 db test.db\n${script}`);
  return name;
}
