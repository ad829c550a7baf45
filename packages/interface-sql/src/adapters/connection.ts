import { advertise } from "@tclts/interface";
import { type SqlConnection, sqlInterface } from "../contract/definition.ts";
import { SqlError } from "../contract/sql-error.ts";
import type { SqlRow } from "../contract/values.ts";
import { bind } from "./bind.ts";
import type { Driver, StatementResult } from "./driver.ts";

const TRANSACTION_CONTROL =
  /^[\s;]*(begin|start|commit|end|rollback|abort|savepoint|release|prepare\s+transaction)\b/i;

/** A join may give two columns one name, and a row must lose neither. */
function distinctNames(columns: readonly string[]): string[] {
  const names = new Set<string>();
  for (const column of columns) {
    let name = column;
    for (let count = 2; names.has(name); count++) name = `${column}#${count}`;
    names.add(name);
  }
  return [...names];
}

/** Makes a connection that keeps the contract, from the little that a driver provides. */
export function createConnection(driver: Driver): SqlConnection {
  let state: "idle" | "transaction" | "closed" = "idle";
  let previous: Promise<unknown> = Promise.resolve();

  /** Calls run in the order made, even when the caller does not wait for each. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = previous.then(work).catch((error: unknown) => {
      if (error instanceof SqlError) throw error;
      const cause = error instanceof Error ? error : new Error(String(error));
      throw new SqlError(driver.kindOf(cause), cause.message, { cause });
    });
    previous = result.catch(() => {});
    return result;
  }

  function whileOpen<T>(work: () => Promise<T>): Promise<T> {
    return inTurn(() => {
      if (state === "closed") throw new SqlError("CLOSED", "the connection is closed");
      return work();
    });
  }

  /** The database may have ended the transaction itself, as after `INSERT OR ROLLBACK`. */
  async function inTransaction(): Promise<boolean> {
    if (state === "transaction" && !(await driver.inTransaction())) state = "idle";
    return state === "transaction";
  }

  async function runStatement(text: string, params: SqlRow = {}): Promise<StatementResult> {
    const { sql, values } = bind(text, params, driver, !driver.needsSharedPlaceholders);
    if (/^[\s;]*$/.test(sql)) throw new SqlError("SYNTAX", "the statement is empty");
    if (TRANSACTION_CONTROL.test(sql)) {
      throw new SqlError(
        "TRANSACTION",
        "control transactions with the begin, commit and rollback methods",
      );
    }
    try {
      return await driver.run(sql, values, state === "transaction");
    } catch (error) {
      if (!driver.needsSharedPlaceholders?.(error)) throw error;
      const shared = bind(text, params, driver, true);
      if (shared.sql === sql) throw error;
      return driver.run(shared.sql, shared.values, state === "transaction");
    }
  }

  async function namesFrom(sql: string, params?: SqlRow): Promise<string[]> {
    return (await runStatement(sql, params)).rows.map(([name]) => String(name));
  }

  const control = (sql: string): Promise<unknown> => driver.run(sql, [], false);

  function endTransaction(sql: "COMMIT" | "ROLLBACK"): Promise<void> {
    return whileOpen(async () => {
      if (!(await inTransaction())) throw new SqlError("TRANSACTION", "no transaction is open");
      state = "idle";
      try {
        await control(sql);
      } catch (error) {
        // SQLite stays in the transaction when a deferred constraint stops the commit.
        await control("ROLLBACK").catch(() => {});
        throw error;
      }
    });
  }

  const connection: SqlConnection = {
    query: (sql, params) =>
      whileOpen(async () => {
        const { columns, rows } = await runStatement(sql, params);
        const keys = distinctNames(columns);
        return rows.map((row) => Object.fromEntries(keys.map((name, i) => [name, row[i]])));
      }),
    execute: (sql, params) => whileOpen(async () => (await runStatement(sql, params)).changed),
    begin: () =>
      whileOpen(async () => {
        if (await inTransaction())
          throw new SqlError("TRANSACTION", "a transaction is already open");
        await control("BEGIN");
        state = "transaction";
      }),
    commit: () => endTransaction("COMMIT"),
    rollback: () => endTransaction("ROLLBACK"),
    tables: () => whileOpen(async () => (await namesFrom(driver.tablesSql)).sort()),
    columns: (table) =>
      whileOpen(async () => {
        const columns = await namesFrom(driver.columnsSql, { table });
        if (columns.length === 0) throw new SqlError("UNDEFINED", `no such table: ${table}`);
        return columns;
      }),
    close: () =>
      inTurn(async () => {
        if (state === "closed") return;
        state = "closed";
        await driver.close();
      }),
  };
  return advertise(connection, sqlInterface);
}
