// The part of SQLite's C interface that this package calls. A pointer is a number.

/** Functions whose parameters and result are all 32-bit integers, pointers or doubles. */
type Plain =
  | `backup_${"init" | "step" | "finish"}`
  | `bind_${"blob" | "double" | "int" | "null" | "text" | "parameter_count" | "parameter_name"}`
  | `column_${"count" | "name" | "type" | "blob" | "bytes" | "double"}`
  | `value_${"type" | "blob" | "bytes" | "double"}`
  | `result_${"blob" | "double" | "error" | "text"}`
  | `${"commit" | "rollback" | "update" | "preupdate"}_hook`
  | `preupdate_${"count" | "depth" | "new" | "old"}`
  | `vfs_${"find" | "register" | "unregister"}`
  | `busy_${"handler" | "timeout"}`
  | `db_${"name" | "filename"}`
  | `${"open" | "close" | "prepare" | "trace" | "create_function" | "create_collation"}_v2`
  | "_wasm_db_config_ip"
  | `${"" | "total_"}changes`
  | "clear_bindings"
  | "collation_needed"
  | "complete"
  | "errcode"
  | "errmsg"
  | "error_offset"
  | "errstr"
  | "exec"
  | "expanded_sql"
  | "file_control"
  | "finalize"
  | "free"
  | "get_autocommit"
  | "interrupt"
  | "libversion"
  | "malloc"
  | "progress_handler"
  | "reset"
  | "serialize"
  | "set_authorizer"
  | "sourceid"
  | "sql"
  | "step"
  | "stmt_status";

export type Api = Record<`sqlite3_${Plain}`, (...args: number[]) => number> & {
  sqlite3_bind_int64(statement: number, index: number, value: bigint): number;
  sqlite3_column_int64(statement: number, index: number): bigint;
  sqlite3_value_int64(value: number): bigint;
  sqlite3_result_int64(context: number, value: bigint): void;
  sqlite3_last_insert_rowid(database: number): bigint;
  sqlite3_deserialize(
    database: number,
    schema: number,
    data: number,
    size: bigint,
    capacity: bigint,
    flags: number,
  ): number;
};

export const Result = {
  ok: 0,
  error: 1,
  busy: 5,
  noMemory: 7,
  readOnly: 8,
  ioError: 10,
  notFound: 12,
  full: 13,
  cannotOpen: 14,
  row: 100,
  done: 101,
  okThroughLink: 512,
  shortRead: 522,
} as const;

export const Open = {
  readOnly: 0x1,
  readWrite: 0x2,
  create: 0x4,
  deleteOnClose: 0x8,
  exclusive: 0x10,
  uri: 0x40,
  mainDatabase: 0x100,
  mainJournal: 0x800,
  wal: 0x80000,
  noFollow: 0x1000000,
} as const;

export const Type = { integer: 1, real: 2, text: 3, blob: 4, null: 5 } as const;

export const UTF8 = 1;

/** Has SQLite copy a text or a blob before the call returns. */
export const TRANSIENT = -1;
