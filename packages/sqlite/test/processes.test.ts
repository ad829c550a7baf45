import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { createInterp } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import installSqlite from "@tclts/sqlite";
import { expect, it, onTestFinished } from "vitest";
import { COMMAND } from "../../../tooling/shared/paths.ts";
import { emptyFolder, output, scriptOnDatabase } from "./shells.ts";

async function openIn(folder: string): Promise<(script: string) => string> {
  const tcl = createInterp({ host: nodeHost() });
  onTestFinished(() => tcl.dispose());
  await installSqlite(tcl);
  tcl.call("sqlite3", "db", `${folder}/test.db`);
  return (script) => String(tcl.eval(script));
}

function start(cwd: string, name: string) {
  const child = spawn(COMMAND, [name], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, ready: once(createInterface(child.stdout), "line"), ended: once(child, "exit") };
}

it.for(["delete", "wal"])(
  "a process killed in a transaction leaves every committed row and no lock: %s",
  async (mode) => {
    const folder = emptyFolder();
    const script = `db eval {pragma journal_mode = ${mode}; pragma cache_size = 1; create table t(n, filling)}
      foreach n {1 2 3} {db eval {insert into t values($n, zeroblob(90000))}}
      db eval {begin; update t set n = 0, filling = randomblob(200000)}
      puts ready; flush stdout; gets stdin`;
    const { child, ready, ended } = start(folder, scriptOnDatabase(folder, script));
    await ready;
    const run = await openIn(folder);
    expect(() => run("db eval {select n from t}")).toThrow("database is locked");
    child.kill("SIGKILL");
    await ended;
    expect(run("db eval {select n from t; pragma integrity_check; delete from t}")).toBe(
      "1 2 3 ok",
    );
    run("db close");
    expect(readdirSync(folder).sort()).toEqual(["script.tcl", "test.db"]);
  },
);

it("a script that ends without closing leaves only its database", () => {
  const folder = emptyFolder();
  output(COMMAND, folder, scriptOnDatabase(folder, "db eval {create table t(x)}"));
  expect(readdirSync(folder).sort()).toEqual(["script.tcl", "test.db"]);
});

it("two processes that write at once lose no update", async () => {
  const folder = emptyFolder();
  const run = await openIn(folder);
  run("db eval {create table t(n); insert into t values(0)}");
  const name = scriptOnDatabase(
    folder,
    `db timeout 50000; db eval {pragma synchronous = off}
    puts ready; flush stdout; gets stdin
    time {
      db transaction immediate {set n [expr {[db onecolumn {select n from t}] + 1}]; db eval {update t set n = $n}}
    } 200`,
  );
  const writers = [start(folder, name), start(folder, name)];
  await Promise.all(writers.map(({ ready }) => ready));
  for (const { child } of writers) child.stdin.end("go\n");
  expect(await Promise.all(writers.map(async ({ ended }) => (await ended)[0]))).toEqual([0, 0]);
  expect(run("db eval {select n from t; pragma integrity_check}")).toBe("400 ok");
});
