import type { SqlConnection } from "../contract/definition.ts";
import { SqlError, type SqlErrorKind } from "../contract/sql-error.ts";
import { narrowInteger, type SqlValue } from "../contract/values.ts";
import { createConnection } from "./connection.ts";
import type { StatementResult } from "./driver.ts";

type SqlJsValue = Exclude<SqlValue, bigint>;

interface SqlJsStatement {
  bind(values: SqlJsValue[]): unknown;
  step(): boolean;
  get(params: null, config: { useBigInt: true }): SqlValue[];
  getColumnNames(): string[];
  getSQL(): string;
  free(): unknown;
}

/** The part of sql.js's `Database` that the adapter uses. */
export interface SqlJsDatabase {
  exec(sql: string): { values: unknown[][] }[];
  prepare(sql: string): SqlJsStatement;
  getRowsModified(): number;
  close(): void;
}

// sql.js passes on SQLite's messages but not its result codes.
const KINDS: readonly (readonly [RegExp, SqlErrorKind])[] = [
  [/^\w+( \w+)? constraint failed/, "CONSTRAINT"],
  [/^no such |^table .* has no column named /, "UNDEFINED"],
  [/: syntax error$|^incomplete input|^unrecognized token/, "SYNTAX"],
  [/^datatype mismatch|^cannot store /, "PARAMETER"],
];

/**
 * Connects to SQLite through a sql.js database, and turns its foreign keys on.
 * Closing the connection closes the database.
 */
export function connectSqlite(database: SqlJsDatabase): SqlConnection {
  database.exec("PRAGMA foreign_keys = ON");
  return createConnection({
    quoted: /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]/,
    ownPlaceholder: /\?\d*|(?<![\w$])[$:@]\w+/,
    lineComment: /--[^\n]*/,
    nestedComments: false,
    // sql.js binds an integer past 32 bits as a real, and a bigint as text.
    placeholder: (position, value) =>
      isWideInteger(value) ? `CAST(?${position} AS INTEGER)` : `?${position}`,
    inTransaction: () => inTransaction(database),
    run: async (sql, values) => run(database, sql, values),
    kindOf: ({ message }) => KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "OTHER",
    tablesSql: "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'",
    columnsSql: "SELECT name FROM pragma_table_xinfo(:table) WHERE hidden <> 1 ORDER BY cid",
    close: () => database.close(),
  });
}

/** sql.js does not offer `sqlite3_get_autocommit`, but SQLite refuses to begin twice. */
function inTransaction(database: SqlJsDatabase): boolean {
  try {
    database.exec("BEGIN");
  } catch (error) {
    if (/within a transaction/.test(String(error))) return true;
    throw error;
  }
  database.exec("ROLLBACK");
  return false;
}

function isWideInteger(value: SqlValue): boolean {
  return (
    typeof value === "bigint" || (Number.isSafeInteger(value) && value !== (Number(value) | 0))
  );
}

function run(database: SqlJsDatabase, sql: string, values: readonly SqlValue[]): StatementResult {
  const totalChanges = (): unknown => database.exec("SELECT total_changes()")[0].values[0][0];
  const statement = database.prepare(sql);
  try {
    // SQLite compiles the first statement and would silently drop the rest.
    if (/[^\s;]/.test(sql.slice(statement.getSQL().length))) {
      throw new SqlError("SYNTAX", "only one statement can be run at a time");
    }
    const before = totalChanges();
    statement.bind(values.map((value) => (typeof value === "bigint" ? String(value) : value)));
    const rows: SqlValue[][] = [];
    while (statement.step()) {
      const row = statement.get(null, { useBigInt: true });
      rows.push(row.map((value) => (typeof value === "bigint" ? narrowInteger(value) : value)));
    }
    // After a statement that changes no rows, SQLite still reports the last one that did.
    const changed = totalChanges() === before ? 0 : database.getRowsModified();
    return { columns: statement.getColumnNames(), rows, changed };
  } finally {
    statement.free();
  }
}
