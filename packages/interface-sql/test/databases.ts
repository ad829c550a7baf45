import { PGlite } from "@electric-sql/pglite";
import { connectPostgres, connectSqlite, type SqlConnection } from "@tclts/interface-sql";
import initSqlJs from "sql.js";

export async function openSqlite(): Promise<SqlConnection> {
  const { Database } = await initSqlJs();
  return connectSqlite(new Database());
}

export async function openPostgres(): Promise<SqlConnection> {
  return connectPostgres(await PGlite.create());
}
