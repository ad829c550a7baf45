import { asString, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  choose,
  type Outcome,
  wrongArgs,
} from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { blobs } from "./blobs.ts";
import { functions } from "./functions.ts";
import { hooks } from "./hooks.ts";
import { queries } from "./queries.ts";
import { settings } from "./settings.ts";
import { traces } from "./traces.ts";
import { transfers } from "./transfer.ts";

const TABLE: CommandTable<Connection> = {
  ...queries,
  ...functions,
  ...hooks,
  ...traces,
  ...settings,
  ...transfers,
  ...blobs,
};
const METHODS = new Map(Object.entries(TABLE));
const NAMES = [...METHODS.keys(), "close"].sort();

/** Makes a command that stands for a connection. Deleting it closes the database. */
export function defineDatabaseCommand(name: string, connection: Connection): void {
  function run(_: Connection, args: Value[], word: Value): Outcome {
    const given = asString(args[0]);
    const key = METHODS.has(given) ? given : choose(given, NAMES);
    const method = METHODS.get(key);
    if (method?.run === undefined) {
      command.delete();
      connection.instance.rethrow();
      return "";
    }
    const invoked = `${asString(word)} ${key}`;
    const count = args.length - 1;
    if (count < method.arity[0] || count > method.arity[1]) throw wrongArgs(invoked, method.usage);
    connection.retain();
    try {
      return method.run(connection, args.slice(1), invoked);
    } finally {
      connection.release();
      connection.instance.rethrow();
    }
  }
  const spec: CommandSpec<Connection> = { arity: [1, Infinity], usage: "SUBCOMMAND ...", run };
  const command = connection.engine.define(name, spec, connection, () => connection.close());
}
