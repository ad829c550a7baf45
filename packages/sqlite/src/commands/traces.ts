// `trace`, `profile` and `trace_v2`, which share SQLite's one trace hook.
import { asList, integer, toInteger, type Value } from "@tclts/core";
import { type CommandTable, choose } from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { remember, scriptMethod } from "./hooks.ts";
import { callScript } from "./scripts.ts";

const EVENTS = { statement: 1, profile: 2, row: 4, close: 8 };
const EVENT_NAMES = ["statement", "profile", "row", "close"] as const;

function listen(
  connection: Connection,
  events: number,
  listener: (event: number, subject: number, detail: number) => void,
): void {
  const { api, instance } = connection;
  const callback = instance.callback("i(ippp)", 0, (...[event, , subject, detail]: number[]) => {
    listener(event, subject, detail);
  });
  connection.setCallback("trace", callback, (pointer) =>
    api.sqlite3_trace_v2(connection.pointer, events, pointer, 0),
  );
}

const nanoseconds = ({ heap }: Connection, address: number): Value =>
  integer(heap.data.getBigInt64(address, true));

/** A statement with its parameters' values, or the comment that announces a trigger. */
function expandedText({ api, heap }: Connection, statement: number, text: number): string {
  if (text !== api.sqlite3_sql(statement)) return heap.readString(text);
  const address = api.sqlite3_expanded_sql(statement);
  const expanded = heap.readString(address);
  heap.free(address);
  return expanded;
}

function installPlainTraces(connection: Connection): void {
  const { api, heap, scripts } = connection;
  const trace = scripts.get("trace");
  const profile = scripts.get("profile");
  const events =
    (trace === undefined ? 0 : EVENTS.statement) | (profile === undefined ? 0 : EVENTS.profile);
  listen(connection, events, (event, statement, detail) => {
    if (event === EVENTS.statement) {
      callScript(connection, trace ?? "", expandedText(connection, statement, detail));
    } else {
      const sql = heap.readString(api.sqlite3_sql(statement));
      callScript(connection, profile ?? "", sql, nanoseconds(connection, detail));
    }
  });
}

function traceEvents(connection: Connection, [given, mask = "statement"]: Value[]): Value {
  if (given === undefined) return connection.scripts.get("trace_v2") ?? "";
  let events = 0;
  for (const word of asList(mask)) {
    events |= Number(toInteger(word) ?? EVENTS[choose(word, EVENT_NAMES, "trace type")]);
  }
  const script = remember(connection, "trace_v2", given);
  listen(connection, script === undefined ? 0 : events, (event, subject, detail) => {
    const args: Value[] = [subject];
    if (event === EVENTS.statement) args.push(connection.heap.readString(detail));
    if (event === EVENTS.profile) args.push(nanoseconds(connection, detail));
    callScript(connection, given, ...args);
  });
  return "";
}

export const traces: CommandTable<Connection> = {
  profile: scriptMethod("profile", "?CALLBACK?", installPlainTraces),
  trace: scriptMethod("trace", "?CALLBACK?", installPlainTraces),
  trace_v2: { arity: [0, 2], usage: "?CALLBACK? ?MASK?", run: traceEvents },
};
