import { failsAs, ignore, insert, names, unlessAccepted } from "./fixture.ts";
import type { SqlTest } from "./methods.ts";

const INJECTION = "'); DROP TABLE sql_test_items; --";

export const statementTests: readonly SqlTest[] = [
  {
    name: "query returns rows by column name, in order",
    run: (db) => db.query("SELECT id, name AS label FROM sql_test_items ORDER BY id DESC"),
    returns: [
      { id: 2, label: "bee" },
      { id: 1, label: "ant" },
    ],
  },
  {
    name: "a repeated column name is numbered",
    run: (db) =>
      db.query("SELECT a.name, b.name FROM sql_test_items a, sql_test_items b WHERE a.id < b.id"),
    returns: [{ name: "ant", "name#2": "bee" }],
  },
  {
    name: "a query that matches nothing returns no rows",
    run: (db) => db.query("SELECT id FROM sql_test_items WHERE id = 9"),
    returns: [],
  },
  {
    name: "execute returns the number of rows changed",
    run: async (db) => [
      await insert(db, 3, "cat"),
      await db.execute("UPDATE sql_test_items SET note = 'x'"),
      await db.execute("CREATE TABLE sql_test_extra (id INTEGER)"),
      await db.execute("DELETE FROM sql_test_items WHERE id > 1"),
      await db.execute("SELECT id FROM sql_test_items"),
    ],
    returns: [1, 3, 0, 2, 0],
  },
  {
    name: "parameters are found by name and may repeat",
    run: (db) =>
      db.query("SELECT name FROM sql_test_items WHERE id >= :id AND id <= :id AND name <> :other", {
        other: "ant",
        id: 2,
        unused: "x",
      }),
    returns: [{ name: "bee" }],
  },
  {
    name: "a repeated parameter makes the same expression in GROUP BY and ORDER BY",
    run: async (db) => [
      await db.query("SELECT id / :n AS part FROM sql_test_items GROUP BY id / :n", { n: 5 }),
      await db.query("SELECT DISTINCT id / :n AS part FROM sql_test_items ORDER BY id / :n", {
        n: 5,
      }),
    ],
    returns: [[{ part: 0 }], [{ part: 0 }]],
  },
  {
    name: "a repeated parameter may stand for a number and for text",
    async run(db) {
      await db.execute("UPDATE sql_test_items SET name = :key WHERE id = :key", { key: "002" });
      return names(db);
    },
    returns: ["ant", "002"],
  },
  {
    name: "a repeated parameter may be tested for NULL",
    run: (db) =>
      db.query("SELECT id FROM sql_test_items WHERE name = :name OR :name IS NULL", {
        name: "bee",
      }),
    returns: [{ id: 2 }],
  },
  {
    name: "the @ of an operator and the colon of a slice begin no parameter",
    skip: (db) => unlessAccepted(db, "SELECT ARRAY[1] <@ ARRAY[1]", "<@ operator"),
    run: (db) =>
      db.query(`SELECT a<@b AS inside, b[1:n]<@a AS part
        FROM (SELECT ARRAY[1] AS a, ARRAY[1, 2] AS b, 1 AS n) AS t`),
    returns: [{ inside: 1, part: 1 }],
  },
  {
    name: "a parameter is never read as SQL",
    async run(db) {
      await db.execute("INSERT INTO sql_test_items (id, name) VALUES (3, :name)", {
        name: INJECTION,
      });
      return names(db);
    },
    returns: ["ant", "bee", INJECTION],
  },
  {
    name: "a colon in a string, a quoted name or a comment is not a parameter",
    run: (db) => db.query(`SELECT 'it''s :a;' AS ":a" /* :a */ ; -- :a's`, { a: "x" }),
    returns: [{ ":a": "it's :a;" }],
  },
  {
    name: "a numeric parameter compares as a number",
    run: (db) => db.query("SELECT name FROM sql_test_items WHERE id * 10 > :n", { n: 15 }),
    returns: [{ name: "bee" }],
  },
  {
    name: "bad SQL is a SYNTAX error",
    run: (db) => db.query("SELEKT 1"),
    throws: failsAs("SYNTAX"),
  },
  {
    name: "two statements in one call are a SYNTAX error",
    run: (db) => db.execute("DELETE FROM sql_test_items; DELETE FROM sql_test_items"),
    throws: failsAs("SYNTAX"),
  },
  {
    name: "an unknown table is an UNDEFINED error",
    run: (db) => db.query("SELECT * FROM sql_test_extra"),
    throws: failsAs("UNDEFINED"),
  },
  {
    name: "an unknown column is an UNDEFINED error",
    run: (db) => db.query("SELECT colour FROM sql_test_items"),
    throws: failsAs("UNDEFINED"),
  },
  {
    name: "a duplicate key is a CONSTRAINT error",
    run: (db) => insert(db, 1, "cat"),
    throws: failsAs("CONSTRAINT"),
  },
  {
    name: "a reference to a missing row is a CONSTRAINT error",
    async run(db) {
      await db.execute("CREATE TABLE sql_test_extra (item INTEGER REFERENCES sql_test_items (id))");
      return db.execute("INSERT INTO sql_test_extra VALUES (9)");
    },
    throws: failsAs("CONSTRAINT"),
  },
  {
    name: "a statement that fails changes nothing",
    async run(db) {
      await db
        .execute("INSERT INTO sql_test_items (id, name) VALUES (3, 'cat'), (4, 'ant')")
        .catch(ignore);
      return names(db);
    },
    returns: ["ant", "bee"],
  },
  {
    name: "tables lists the tables in order",
    async run(db) {
      await db.execute("CREATE TABLE sql_test_extra (id INTEGER)");
      return (await db.tables()).filter((name) => name.startsWith("sql_test_"));
    },
    returns: ["sql_test_extra", "sql_test_items"],
  },
  {
    name: "columns lists a table's columns as they were declared",
    run: (db) => db.columns("sql_test_items"),
    returns: ["id", "name", "note", "amount", "weight"],
  },
  {
    name: "the columns of an unknown table are an UNDEFINED error",
    run: (db) => db.columns(INJECTION),
    throws: failsAs("UNDEFINED"),
  },
];
