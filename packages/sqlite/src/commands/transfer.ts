// Methods that move whole databases, or fill a table from a file.
import {
  asBoolean,
  asBytes,
  asInteger,
  asString,
  TclBytes,
  TclError,
  type Value,
} from "@tclts/core";
import { budget, type CommandTable, concatBytes, type Engine } from "@tclts/interp/extension";
import { Connection } from "../database/connection.ts";
import { quoteName, select } from "../database/cursor.ts";
import { optional } from "../files/errors.ts";
import { Open, Result } from "../wasm/api.ts";
import { decodeText } from "../wasm/text.ts";
import { begin } from "./queries.ts";

const PAGES_AT_ONCE = 100;
const CONFLICT_ALGORITHMS = ["rollback", "abort", "fail", "ignore", "replace"];
const Deserialize = { freeOnClose: 1, resizeable: 2, readOnly: 4 };
const SIZE_LIMIT = 36;

/** A script's file name with `~` expanded. */
export function expandHome(engine: Engine, name: Value): string {
  if (!asString(name).startsWith("~")) return asString(name);
  return asString(engine.now(() => engine.invoke(["::file", "nativename", name])) as Value);
}

function copyPages(from: Connection, source: string, to: Connection, target: string): void {
  const { api, heap } = from;
  const backup = heap.withString(target, (toName) =>
    heap.withString(source, (name) =>
      api.sqlite3_backup_init(to.pointer, toName, from.pointer, name),
    ),
  );
  if (backup === 0) throw new TclError(to.message);
  let result: number = Result.ok;
  try {
    while (result === Result.ok) {
      budget.spend(PAGES_AT_ONCE * 10);
      result = api.sqlite3_backup_step(backup, PAGES_AT_ONCE);
    }
  } finally {
    api.sqlite3_backup_finish(backup);
  }
  from.instance.rethrow();
  if (result !== Result.done) throw new TclError(heap.readString(api.sqlite3_errstr(result)));
}

/** Puts words before the message of SQLite's error. */
function explained<Result>({ engine }: Connection, prefix: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw new TclError(`${prefix}: ${engine.caught(thrown).message}`);
  }
}

function transfer(connection: Connection, args: Value[], verb: "backup" | "restore"): Value {
  const schema = args.length > 1 ? asString(args[0]) : "main";
  const name = expandHome(connection.engine, args[args.length - 1]);
  const [role, flags] =
    verb === "backup" ? ["target", Open.readWrite | Open.create] : ["source", Open.readOnly];
  const open = () => new Connection(connection.library, name, flags);
  const other = explained(connection, `cannot open ${role} database`, open);
  try {
    explained(connection, `${verb} failed`, () =>
      verb === "backup"
        ? copyPages(connection, schema, other, "main")
        : copyPages(other, "main", connection, schema),
    );
    return "";
  } finally {
    other.close();
  }
}

function serialize({ api, heap, pointer }: Connection, [schema = "main"]: Value[]): Value {
  const out = heap.allocate(8);
  const data = heap.withString(asString(schema), (name) =>
    api.sqlite3_serialize(pointer, name, out, 0),
  );
  try {
    const size = data === 0 ? 0 : heap.readInt(out);
    budget.checkSize(size);
    budget.allocate(size);
    return new TclBytes(heap.bytes.slice(data, data + size));
  } finally {
    heap.free(data);
    heap.free(out);
  }
}

function deserialize(connection: Connection, args: Value[]): Value {
  const { api, heap, pointer } = connection;
  let schema = "main";
  let isReadOnly = false;
  let maxSize = 0n;
  for (let at = 0; at < args.length - 1; at++) {
    const word = asString(args[at]);
    const isLast = at === args.length - 2;
    if (word === "-maxsize" && !isLast) maxSize = BigInt(asInteger(args[++at]));
    else if (word === "-readonly" && !isLast) isReadOnly = asBoolean(args[++at]);
    else if (isLast && !word.startsWith("-")) schema = word;
    else throw new TclError(`unknown option: ${word}`);
  }
  const bytes = asBytes(args[args.length - 1]);
  const size = BigInt(bytes.length);
  const flags = Deserialize.freeOnClose | Deserialize[isReadOnly ? "readOnly" : "resizeable"];
  heap.withString(schema, (name) => {
    const data = heap.allocate(bytes.length);
    heap.bytes.set(bytes, data);
    if (api.sqlite3_deserialize(pointer, name, data, size, size, flags) !== Result.ok) {
      throw new TclError("unable to set MEMDB content");
    }
    if (maxSize <= 0n) return;
    heap.data.setBigInt64(heap.out, maxSize, true);
    api.sqlite3_file_control(pointer, name, SIZE_LIMIT, heap.out);
  });
  return "";
}

function readLines({ files }: Engine, path: string): string[] {
  const file = files.open(path, { read: true });
  try {
    const chunks: Uint8Array[] = [];
    for (let total = 0; chunks.at(-1)?.length !== 0; ) {
      const chunk = new Uint8Array(65536);
      total += chunk.length;
      budget.checkSize(total - chunk.length);
      budget.spend(chunk.length / 64);
      chunks.push(chunk.subarray(0, file.read(chunk)));
    }
    const bytes = concatBytes(chunks);
    const lines = decodeText(bytes, 0, bytes.length).split("\n");
    return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  } finally {
    file.close();
  }
}

function copy(connection: Connection, args: Value[]): Value {
  const [conflict, table, file, separator = "\t", nullText = ""] = args.map(asString);
  if (separator === "") throw new TclError("Error: non-null separator required for copy");
  if (!CONFLICT_ALGORITHMS.includes(conflict)) {
    throw new TclError(
      `Error: "${conflict}", conflict-algorithm must be one of: rollback, abort, fail, ignore, or replace`,
    );
  }
  const count = explained(connection, "Error", () => {
    const batch = connection.take(`SELECT * FROM ${quoteName(table)}`);
    try {
      return batch.next()?.columns.length ?? 0;
    } finally {
      batch.dispose();
    }
  });
  const lines = optional(() => readLines(connection.engine, expandHome(connection.engine, file)));
  if (!lines) throw new TclError(`Error: cannot open file: ${file}`);
  const places = Array.from({ length: count }, (_, at) => `:${at + 1}`);
  const insert = `INSERT OR ${conflict} INTO ${quoteName(table)} VALUES (${places})`;
  const { keep, undo } = begin(connection);
  let done = 0;
  try {
    for (const line of lines) {
      const fields = line
        .split(separator)
        .map((field) => (field && field !== nullText ? field : undefined));
      if (fields.length !== count) {
        throw new TclError(`expected ${count} columns of data but found ${fields.length}`);
      }
      select(connection, insert, ...fields);
      done++;
    }
    connection.execute(keep);
    return done;
  } catch (thrown) {
    connection.attempt(undo);
    const { message } = connection.engine.caught(thrown);
    throw new TclError(`Error: ${message}, failed while processing line: ${done + 1}`);
  }
}

export const transfers: CommandTable<Connection> = {
  backup: {
    arity: [1, 2],
    usage: "?DATABASE? FILENAME",
    run: (connection, args) => transfer(connection, args, "backup"),
  },
  copy: {
    arity: [3, 5],
    usage: "CONFLICT-ALGORITHM TABLE FILENAME ?SEPARATOR? ?NULLINDICATOR?",
    run: copy,
  },
  deserialize: { arity: [1, Infinity], usage: "?DATABASE? VALUE", run: deserialize },
  restore: {
    arity: [1, 2],
    usage: "?DATABASE? FILENAME",
    run: (connection, args) => transfer(connection, args, "restore"),
  },
  serialize: { arity: [0, 1], usage: "?DATABASE?", run: serialize },
};
