// Methods that have SQLite call a script when something happens.
import { asInt, asString, integer, type TclError, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  type Completion,
  choose,
  wrongArgs,
} from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { readValue } from "../database/values.ts";
import { callScript, notify, succeeded } from "./scripts.ts";

/** The actions of an authorizer and of the update hooks, by number. */
const ACTIONS = `COPY CREATE_INDEX CREATE_TABLE CREATE_TEMP_INDEX CREATE_TEMP_TABLE
  CREATE_TEMP_TRIGGER CREATE_TEMP_VIEW CREATE_TRIGGER CREATE_VIEW DELETE DROP_INDEX DROP_TABLE
  DROP_TEMP_INDEX DROP_TEMP_TABLE DROP_TEMP_TRIGGER DROP_TEMP_VIEW DROP_TRIGGER DROP_VIEW INSERT
  PRAGMA READ SELECT TRANSACTION UPDATE ATTACH DETACH ALTER_TABLE REINDEX ANALYZE CREATE_VTABLE
  DROP_VTABLE FUNCTION SAVEPOINT RECURSIVE`.split(/\s+/);

const VERDICTS = ["SQLITE_OK", "SQLITE_DENY", "SQLITE_IGNORE"];
const DENY = 1;

/** Whether a script failed, or gave a number other than 0. */
const objects = (ending: Completion | TclError): boolean =>
  !succeeded(ending) || Boolean(Number.parseInt(asString(ending), 10));

/** Notes a method's script, and gives it unless it is empty. */
export function remember(connection: Connection, method: string, script: Value): Value | undefined {
  if (asString(script) === "") connection.scripts.delete(method);
  else connection.scripts.set(method, script);
  return connection.scripts.get(method);
}

/** A method that reports its script, or replaces it. Some give the old one then too. */
export function scriptMethod(
  method: string,
  usage: string,
  install: (connection: Connection, script: Value | undefined) => void,
): CommandSpec<Connection> {
  return {
    arity: [0, 1],
    usage,
    run(connection, args) {
      const old = connection.scripts.get(method) ?? "";
      if (args.length > 0) install(connection, remember(connection, method, args[0]));
      return args.length === 0 || usage === "?SCRIPT?" ? old : "";
    },
  };
}

/** A method whose script is called through one of SQLite's hooks. */
function hook<Args extends (number | bigint)[]>(
  method: string,
  usage: string,
  setter:
    | "set_authorizer"
    | "busy_handler"
    | `${"commit" | "rollback" | "update" | "preupdate"}_hook`,
  [signature, failure]: [string, number],
  call: (connection: Connection, script: Value, ...args: Args) => unknown,
): CommandSpec<Connection> {
  return scriptMethod(method, usage, (connection, script) => {
    const { api, instance } = connection;
    const callback =
      script === undefined
        ? 0
        : instance.callback(signature, failure, (_: number, ...args: Args) =>
            call(connection, script, ...args),
          );
    connection.setCallback(method, callback, (pointer) =>
      api[`sqlite3_${setter}`](connection.pointer, pointer, 0),
    );
  });
}

const preupdateHook = hook(
  "preupdate",
  "?SCRIPT?",
  "preupdate_hook",
  ["v(ppippjj)", 0],
  (connection, script, ...args: [number, number, number, number, bigint, bigint]) => {
    const [, action, schema, table, before, after] = args;
    const names = [schema, table].map((name) => connection.heap.readString(name));
    callScript(connection, script, ACTIONS[action], ...names, integer(before), integer(after));
  },
);

const preupdate: CommandSpec<Connection> = {
  arity: [1, Infinity],
  usage: "SUB-COMMAND ?ARGS?",
  run(connection, [word, ...args], name) {
    const { api, heap, pointer } = connection;
    const action = choose(word, ["count", "depth", "hook", "new", "old"], "sub-command");
    if (action === "count" || action === "depth")
      return api[`sqlite3_preupdate_${action}`](pointer);
    if (action === "hook") {
      if (args.length > 1) throw wrongArgs(name, "hook ?SCRIPT?");
      return preupdateHook.run?.(connection, args, name) ?? "";
    }
    if (args.length !== 1) throw wrongArgs(name, `${action} INDEX`);
    connection.check(api[`sqlite3_preupdate_${action}`](pointer, asInt(args[0]), heap.out));
    return readValue(connection.instance, heap.readInt(heap.out)) ?? "";
  },
};

/** This build has no `sqlite3_wal_hook`, so commits are noticed in the indexes of the logs. */
function watchLogs(connection: Connection, script: Value | undefined): void {
  const { api, heap, pointer, library } = connection;
  const seen = new WeakMap<object, number>();
  const changedLogs = (): [string, number][] => {
    const changed: [string, number][] = [];
    for (let at = 0; api.sqlite3_db_name(pointer, at) !== 0; at++) {
      const name = api.sqlite3_db_name(pointer, at);
      const index = library.files.indexOf(heap.readString(api.sqlite3_db_filename(pointer, name)));
      if (!index || (seen.get(index) ?? 0) === index.commits) continue;
      seen.set(index, index.commits);
      if (index.frames > 0) changed.push([heap.readString(name), index.frames]);
    }
    return changed;
  };
  connection.beforeMethod = connection.afterStatement = undefined;
  // As in native SQLite, the hook takes the place of automatic checkpoints.
  connection.execute("PRAGMA wal_autocheckpoint = 0");
  if (script === undefined) return;
  // What changes between this connection's methods is another's work.
  connection.beforeMethod = changedLogs;
  connection.afterStatement = () => {
    for (const [name, frames] of changedLogs()) notify(connection, script, name, frames);
  };
}

export const hooks: CommandTable<Connection> = {
  authorizer: hook(
    "authorizer",
    "?CALLBACK?",
    "set_authorizer",
    ["i(pipppp)", DENY],
    (connection, script, action: number, ...details: number[]) => {
      if (connection.isTrusted) return 0;
      const texts = details.map((detail) => connection.heap.readString(detail));
      const verdict = callScript(connection, script, `SQLITE_${ACTIONS[action]}`, ...texts);
      return succeeded(verdict) ? VERDICTS.indexOf(asString(verdict)) : DENY;
    },
  ),
  bind_fallback: scriptMethod("bind_fallback", "?CALLBACK?", () => {}),
  busy: hook("busy", "CALLBACK", "busy_handler", ["i(pi)", 0], (connection, script, n: number) =>
    Number(!objects(callScript(connection, script, n))),
  ),
  commit_hook: hook("commit_hook", "?CALLBACK?", "commit_hook", ["i(p)", 1], (connection, script) =>
    Number(objects(callScript(connection, script))),
  ),
  preupdate,
  progress: {
    arity: [0, 2],
    usage: "N CALLBACK",
    run(connection, args, name) {
      if (args.length === 0) return connection.scripts.get("progress") ?? "";
      if (args.length === 1) throw wrongArgs(name, "N CALLBACK");
      const interval = asInt(args[0]);
      const script = remember(connection, "progress", args[1]);
      if (script === undefined || interval < 1) connection.watchProgress();
      else connection.watchProgress(interval, () => objects(callScript(connection, script)));
      return "";
    },
  },
  rollback_hook: hook("rollback_hook", "?SCRIPT?", "rollback_hook", ["v(p)", 0], notify),
  // It tells of locks in a shared cache. There is none, so there is never anything to tell.
  unlock_notify: { arity: [0, 1], usage: "?SCRIPT?", run: () => "" },
  update_hook: hook(
    "update_hook",
    "?SCRIPT?",
    "update_hook",
    ["v(pippj)", 0],
    (connection, script, action: number, schema: number, table: number, row: bigint) => {
      const names = [schema, table].map((name) => connection.heap.readString(name));
      callScript(connection, script, ACTIONS[action], ...names, integer(row));
    },
  ),
  wal_hook: scriptMethod("wal_hook", "?SCRIPT?", watchLogs),
};
