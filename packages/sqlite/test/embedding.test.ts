import { testInterface } from "@tclts/interface";
import { connectSqlite, sqlInterface } from "@tclts/interface-sql";
import {
  createInterp,
  Exit,
  type Interp,
  type InterpOptions,
  MemoryFileSystem,
  memoryHost,
} from "@tclts/interp";
import installSqlite, { openDatabase } from "@tclts/sqlite";
import { describe, expect, it, onTestFinished } from "vitest";
import manifest from "../package.json" with { type: "json" };

async function withDatabase(options: InterpOptions = {}): Promise<Interp> {
  const tcl = createInterp(options);
  onTestFinished(() => tcl.dispose());
  await installSqlite(tcl);
  tcl.eval(
    "package require sqlite3; sqlite3 db /test.db; db eval {create table if not exists t(x)}",
  );
  return tcl;
}

const on = (files: MemoryFileSystem): InterpOptions => ({ host: { ...memoryHost(), files } });
const text = (tcl: Interp, script: string): string => String(tcl.eval(script));
const ENDLESS = "with recursive c(n) as (select 1 union all select n + 1 from c)";

it("provides the versions that its manifest names", async () => {
  const tcl = await withDatabase();
  for (const [name, { version }] of Object.entries(manifest.tclts.packages).reverse()) {
    expect(text(tcl, `package require ${name}`)).toBe(version);
  }
});

it("a connection passes the sql interface, and shares its file with scripts", async () => {
  const tcl = await withDatabase();
  const db = connectSqlite(await openDatabase(tcl, "/test.db"));
  await db.execute("INSERT INTO t VALUES (:x)", { x: "shared" });
  expect(text(tcl, "db eval {select x from t}")).toBe("shared");
  const { results } = await testInterface(sqlInterface, db);
  expect(results.filter(({ status }) => status === "passed").length).toBeGreaterThan(20);
  expect(results.filter(({ status }) => status === "failed")).toEqual([]);
});

describe("files", () => {
  it("are the host's, and no other storage is in reach", async () => {
    const files = new MemoryFileSystem();
    const tcl = await withDatabase(on(files));
    tcl.eval(
      "db eval {attach '/a.db' as a; create table a.u(y); vacuum into '/b.db'}; db backup /c.db",
    );
    expect(files.readdir("/")).toEqual(expect.arrayContaining(["a.db", "b.db", "c.db", "test.db"]));
    for (const vfs of ["unix", "unix-none", "kvvfs"]) {
      expect(() => tcl.eval(`sqlite3 other file:local?vfs=${vfs} -uri 1`)).toThrow("no such vfs");
    }
  });

  it("that are full fail the statement and keep what was committed", async () => {
    const tcl = await withDatabase(on(new MemoryFileSystem({}, { capacity: 200_000 })));
    tcl.eval("db eval {insert into t values('kept')}");
    expect(() => tcl.eval("db eval {insert into t values(zeroblob(1e6))}")).toThrow("disk is full");
    expect(text(tcl, "db eval {select x from t; pragma integrity_check}")).toBe("kept ok");
  });

  it("are withheld from a safe interpreter that is lent the package", async () => {
    const tcl = await withDatabase();
    tcl.provide("lent", "1", (child) => installSqlite(child), { children: true });
    await tcl.evalAsync("interp create -safe child; load {} lent child");
    expect(text(tcl, "child eval {sqlite3 db :memory:; db eval {select 1}}")).toBe("1");
    expect(() => tcl.eval("child eval {sqlite3 db /test.db; db eval {select * from t}}")).toThrow(
      /unable to open|no such table/,
    );
  });

  it("are unlocked when an interpreter is disposed of in a transaction", async () => {
    const files = new MemoryFileSystem();
    const [first, second] = [await withDatabase(on(files)), await withDatabase(on(files))];
    const waiting = first.evalAsync(
      "db transaction {db eval {insert into t values(1)}; after 1000000}",
    );
    expect(() => second.eval("db eval {delete from t}")).toThrow("database is locked");
    first.dispose();
    await expect(waiting).rejects.toThrow();
    expect(text(second, "db eval {insert into t values(2); select x from t}")).toBe("2");
  });
});

describe("limits", () => {
  it.for([
    ["maxSteps", 1e5, `${ENDLESS} insert into t select count(*) from c`],
    ["timeout", 300, `${ENDLESS} select count(*) from c`],
    ["maxValueSize", 1e4, `${ENDLESS} select n from c`],
    ["maxMemory", 2 ** 24, "select length(randomblob(5e8))"],
    ["maxMemory", 2 ** 23, `${ENDLESS} select hex(zeroblob(5000)) from c limit 5000`],
  ] as const)("%s stops a query, past any catch", async ([limit, bound, sql]) => {
    const tcl = createInterp({ [limit]: bound });
    await installSqlite(tcl);
    const script = `sqlite3 db :memory:; db eval {create table t(x)}; catch {db eval {${sql}}}`;
    expect(() => tcl.eval(script)).toThrow(expect.objectContaining({ limit }));
  });
});

describe("scripts", () => {
  it("may wait for each row", async () => {
    const tcl = await withDatabase();
    const script =
      "db transaction {db eval {select 1 n union select 2} {after 1; lappend all $n}}; set all";
    expect(String(await tcl.evalAsync(script))).toBe("1 2");
  });

  it("that SQLite calls can exit, which undoes the statement", async () => {
    const tcl = await withDatabase();
    tcl.eval("db function leave exit");
    expect(() => tcl.eval("catch {db eval {insert into t values(1), (leave(3))}}")).toThrow(Exit);
    expect(text(tcl, "db eval {select count(*) from t}")).toBe("0");
  });

  it("that recurse through SQLite without end get an error", async () => {
    const tcl = await withDatabase();
    tcl.eval("db function again {db eval {select again()}}");
    expect(() => tcl.eval("db eval {select again()}")).toThrow("too many nested evaluations");
    expect(text(tcl, "db eval {pragma integrity_check}")).toBe("ok");
  });

  it("that fail in a collation fail the statement", async () => {
    const tcl = await withDatabase();
    tcl.eval("db collate broken {error oops;#}; db eval {insert into t values('b'), ('a')}");
    expect(() => tcl.eval("db eval {create index i on t(x collate broken)}")).toThrow("oops");
    expect(text(tcl, "db eval {select name from sqlite_master}")).toBe("t");
  });

  it("may start their SQL with a comment", async () => {
    const tcl = await withDatabase();
    expect(text(tcl, "db eval {-- one\nselect 1 n} {}; set n")).toBe("1");
  });
});
