// Methods that report on a connection or adjust it.
import { asBoolean, asInt, asString, integer, TclError, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, wrongArgs } from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";

const MAX_CACHE_SIZE = 100;

/** The numbers of `sqlite3_db_config`. */
const SETTINGS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    defensive: 1010,
    dqs_ddl: 1014,
    dqs_dml: 1013,
    enable_fkey: 1002,
    enable_qpsg: 1007,
    enable_trigger: 1003,
    enable_view: 1015,
    fts3_tokenizer: 1004,
    legacy_alter_table: 1012,
    legacy_file_format: 1016,
    load_extension: 1005,
    no_ckpt_on_close: 1006,
    reset_database: 1009,
    trigger_eqp: 1008,
    trusted_schema: 1017,
    writable_schema: 1011,
  }),
);

const COUNTERS = ["step", "sort", "autoindex", "vmstep"];

/** A method without arguments. The native package's usage message ends in a space for these. */
const report = (read: (connection: Connection) => Value): CommandSpec<Connection> => ({
  arity: [0, Infinity],
  usage: "",
  run(connection, args, name) {
    if (args.length === 0) return read(connection);
    const { message, errorCode } = wrongArgs(name, "");
    throw new TclError(`${message.slice(0, -1)} "`, errorCode);
  },
});

function cache(connection: Connection, [word, ...args]: Value[], name: Value): Value {
  const option = asString(word);
  if (option === "flush") {
    if (args.length > 0) throw wrongArgs(name, "flush");
    connection.flushCache();
  } else if (option === "size") {
    if (args.length !== 1) throw wrongArgs(name, "size n");
    connection.resizeCache(Math.min(Math.max(asInt(args[0]), 0), MAX_CACHE_SIZE));
  } else throw new TclError(`bad option "${option}": must be flush or size`);
  return "";
}

function config(connection: Connection, [word, value]: Value[]): Value {
  if (word === undefined) {
    return new TclList([...SETTINGS].flatMap(([name, id]) => [name, connection.configure(id, -1)]));
  }
  const name = asString(word).replace(/^-/, "");
  const id = SETTINGS.get(name);
  if (id === undefined) throw new TclError(`unknown config option: "${name}"`);
  return connection.configure(id, value === undefined ? -1 : Number(asBoolean(value)));
}

export const settings: CommandTable<Connection> = {
  cache: { arity: [1, Infinity], usage: "option ?arg?", run: cache },
  changes: report((connection) => connection.changes),
  complete: {
    arity: [1, 1],
    usage: "SQL",
    run: ({ api, heap }, [sql]) => heap.withString(asString(sql), api.sqlite3_complete),
  },
  config: { arity: [0, 2], usage: "?OPTION? ?BOOLEAN?", run: config },
  enable_load_extension: {
    arity: [1, 1],
    usage: "BOOLEAN",
    run(_, [enable]) {
      if (asBoolean(enable)) throw new TclError("extension loading is turned off at compile-time");
      return "";
    },
  },
  errorcode: report(({ api, pointer }) => api.sqlite3_errcode(pointer)),
  erroroffset: report(({ api, pointer }) => api.sqlite3_error_offset(pointer)),
  interrupt: report(({ api, pointer }) => {
    api.sqlite3_interrupt(pointer);
    return "";
  }),
  last_insert_rowid: report(({ api, pointer }) => integer(api.sqlite3_last_insert_rowid(pointer))),
  nullvalue: {
    arity: [0, 1],
    usage: "NULLVALUE",
    run(connection, [text]) {
      if (text !== undefined) connection.nullValue = asString(text);
      return connection.nullValue;
    },
  },
  rekey: {
    arity: [1, 1],
    usage: "KEY",
    run() {
      throw new TclError("this build of SQLite cannot encrypt a database");
    },
  },
  status: {
    arity: [1, 1],
    usage: "(step|sort|autoindex)",
    run({ counters }, [name]) {
      const index = COUNTERS.indexOf(asString(name));
      if (index >= 0) return counters[index];
      throw new TclError("bad argument: should be autoindex, step, sort or vmstep");
    },
  },
  timeout: {
    arity: [1, 1],
    usage: "MILLISECONDS",
    run({ api, pointer }, [time]) {
      api.sqlite3_busy_timeout(pointer, asInt(time));
      return "";
    },
  },
  total_changes: report((connection) => connection.totalChanges),
  version: report(({ api, heap }) => heap.readString(api.sqlite3_libversion())),
};
