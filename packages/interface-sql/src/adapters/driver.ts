import type { SqlErrorKind } from "../contract/sql-error.ts";
import type { SqlValue } from "../contract/values.ts";

export interface StatementResult {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SqlValue[])[];
  readonly changed: number;
}

/** What differs from one database to the next. The rest of the contract is in connection.ts. */
export interface Driver {
  /** Matches the strings, quoted names and operators of this dialect, in which no parameter stands. */
  readonly quoted: RegExp;
  /** Matches the database's own placeholders, which would be bound to the wrong values. */
  readonly ownPlaceholder: RegExp;
  readonly lineComment: RegExp;
  readonly nestedComments: boolean;
  /** The SQL for parameter number `position`, counted from 1. */
  placeholder(position: number, value: SqlValue): string;
  /**
   * For a database that gives each placeholder one type. There each use of a parameter gets its own
   * placeholder, unless the statement is then refused with an error for which this is true.
   */
  needsSharedPlaceholders?(error: unknown): boolean;
  /** Asks the database whether a transaction is open. */
  inTransaction(): boolean | Promise<boolean>;
  /** Runs exactly one statement. A failure ends a transaction only if the statement says so. */
  run(sql: string, values: readonly SqlValue[], inTransaction: boolean): Promise<StatementResult>;
  kindOf(error: Error): SqlErrorKind;
  /** Queries for one column of names. The second takes the parameter `:table`. */
  readonly tablesSql: string;
  readonly columnsSql: string;
  close(): void | Promise<void>;
}
