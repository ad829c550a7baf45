import { readFileSync } from "node:fs";
import { describeInterface } from "@tclts/interface";
import { exposeObject, installInterfaces } from "@tclts/interface/tcl";
import { type SqlConnection, sqlInterface } from "@tclts/interface-sql";
import { createInterp } from "@tclts/interp";
import { beforeAll, describe, expect, test } from "vitest";
import { openPostgres, openSqlite } from "./databases.ts";

const SCRIPT = readFileSync(new URL("../../../examples/sql/library.tcl", import.meta.url), "utf8");

describe.each([
  ["SQLite", openSqlite],
  ["PostgreSQL", openPostgres],
])("%s", (name, open) => {
  let db: SqlConnection;
  beforeAll(async () => {
    db = await open();
  }, 120_000);

  test("the example script prints the same on every database", async () => {
    const tcl = createInterp();
    const lines: string[] = [];
    tcl.define("puts", (line) => void lines.push(String(line)));
    exposeObject(tcl, "db", db);
    await tcl.evalAsync(SCRIPT);
    expect(lines).toEqual([
      "already there: Frankenstein",
      "Beowulf (year unknown)",
      "Frankenstein (1818)",
      "Gulliver's Travels (1726)",
      "after 1800: {count 1}",
      "tables: books; columns: id title year",
    ]);
  });

  test("the contract also holds when every value passes through Tcl", async () => {
    const tcl = createInterp();
    exposeObject(tcl, "db", db);
    const { results } = await installInterfaces(tcl, sqlInterface).test("sql", "db");
    expect(results.filter((result) => result.status === "failed")).toEqual([]);
    expect(results.filter((result) => result.status === "skipped")).toHaveLength(3);
  });

  test("calls that are not awaited one by one still run in order", async () => {
    await db.execute("CREATE TABLE log (n INTEGER PRIMARY KEY)");
    const add = (n: number) => db.execute("INSERT INTO log VALUES (:n)", { n });
    await Promise.allSettled([db.begin(), add(1), add(1), add(2), db.commit()]);
    expect(await db.query("SELECT n FROM log ORDER BY n")).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test("a commit that fails ends the transaction and undoes it", async () => {
    await db.execute(
      "CREATE TABLE tree (id INTEGER PRIMARY KEY, up INTEGER REFERENCES tree DEFERRABLE INITIALLY DEFERRED)",
    );
    await db.begin();
    await db.execute("INSERT INTO tree VALUES (1, 2)");
    await expect(db.commit()).rejects.toMatchObject({ kind: "CONSTRAINT" });
    expect(await db.query("SELECT * FROM tree")).toEqual([]);
  });

  test.each([
    ["SELECT :a", { a: {} }, "PARAMETER"],
    ["SELECT :a", { a: 2n ** 63n }, "PARAMETER"],
    ["SELECT @a", { a: "€" }, "PARAMETER"],
    [" -- nothing", {}, "SYNTAX"],
    ["SELECT 1 /* open", {}, "SYNTAX"],
    ["SELECT 'open", {}, "SYNTAX"],
    ["SELECT 1 WHERE 1 = ?", {}, "SYNTAX"],
    ["SELECT $1 || :a", { a: "x" }, "SYNTAX"],
  ])("%s is refused (%#)", async (sql, params, kind) => {
    await expect(db.query(sql, params as never)).rejects.toMatchObject({ kind });
  });

  test("names that JavaScript objects inherit are ordinary names", async () => {
    const [row] = await db.query('SELECT CAST(:constructor AS TEXT) AS "__proto__"');
    expect(Object.entries(row)).toEqual([["__proto__", null]]);
  });

  test("the dialect's own quoting hides colons", async () => {
    const sql =
      name === "SQLite"
        ? "SELECT ':a''' || :b AS [:c] /* /* */"
        : "SELECT $x$:$x$ || E'a\\'' || :b::text AS \":c\" /* /* */ :d */";
    expect(await db.query(sql, { b: "!" })).toEqual([{ ":c": ":a'!" }]);
  });

  if (name === "SQLite") {
    test("commit is refused after a trigger has rolled the transaction back", async () => {
      await db.execute("CREATE TABLE guarded (n INTEGER)");
      await db.execute(`CREATE TRIGGER guard BEFORE INSERT ON guarded WHEN new.n < 0
        BEGIN SELECT RAISE(ROLLBACK, 'negative'); END`);
      await db.begin();
      await expect(db.execute("INSERT INTO guarded VALUES (-1)")).rejects.toThrow("negative");
      await expect(db.commit()).rejects.toMatchObject({ kind: "TRANSACTION" });
    });
  }

  if (name === "PostgreSQL") {
    test("parameters are found beside operators, slices and comments", async () => {
      const sql = `SELECT t^@t AS starts, @-@p AS length, a[:i] AS item, a[:i : :i]::text AS slice, --\r
        $é$:i$é$ AS quoted, @i=@i AS same FROM (SELECT 'x' AS t, lseg '(0,0),(3,4)' AS p, ARRAY[7, 8] AS a) s`;
      expect(await db.query(sql.replace("\r\n", "\r"), { i: 2 })).toEqual([
        { starts: 1, length: 5, item: 8, slice: "{8}", quoted: ":i", same: 1 },
      ]);
    });

    test("grouping by a parameter works inside a transaction", async () => {
      await db.begin();
      const sql = "SELECT n / :d AS part FROM generate_series(1, 3) n GROUP BY n / :d ORDER BY 1";
      expect(await db.query(sql, { d: 2 })).toEqual([{ part: 0 }, { part: 1 }]);
      await db.commit();
    });

    test("dates, JSON, arrays and exact decimals arrive as text", async () => {
      const sql = "SELECT :d::date AS d, :j::json AS j, :a::int[] AS a, :n::numeric AS n";
      const values = { d: "2024-02-29", j: '{"a": 1}', a: "{1,2}", n: "0.12345678901234567891" };
      expect(await db.query(sql, values)).toEqual([values]);
    });
  }

  describeInterface({ describe, test }, sqlInterface, () => db, { options: { close: true } });
});
