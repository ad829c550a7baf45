// What the compliance tests share. They touch only tables whose names begin with sql_test_.
import type { SqlTest } from "./methods.ts";
import type { SqlErrorKind } from "./sql-error.ts";
import type { SqlValue } from "./values.ts";

export type Connection = Parameters<SqlTest["run"]>[0];

export const failsAs = (kind: SqlErrorKind): SqlTest["throws"] => ({ errorCode: ["SQL", kind] });

export const ignore = (): void => {};

export async function createTables(db: Connection): Promise<void> {
  await dropTables(db);
  await db.execute(`CREATE TABLE sql_test_items (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, note TEXT, amount BIGINT, weight DOUBLE PRECISION
  )`);
  await db.execute("INSERT INTO sql_test_items (id, name) VALUES (1, 'ant'), (2, 'bee')");
}

export async function dropTables(db: Connection): Promise<void> {
  // A test that failed may have left a transaction open.
  await db.rollback().catch(ignore);
  await db.execute("DROP TABLE IF EXISTS sql_test_extra");
  await db.execute("DROP TABLE IF EXISTS sql_test_items");
}

/** Why to skip a test of something that not every dialect has, if `sql` shows that this one lacks it. */
export async function unlessAccepted(
  db: Connection,
  sql: string,
  what: string,
): Promise<string | false> {
  await createTables(db);
  try {
    await db.execute(sql);
    return false;
  } catch {
    return `the dialect has no ${what}`;
  } finally {
    await dropTables(db);
  }
}

export function insert(db: Connection, id: number, name: string): Promise<number> {
  return db.execute(`INSERT INTO sql_test_items (id, name) VALUES (${id}, '${name}')`);
}

export async function names(db: Connection): Promise<SqlValue[]> {
  const rows = await db.query("SELECT name FROM sql_test_items ORDER BY id");
  return rows.map((row) => row.name);
}

/** Stores each value in a column through a parameter, and gives what is read back. */
export async function roundTrip(
  db: Connection,
  column: string,
  values: readonly SqlValue[],
): Promise<SqlValue[]> {
  const stored: SqlValue[] = [];
  for (const value of values) {
    await db.execute(`UPDATE sql_test_items SET ${column} = :value WHERE id = 1`, { value });
    const [row] = await db.query(`SELECT ${column} FROM sql_test_items WHERE id = 1`);
    stored.push(row[column]);
  }
  return stored;
}
