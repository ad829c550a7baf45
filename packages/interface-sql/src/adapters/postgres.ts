import type { SqlConnection } from "../contract/definition.ts";
import type { SqlErrorKind } from "../contract/sql-error.ts";
import { narrowInteger, numberIfExact, type SqlValue } from "../contract/values.ts";
import { createConnection } from "./connection.ts";
import type { StatementResult } from "./driver.ts";

/** The part of `PGlite` that the adapter uses. */
export interface PGliteDatabase {
  query(
    sql: string,
    params: unknown[],
    options: {
      rowMode: "array";
      parsers: Record<number, (text: string) => unknown>;
      serializers: Record<number, (value: unknown) => string>;
    },
  ): Promise<{
    rows: unknown[];
    fields: { name: string; dataTypeID: number }[];
    affectedRows?: number;
  }>;
  /** PGlite's own conversions, by type. The adapter overrides each of them. */
  readonly parsers: object;
  readonly serializers: object;
  close(): Promise<void>;
}

/** By the beginning of the SQLSTATE. */
const KINDS: readonly (readonly [RegExp, SqlErrorKind])[] = [
  [/^23/, "CONSTRAINT"],
  [/^(42P01|42703|42704|42883|3F000)/, "UNDEFINED"],
  [/^42601/, "SYNTAX"],
  [/^(22P02|22001|22003|22007|22008|22021)/, "PARAMETER"],
];

/**
 * With these a statement is refused, before it runs, if two placeholders should have been one:
 * expressions differ that GROUP BY or DISTINCT needs to be the same, or a type is not known.
 */
const NEEDS_SHARING = /^(42803|42P10|42P18)$/;
const NO_TRANSACTION = "25P01";

const OID = {
  bool: 16,
  bytea: 17,
  int8: 20,
  int2: 21,
  int4: 23,
  float4: 700,
  float8: 701,
  numeric: 1700,
};

/** Readers of PostgreSQL's text output. Every other type, dates and JSON included, stays text. */
const READERS: Record<number, (text: string) => SqlValue> = {
  [OID.bool]: (text) => (text === "t" ? 1 : 0),
  [OID.bytea]: (text) =>
    Uint8Array.from(text.slice(2).match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
  [OID.int2]: Number,
  [OID.int4]: Number,
  [OID.int8]: (text) => narrowInteger(BigInt(text)),
  [OID.float4]: Number,
  [OID.float8]: Number,
  [OID.numeric]: (text) => numberIfExact(text.includes(".") ? text.replace(/\.?0*$/, "") : text),
};

const QUOTED = [
  /::|<@|\^@|@-@/,
  // A colon that touches a value belongs to a slice, as in `a[1:n]`, or to a JSON key.
  /(?<=[\w$\x80-\uffff)\]'"]):/,
  /(?<![\w$])[eE]'(?:[^'\\]|\\[\s\S]|'')*'/,
  /'[^']*'|"[^"]*"/,
  /(?<![\w$])\$(?<tag>(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?)\$[\s\S]*?\$\k<tag>\$/,
];

/** Connects to PostgreSQL through a PGlite database. Closing the connection closes the database. */
export function connectPostgres(database: PGliteDatabase): SqlConnection {
  return createConnection({
    quoted: new RegExp(QUOTED.map((pattern) => pattern.source).join("|")),
    ownPlaceholder: /(?<![\w$])\$\d+/,
    lineComment: /--[^\r\n]*/,
    nestedComments: true,
    placeholder: (position, value) =>
      value instanceof Uint8Array ? `($${position}::bytea)` : `$${position}`,
    needsSharedPlaceholders: (error) => NEEDS_SHARING.test(Object(error).code),
    async inTransaction() {
      try {
        await run(database, "SAVEPOINT tclts_statement");
      } catch (error) {
        return Object(error).code !== NO_TRANSACTION;
      }
      await run(database, "RELEASE tclts_statement");
      return true;
    },
    async run(sql, values, inTransaction) {
      if (!inTransaction) return run(database, sql, values);
      // Without a savepoint, one failure would make PostgreSQL refuse the rest of the transaction.
      await run(database, "SAVEPOINT tclts_statement");
      try {
        return await run(database, sql, values);
      } catch (error) {
        await run(database, "ROLLBACK TO tclts_statement");
        throw error;
      } finally {
        await run(database, "RELEASE tclts_statement");
      }
    },
    kindOf: (error) => KINDS.find(([pattern]) => pattern.test(Object(error).code))?.[1] ?? "OTHER",
    tablesSql: "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()",
    columnsSql: `SELECT column_name FROM information_schema.columns
      WHERE table_schema = current_schema() AND table_name = :table ORDER BY ordinal_position`,
    close: () => database.close(),
  });
}

async function run(
  database: PGliteDatabase,
  sql: string,
  values: readonly SqlValue[] = [],
): Promise<StatementResult> {
  const asText = (conversions: object): Record<number, (value: unknown) => string> =>
    Object.fromEntries(Object.keys(conversions).map((type) => [type, String]));
  const result = await database.query(sql, values.map(toText), {
    rowMode: "array",
    parsers: { ...asText(database.parsers), ...READERS },
    serializers: asText(database.serializers),
  });
  return {
    columns: result.fields.map((field) => field.name),
    rows: result.rows as SqlValue[][],
    changed: result.affectedRows ?? 0,
  };
}

/** Parameters travel as text, which PostgreSQL reads as the type that the statement needs. */
function toText(value: SqlValue): string | null {
  if (!(value instanceof Uint8Array)) return value === null ? null : String(value);
  return `\\x${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
