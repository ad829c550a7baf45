import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { findTclsh } from "../../../tooling/differential/tclsh.ts";
import { COMMAND } from "../../../tooling/shared/paths.ts";
import { emptyFolder, output, scriptOnDatabase } from "./shells.ts";

const MISSING = "needs tclsh with libsqlite3-tcl and tcl8.6-tdbc-sqlite3";
const tclsh = findTclsh() ?? "";
const probe = "if {[catch {package require tdbc::sqlite3}]} {exit 1}";
const hasNative = tclsh !== "" && spawnSync(tclsh, { input: probe }).status === 0;

const fixture = (name: string): string => join(import.meta.dirname, "cases", `${name}.tcl`);

const ROWS = String.raw`set rows [list [expr {2**62}] [expr {0.1 + 0.2}] caf\u00e9\u65e5 a\0b \ud83d\ude00 \
  [binary format c* {0 255}] [string repeat long 9000]]`;
const write = (mode: string, ending: string): string => `${ROWS}
  db eval {pragma journal_mode = ${mode}; create table t(x); create index i on t(x)}
  foreach x $rows {db eval {insert into t values($x)}}
  ${ending}`;
const READ = `${ROWS}
  puts [db eval {select typeof(x) from t order by rowid; pragma integrity_check}]
  puts [lmap found [db eval {select x from t order by rowid}] x $rows {
    string equal [encoding convertto unicode $found] [encoding convertto unicode $x]
  }]`;
/** With so small a cache, the changes reach the file before they are committed. */
const UNFINISHED =
  "db eval {pragma cache_size = 1; begin; update t set x = randomblob(90000)}; exit";

describe("beside the native packages", () => {
  it.for(["sqlite3", "tdbc"])("%s gives the same results and errors", (name, { skip }) => {
    if (!hasNative) return skip(MISSING);
    const [ours, native] = [COMMAND, tclsh].map((shell) =>
      output(shell, emptyFolder(), fixture("harness"), fixture(name)).split("\n"),
    );
    expect(native.length).toBeGreaterThan(50);
    expect(ours).toEqual(native);
  });

  it.for([
    ["a closed database", write("delete", "db close")],
    ["a journal that was left behind", write("delete", UNFINISHED)],
    ["a write-ahead log that was left behind", write("wal", UNFINISHED)],
  ])("each reads the other's files: %s", ([, script], { skip }) => {
    if (!hasNative) return skip(MISSING);
    for (const [writer, reader] of [
      [COMMAND, tclsh],
      [tclsh, COMMAND],
    ]) {
      const folder = emptyFolder();
      output(writer, folder, scriptOnDatabase(folder, script));
      expect(output(reader, folder, scriptOnDatabase(folder, READ))).toBe(
        "integer real text text text blob text ok\n1 1 1 1 1 1 1",
      );
    }
  });
});
