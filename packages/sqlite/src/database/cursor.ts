import { asBytes, TclBytes } from "@tclts/core";
import { budget } from "@tclts/interp/extension";
import type { Batch } from "./batch.ts";
import type { Connection } from "./connection.ts";
import type { Parameter, Statement } from "./statement.ts";
import type { Field } from "./values.ts";

export type Binder = (connection: Connection, parameter: Parameter) => Field;

/** A run through the statements of an SQL text. It must be closed. */
export class Cursor {
  private readonly batch: Batch;
  private current: Statement | undefined;

  constructor(
    private readonly connection: Connection,
    sql: string,
    private readonly binder: Binder,
  ) {
    this.batch = connection.take(sql);
  }

  /** Ends the current statement, and gives the next with its parameters bound. */
  next(): Statement | undefined {
    this.finish();
    const statement = this.batch.next();
    if (statement === undefined) return undefined;
    this.current = statement;
    budget.spend(1);
    const { parameters } = statement;
    for (let at = 0; at < parameters.length; at++) {
      const parameter = parameters[at];
      const value = this.binder(this.connection, parameter);
      const isBlob = parameter.prefix === "@" && value !== undefined;
      statement.bind(parameter.index, isBlob ? new TclBytes(asBytes(value)) : value);
    }
    return statement;
  }

  /** Ends the current statement, perhaps before its last row, and reports a failure to commit it. */
  finish(): void {
    const { current, connection } = this;
    if (current === undefined) return;
    this.current = undefined;
    const { counters, api } = connection;
    for (let index = 0; index < counters.length; index++) {
      counters[index] = api.sqlite3_stmt_status(current.pointer, index + 1, 1);
    }
    connection.check(current.reset());
    connection.afterStatement?.();
  }

  close(): void {
    this.current?.reset();
    this.connection.putBack(this.batch);
  }
}

/** Runs one statement of this package's own, and gives its rows. */
export function select(connection: Connection, sql: string, ...values: Field[]): Field[][] {
  const cursor = new Cursor(connection, sql, (_, { name }) => values[Number(name) - 1]);
  try {
    const rows: Field[][] = [];
    const statement = cursor.next();
    while (statement?.step()) rows.push(statement.columns.map((_, at) => statement.column(at)));
    cursor.finish();
    return rows;
  } finally {
    cursor.close();
  }
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
