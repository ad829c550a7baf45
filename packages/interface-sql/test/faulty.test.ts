import { advertise, declaredMethods, parseDoc, testInterface } from "@tclts/interface";
import { type SqlConnection, type SqlRow, type SqlValue, sqlInterface } from "@tclts/interface-sql";
import { expect, test } from "vitest";
import { openSqlite } from "./databases.ts";

type Fault = (db: SqlConnection) => Partial<SqlConnection>;

const mapRow = (row: SqlRow, change: (value: SqlValue) => SqlValue): SqlRow =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key, change(value)]));

const changingResults =
  (change: (value: SqlValue) => SqlValue): Fault =>
  (db) => ({
    query: async (sql, params) => (await db.query(sql, params)).map((row) => mapRow(row, change)),
  });

const FAULTS: [string, Fault, string[]][] = [
  [
    "returns nulls as empty text",
    changingResults((value) => value ?? ""),
    ["a null is null in JavaScript and a missing key in Tcl"],
  ],
  [
    "rounds large integers",
    changingResults((value) => (typeof value === "bigint" ? Number(value) : value)),
    ["64-bit integers come back exactly"],
  ],
  [
    "decodes bytes as text",
    changingResults((value) =>
      value instanceof Uint8Array ? new TextDecoder().decode(value) : value,
    ),
    ["bytes come back unchanged"],
  ],
  [
    "stores empty text as NULL",
    (db) => ({
      execute: (sql, params = {}) =>
        db.execute(
          sql,
          mapRow(params, (value) => (value === "" ? null : value)),
        ),
    }),
    ["text comes back unchanged", "a null or missing parameter is NULL, and empty text is not"],
  ],
  [
    "pastes a parameter into the statement",
    (db) => ({
      execute: (sql, params) => db.execute(sql.replace(":name", `'${params?.name}'`), params),
    }),
    ["a parameter is never read as SQL"],
  ],
  [
    "commits when asked to roll back",
    (db) => ({ rollback: () => db.commit() }),
    ["rollback undoes changes that the transaction could see"],
  ],
  [
    "rolls back when asked to commit",
    (db) => ({ commit: () => db.rollback() }),
    [
      "commit keeps the changes",
      "a transaction goes on after a statement fails",
      "a transaction that a statement has rolled back is no longer open",
    ],
  ],
  [
    "loses the error code of a query",
    (db) => ({
      query: async (sql, params) =>
        Promise.resolve(db.query(sql, params)).catch(({ message }) =>
          Promise.reject(new Error(message)),
        ),
    }),
    [
      "bad SQL is a SYNTAX error",
      "an unknown table is an UNDEFINED error",
      "an unknown column is an UNDEFINED error",
      "a closed connection gives a CLOSED error",
    ],
  ],
  [
    "lists tables backwards",
    (db) => ({ tables: async () => (await db.tables()).reverse() }),
    ["tables lists the tables in order"],
  ],
  ["stays open", () => ({ close() {} }), ["a closed connection gives a CLOSED error"]],
];

test.each(FAULTS)(
  "a connection that %s fails just the tests for that",
  async (_name, fault, expected) => {
    const db = await openSqlite();
    const faulty = advertise({ ...db, ...fault(db) }, sqlInterface);
    const { results } = await testInterface(sqlInterface, faulty, { options: { close: true } });
    expect(
      results.filter((result) => result.status === "failed").map((result) => result.name),
    ).toEqual(expected);
  },
);

test("the doc declares exactly the methods of the definition", () => {
  expect(declaredMethods(parseDoc(sqlInterface.doc))).toEqual(Object.keys(sqlInterface.methods));
});
