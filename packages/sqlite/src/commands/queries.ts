import { asString, TclError, TclList, type Value } from "@tclts/core";
import {
  BREAK,
  budget,
  CONTINUE,
  type CommandTable,
  type Completion,
  choose,
  Jump,
  type Outcome,
  type Task,
  wrongArgs,
} from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { type Binder, Cursor } from "../database/cursor.ts";
import type { Field } from "../database/values.ts";
import { callScript, succeeded } from "./scripts.ts";

const EVAL_USAGE = "?OPTIONS? SQL ?ARRAY-NAME? ?SCRIPT?";

/** About what a list's element costs, with a short text. */
const FIELD_BYTES = 48;

export const fromVariables: Binder = (connection, { name, prefix }) => {
  const value = connection.engine.getCallerVar(name);
  const fallback = value === undefined ? connection.scripts.get("bind_fallback") : undefined;
  if (fallback === undefined) return value;
  const ending = callScript(connection, fallback, prefix + name);
  if (ending instanceof TclError) throw ending;
  return succeeded(ending) ? ending : undefined;
};

/** Counts a row that is kept, which brings a result to `total` elements. */
export function chargeRow(fields: number, total: number): void {
  budget.checkSize(total);
  budget.allocate(fields * FIELD_BYTES);
}

function allFields(connection: Connection, sql: Value): Value {
  const cursor = new Cursor(connection, asString(sql), fromVariables);
  const fields: Value[] = [];
  // Until the result is returned, nothing that the interpreter knows of leads to it.
  const release = connection.engine.chargeMemory(fields);
  try {
    for (let statement = cursor.next(); statement; statement = cursor.next()) {
      for (let count = 0; statement.step(); ) {
        count ||= statement.columns.length;
        chargeRow(count, fields.length + count);
        for (let at = 0; at < count; at++)
          fields.push(statement.column(at) ?? connection.nullValue);
      }
    }
    return fields.length === 0 ? "" : new TclList(fields);
  } finally {
    release();
    cursor.close();
  }
}

/** The first field of the first row. Statements after the one that gives it do not run. */
function firstField(connection: Connection, sql: Value): Field {
  const cursor = new Cursor(connection, asString(sql), fromVariables);
  try {
    for (let statement = cursor.next(); statement; statement = cursor.next()) {
      if (!statement.step()) continue;
      const field = statement.column(0) ?? connection.nullValue;
      cursor.finish();
      return field;
    }
    return undefined;
  } finally {
    cursor.close();
  }
}

/** As in the native package, a variable that cannot be set does not stop the query. */
function assign({ engine }: Connection, name: string, value: Field): void {
  try {
    if (value !== undefined) engine.setCallerVar(name, value);
    else engine.now(() => engine.invoke(["::unset", "-nocomplain", "--", name]));
  } catch (thrown) {
    engine.caught(thrown);
  }
}

function* eachRow(
  connection: Connection,
  sql: string,
  array: string,
  script: Value,
  withoutNulls: boolean,
): Task {
  const cursor = new Cursor(connection, sql, fromVariables);
  const unsetsNulls = withoutNulls && array !== "";
  try {
    for (let statement = cursor.next(); statement; statement = cursor.next()) {
      let hasRow = statement.step();
      const { columns } = statement;
      const names = array === "" ? columns : columns.map((column) => `${array}(${column})`);
      if (array !== "") assign(connection, `${array}(*)`, new TclList([...columns]));
      for (; hasRow; hasRow = statement.step()) {
        for (let at = 0; at < names.length; at++) {
          const field = statement.column(at) ?? (unsetsNulls ? undefined : connection.nullValue);
          assign(connection, names[at], field);
        }
        const ending = yield connection.engine.evaluate(script);
        if (!(ending instanceof Jump) || ending.code === CONTINUE) continue;
        cursor.finish();
        return ending.code === BREAK ? "" : ending;
      }
    }
    return "";
  } finally {
    cursor.close();
  }
}

/** Runs a task that may wait, and so outlast the call of its method. */
function runRetained(connection: Connection, task: Task): Outcome {
  function* retained(): Task {
    connection.retain();
    const withdraw = connection.engine.onAbandon(() => running.return(""));
    try {
      return yield* task;
    } finally {
      withdraw();
      connection.release();
    }
  }
  const running = retained();
  return connection.engine.run(running);
}

function evaluate(connection: Connection, args: Value[], name: Value): Outcome {
  if (args.length === 1) return allFields(connection, args[0]);
  let first = 0;
  for (; first < args.length - 1 && asString(args[first]).startsWith("-"); first++) {
    const option = asString(args[first]);
    // SQL may start with a comment.
    if (option.startsWith("--")) break;
    if (option !== "-withoutnulls") throw new TclError(`unknown option: "${option}"`);
  }
  const [sql, ...rest] = args.slice(first);
  if (rest.length > 2) throw wrongArgs(name, EVAL_USAGE);
  if (rest.length === 0) return allFields(connection, sql);
  const array = rest.length === 2 ? asString(rest[0]) : "";
  const script = rest[rest.length - 1];
  return runRetained(connection, eachRow(connection, asString(sql), array, script, first > 0));
}

/** Begins a transaction, or a savepoint inside one. Gives the statements that keep it and undo it. */
export function begin(connection: Connection, type = "deferred"): { keep: string; undo: string } {
  const isNested = connection.inTransaction;
  connection.execute(isNested ? "SAVEPOINT _tcl_transaction" : `BEGIN ${type}`);
  if (!isNested) return { keep: "COMMIT", undo: "ROLLBACK" };
  const keep = "RELEASE _tcl_transaction";
  return { keep, undo: `ROLLBACK TO _tcl_transaction; ${keep}` };
}

function* transaction(connection: Connection, type: string, script: Value): Task {
  const { keep, undo } = begin(connection, type);
  let ending: Completion | undefined;
  try {
    const outcome = yield connection.engine.evaluate(script);
    for (const blob of connection.blobs) blob.store();
    connection.execute(keep);
    ending = outcome;
    return ending;
  } finally {
    if (ending === undefined) connection.attempt(undo);
  }
}

export const queries: CommandTable<Connection> = {
  eval: { arity: [1, Infinity], usage: EVAL_USAGE, run: evaluate },
  exists: {
    arity: [1, 1],
    usage: "SQL",
    run: (connection, [sql]) => Number(firstField(connection, sql) !== undefined),
  },
  onecolumn: {
    arity: [1, 1],
    usage: "SQL",
    run: (connection, [sql]) => firstField(connection, sql) ?? "",
  },
  transaction: {
    arity: [1, 2],
    usage: "[TYPE] SCRIPT",
    run(connection, args) {
      const types = ["deferred", "exclusive", "immediate"];
      const type = args.length > 1 ? choose(args[0], types, "transaction type") : types[0];
      return runRetained(connection, transaction(connection, type, args[args.length - 1]));
    },
  },
};
