import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { findTclsh, HOW_TO_GET_TCLSH } from "../../../tooling/differential/tclsh.ts";
import { COMMAND } from "../../../tooling/shared/paths.ts";

const root = mkdtempSync(join(tmpdir(), "tclts-system-"));
afterAll(() => rmSync(root, { recursive: true }));

const fixture = (name: string): string => join(import.meta.dirname, "system", `${name}.tcl`);

/** The lines that a shell prints for a file of cases, run in an empty folder. */
function outcomes(shell: string, cases: string): string[] {
  const { status, stdout, stderr } = spawnSync(shell, [fixture("harness"), cases], {
    cwd: mkdtempSync(join(root, "run-")),
    env: { ...process.env, LC_ALL: "C.UTF-8" },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: 50_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.trimEnd().split("\n");
}

describe.skipIf(process.platform !== "linux")("processes, pipes and files", () => {
  const tclsh = findTclsh();

  it.for(["redirections", "endings", "surroundings"])("act as in tclsh: %s", (name, { skip }) => {
    if (!tclsh) return skip(HOW_TO_GET_TCLSH);
    const expected = outcomes(tclsh, fixture(name));
    expect(expected.length).toBeGreaterThan(20);
    expect(outcomes(COMMAND, fixture(name))).toEqual(expected);
  });

  it("open a file by a name that is not UTF-8, from a listing or the command line", () => {
    const cases = join(root, "names.tcl");
    writeFileSync(
      cases,
      String.raw`exec sh -c {e=$(printf '\351'); mkdir d$e; echo 'puts found' > d$e/caf$e}
      case listed {drain [open [lindex [glob d*/caf*] 0]]}
      case script {inner {"$0" d*/caf*} {}}
      case folder {inner {cd d*; "$0" ../inner.tcl} {puts [list [file tail [pwd]] [exec ls]]}}`,
    );
    expect(outcomes(COMMAND, cases)).toEqual([
      String.raw`listed => 0 {puts found\n} {}`,
      "script => 0 found {}",
      "folder => 0 {dé café} {}",
    ]);
  });
});
