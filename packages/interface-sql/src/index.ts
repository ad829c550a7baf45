export { connectPostgres, type PGliteDatabase } from "./adapters/postgres.ts";
export { connectSqlite, type SqlJsDatabase } from "./adapters/sqlite.ts";
export { type SqlConnection, sqlInterface } from "./contract/definition.ts";
export { SqlError, type SqlErrorKind } from "./contract/sql-error.ts";
export type { SqlRow, SqlValue } from "./contract/values.ts";
