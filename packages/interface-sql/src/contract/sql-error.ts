export type SqlErrorKind =
  "SYNTAX" | "UNDEFINED" | "CONSTRAINT" | "PARAMETER" | "TRANSACTION" | "CLOSED" | "OTHER";

/** A failure that a program can tell apart whatever the database. The message is the database's. */
export class SqlError extends Error {
  override readonly name = "SqlError";
  /** What Tcl sees as `-errorcode`, for `try ... trap {SQL CONSTRAINT}`. */
  readonly errorCode: readonly ["SQL", SqlErrorKind];

  constructor(
    readonly kind: SqlErrorKind,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.errorCode = ["SQL", kind];
  }
}
