// A connection for JavaScript, in the shape that `connectSqlite` of @tclts/interface-sql takes.
import { double, TclBytes, TclDouble } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { Connection } from "./database/connection.ts";
import { select } from "./database/cursor.ts";
import { libraryOf } from "./database/library.ts";
import type { Field } from "./database/values.ts";
import { Open } from "./wasm/api.ts";

type SqlValue = string | number | bigint | Uint8Array | null;

/** An open database, for `connectSqlite` of `@tclts/interface-sql`. Its methods are sql.js's. */
export interface Database {
  /** Runs one statement, and gives its rows if it has any. */
  exec(sql: string): { values: SqlValue[][] }[];
  /** Compiles the first statement of a text. It must be freed. */
  prepare(sql: string): {
    bind(values: SqlValue[]): void;
    step(): boolean;
    get(): SqlValue[];
    getColumnNames(): string[];
    getSQL(): string;
    free(): void;
  };
  getRowsModified(): number;
  close(): void;
}

function toField(value: SqlValue): Field {
  if (value instanceof Uint8Array) return new TclBytes(value);
  if (typeof value === "number" && !Number.isSafeInteger(value)) return double(value);
  return value ?? undefined;
}

function fromField(field: Field): SqlValue {
  if (typeof field !== "object") return field ?? null;
  return field instanceof TclDouble ? field.value : (field as TclBytes).bytes;
}

function using<Result>(connection: Connection, work: () => Result): Result {
  connection.retain();
  try {
    return work();
  } finally {
    connection.release();
  }
}

function prepare(connection: Connection, sql: string): ReturnType<Database["prepare"]> {
  const { api, heap } = connection;
  const batch = using(connection, () => connection.take(sql));
  let isFreed = false;
  const free = (): void => {
    if (!isFreed) batch.dispose();
    isFreed = true;
  };
  try {
    const statement = batch.next();
    if (!statement) throw new Error("the statement is empty");
    const live = (): typeof statement => {
      if (isFreed) throw new Error("the statement has been freed");
      return statement;
    };
    return {
      bind(values) {
        live().reset();
        for (const [index, value] of values.entries()) statement.bind(index, toField(value));
      },
      step: () => using(connection, () => live().step()),
      get: () => live().columns.map((_, at) => fromField(statement.column(at))),
      getColumnNames: () => [...live().columns],
      // Leading space is not compiled, but callers measure the rest of the text by this.
      getSQL: () => /^[ \t-\r]*/.exec(sql)?.[0] + heap.readString(api.sqlite3_sql(live().pointer)),
      free,
    };
  } catch (error) {
    free();
    throw error;
  }
}

/**
 * Opens or creates a database among an interpreter's files, with the same locks as its scripts use.
 * Disposing of the interpreter closes it.
 *
 * @example
 * const db = connectSqlite(await openDatabase(tcl, "books.db"));
 */
export async function openDatabase(tcl: Interp, file = ":memory:"): Promise<Database> {
  const library = await libraryOf(engineOf(tcl));
  const connection = new Connection(library, file, Open.readWrite | Open.create);
  return {
    exec(sql) {
      const rows = using(connection, () => select(connection, sql));
      return rows.length > 0 ? [{ values: rows.map((row) => row.map(fromField)) }] : [];
    },
    prepare: (sql) => prepare(connection, sql),
    getRowsModified: () => using(connection, () => connection.changes),
    close: () => connection.close(),
  };
}
