import { asDict, asString, TclDict, TclList, type Value } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import { type CommandSpec, engineOf } from "@tclts/interp/extension";
import { defineDatabaseCommand } from "../commands/database-command.ts";
import { chargeRow, fromVariables } from "../commands/queries.ts";
import { connect } from "../commands/sqlite3.ts";
import type { Connection } from "../database/connection.ts";
import { type Binder, Cursor } from "../database/cursor.ts";
import type { Library } from "../database/library.ts";
import type { Statement } from "../database/statement.ts";
import { BASE_CLASSES } from "./base-classes.ts";
import { DRIVER_CLASSES } from "./driver-classes.ts";
import { classOfState } from "./sql-states.ts";
import { tokenize } from "./tokenize.ts";

export function installTdbc(tcl: Interp): void {
  const engine = engineOf(tcl);
  const define = (name: string, usage: string, work: (text: string) => Value): void => {
    engine.define(name, { arity: [1, 1], usage, run: (_, [text]) => work(asString(text)) }, null);
  };
  tcl.eval(BASE_CLASSES);
  define("::tdbc::tokenize", "statement", (sql) => new TclList(tokenize(sql)));
  define("::tdbc::mapSqlState", "sqlstate", classOfState);
}

/** A statement's column names, its rows as lists, and its rows as dictionaries. */
function resultsOf(statement: Statement, rows: Value[][]): Value {
  const lists: Value[] = [];
  const dicts: Value[] = [];
  rows.push(lists, dicts);
  let columns: readonly string[] = [];
  while (statement.step()) {
    columns = statement.columns;
    chargeRow(columns.length * 2, lists.length + 1);
    const fields = columns.map((_, at) => statement.column(at));
    const pairs: Value[] = [];
    for (const [at, field] of fields.entries())
      if (field !== undefined) pairs.push(columns[at], field);
    lists.push(new TclList(fields.map((field) => field ?? "")));
    dicts.push(TclDict.of(pairs));
  }
  return new TclList([[...columns], lists, dicts].map((items) => new TclList(items)));
}

/** Runs all statements of a text at once, with values from a dictionary or the caller's variables. */
const run: CommandSpec<Connection> = {
  arity: [1, 2],
  usage: "sql ?dictionary?",
  run(connection, [sql, dictionary]) {
    const values = dictionary === undefined ? undefined : asDict(dictionary);
    const binder: Binder = values ? (_, { name }) => values.get(name) : fromVariables;
    const results: Value[] = [];
    connection.retain();
    const rows: Value[][] = [];
    const release = connection.engine.chargeMemory(rows);
    let cursor: Cursor | undefined;
    try {
      cursor = new Cursor(connection, asString(sql), binder);
      for (let next = cursor.next(); next; next = cursor.next())
        results.push(resultsOf(next, rows));
      return new TclList(results);
    } finally {
      release();
      cursor?.close();
      connection.release();
    }
  },
};

const open: CommandSpec<Library> = {
  arity: [2, 2],
  usage: "handle fileName",
  run(library, [handle, file]) {
    const connection = connect(library, [file]);
    defineDatabaseCommand(asString(handle), connection);
    library.engine.define(`${asString(handle)}.run`, run, connection);
    return "";
  },
};

export function installDriver(tcl: Interp, library: Library): void {
  tcl.eval(DRIVER_CLASSES);
  library.engine.define("::tdbc::sqlite3::Open", open, library);
}
