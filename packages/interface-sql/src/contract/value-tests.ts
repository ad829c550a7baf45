import { failsAs, roundTrip } from "./fixture.ts";
import type { SqlTest } from "./methods.ts";

const TEXTS = ["", " ", "007", "1.50", "null", "it's \\ {", "é\n😀"];
const INTEGERS = [0, -1, 2 ** 31, Number.MAX_SAFE_INTEGER, 2n ** 63n - 1n, -(2n ** 63n)];
const REALS = [0.1, -2.5, 0.1 + 0.2, 1e100];
const BYTES = [0, 92, 120, 127, 128, 255];

export const valueTests: readonly SqlTest[] = [
  {
    name: "text comes back unchanged",
    run: (db) => roundTrip(db, "note", TEXTS),
    returns: TEXTS,
  },
  {
    name: "64-bit integers come back exactly",
    run: (db) => roundTrip(db, "amount", INTEGERS),
    returns: INTEGERS,
  },
  {
    name: "reals come back exactly",
    run: async (db, { language }) => {
      const stored = await roundTrip(db, "weight", REALS);
      return language === "tcl" ? stored.map(Number) : stored;
    },
    returns: REALS,
  },
  {
    name: "digits in a text column stay text",
    skip: (_db, { language }) => language === "tcl" && "Tcl does not tell text from numbers",
    run: (db) => roundTrip(db, "note", ["7", 8, 2 ** 40]),
    returns: ["7", "8", "1099511627776"],
  },
  {
    name: "bytes come back unchanged",
    async run(db, { options, language }) {
      const create = (type: string) => db.execute(`CREATE TABLE sql_test_extra (data ${type})`);
      await (options.bytesType
        ? create(options.bytesType)
        : create("BYTEA").catch(() => create("BLOB")));
      await db.execute("INSERT INTO sql_test_extra VALUES (@data)", {
        data: Uint8Array.from(BYTES),
      });
      const [{ data }] = await db.query("SELECT data FROM sql_test_extra");
      return language === "tcl" ? Uint8Array.from(String(data), (c) => c.charCodeAt(0)) : data;
    },
    returns: Uint8Array.from(BYTES),
  },
  {
    name: "a null is null in JavaScript and a missing key in Tcl",
    async run(db, { language }) {
      const [row] = await db.query("SELECT name, note FROM sql_test_items WHERE id = 1");
      return language === "tcl" ? { note: null, ...row } : row;
    },
    returns: { name: "ant", note: null },
  },
  {
    name: "a null or missing parameter is NULL, and empty text is not",
    async run(db) {
      const insert = "INSERT INTO sql_test_items (id, name, note) VALUES (:id, :name, :note)";
      await db.execute(insert, { id: 3, name: "null", note: null });
      await db.execute(insert, { id: 4, name: "missing" });
      await db.execute(insert, { id: 5, name: "empty", note: "" });
      return db.query("SELECT name FROM sql_test_items WHERE id > 2 AND note IS NULL ORDER BY id");
    },
    returns: [{ name: "null" }, { name: "missing" }],
  },
  {
    name: "counts and sums are numbers, and truth is 1 or 0",
    run: (db) =>
      db.query(`SELECT COUNT(*) AS n, SUM(CAST(id AS BIGINT)) AS total, AVG(id) AS mean,
        MIN(id) = 1 AS t, MIN(id) = 2 AS f FROM sql_test_items`),
    returns: [{ n: 2, total: 3, mean: 1.5, t: 1, f: 0 }],
  },
  {
    name: "text with a NUL character is a PARAMETER error",
    run: (db) => roundTrip(db, "note", ["a\0b"]),
    throws: failsAs("PARAMETER"),
  },
];
