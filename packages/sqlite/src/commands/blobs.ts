// `incrblob`. This build has no `sqlite3_blob_open`, so a channel works on a copy of the value.
import { asBytes, asInt, asInteger, asString, TclBytes, TclError, type Value } from "@tclts/core";
import { type CommandTable, subcommands, wrongArgs } from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { quoteName, select } from "../database/cursor.ts";
import { attempt } from "./scripts.ts";

const USAGE = "?-readonly? ?DB? TABLE COLUMN ROWID";

/** A blob that a channel is open on. */
class OpenBlob {
  position = 0;
  isChanged = false;
  channel: Value = "";
  onClose: (() => void) | undefined;
  readonly bytes: Uint8Array;
  private readonly table: string;
  private readonly column: string;

  constructor(
    private readonly connection: Connection,
    [schema, table, column]: string[],
    private readonly row: Value,
  ) {
    this.table = `${quoteName(schema)}.${quoteName(table)}`;
    this.column = quoteName(column);
    const names = select(connection, "SELECT name FROM pragma_table_xinfo(:1, :2)", table, schema);
    if (names.length === 0) throw new TclError(`no such table: ${schema}.${table}`);
    if (!names.some(([name]) => String(name).toLowerCase() === column.toLowerCase())) {
      throw new TclError(`no such column: "${column}"`);
    }
    const fields = `typeof(${this.column}), CAST(${this.column} AS BLOB)`;
    const [found] = select(
      connection,
      `SELECT ${fields} FROM ${this.table} WHERE _rowid_ = :1`,
      row,
    );
    if (!found) throw new TclError(`no such rowid: ${row}`);
    const [type, content = ""] = found;
    if (type !== "blob" && type !== "text") throw new TclError(`cannot open value of type ${type}`);
    this.bytes = asBytes(content);
  }

  store(): void {
    if (!this.isChanged) return;
    this.isChanged = false;
    const { table, column } = this;
    const value = `iif(typeof(${column}) = 'text', CAST(:1 AS TEXT), :1)`;
    const update = `UPDATE ${table} SET ${column} = ${value} WHERE _rowid_ = :2`;
    try {
      select(this.connection, update, new TclBytes(this.bytes), this.row);
    } catch (thrown) {
      // The channel's `close` then tries again, and reports the failure.
      this.isChanged = true;
      throw thrown;
    }
  }

  /** Closes the channel, because the database is closing. */
  close(): void {
    const { engine } = this.connection;
    attempt(this.connection, () => engine.invoke(["::chan", "close", this.channel]));
  }

  finalize(): void {
    this.connection.blobs.delete(this);
    this.onClose?.();
    this.store();
  }
}

const handler = (run: (blob: OpenBlob, args: Value[]) => Value) => ({
  arity: [1, 3] as const,
  usage: "channel ?arg ...?",
  run,
});

/** The methods of a reflected channel. */
const driver = subcommands<OpenBlob>({
  initialize: handler(() => "initialize finalize watch read write seek"),
  finalize: handler((blob) => {
    blob.finalize();
    return "";
  }),
  watch: handler(() => ""),
  read: handler((blob, [, count]) => {
    const bytes = blob.bytes.slice(blob.position, blob.position + asInt(count));
    blob.position += bytes.length;
    return new TclBytes(bytes);
  }),
  write: handler((blob, [, data]) => {
    const bytes = asBytes(data);
    if (blob.position + bytes.length > blob.bytes.length) throw new TclError("invalid argument");
    blob.bytes.set(bytes, blob.position);
    blob.position += bytes.length;
    blob.isChanged = true;
    return bytes.length;
  }),
  seek: handler((blob, [, offset, base]) => {
    const origins: Record<string, number> = { current: blob.position, end: blob.bytes.length };
    const position = (origins[asString(base)] ?? 0) + asInt(offset);
    if (position < 0) throw new TclError("invalid argument");
    blob.position = position;
    return position;
  }),
});

function openBlob(connection: Connection, args: Value[], name: Value): Value {
  const { engine } = connection;
  const isReadOnly = asString(args[0]) === "-readonly";
  const place = args.slice(Number(isReadOnly), -1).map(asString);
  if (place.length === 2) place.unshift("main");
  if (place.length !== 3) throw wrongArgs(name, USAGE);
  const blob = new OpenBlob(connection, place, asInteger(args[args.length - 1]));
  let serial = 1;
  while (engine.hasCommand(`::tcl::sqlite3::blob${serial}`)) serial++;
  const command = `::tcl::sqlite3::blob${serial}`;
  const handle = engine.define(command, driver, blob);
  const release = engine.chargeMemory(blob.bytes);
  blob.onClose = () => {
    handle.delete();
    release();
  };
  const mode = isReadOnly ? "read" : "read write";
  blob.channel = engine.now(() => engine.invoke(["::chan", "create", mode, command])) as Value;
  connection.blobs.add(blob);
  return blob.channel;
}

export const blobs: CommandTable<Connection> = {
  incrblob: { arity: [3, 5], usage: USAGE, run: openBlob },
};
