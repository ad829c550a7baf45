import { asBoolean, asString, TclError, type Value } from "@tclts/core";
import { type CommandSpec, wrongArgs } from "@tclts/interp/extension";
import { Connection } from "../database/connection.ts";
import type { Library } from "../database/library.ts";
import { Open } from "../wasm/api.ts";
import { defineDatabaseCommand } from "./database-command.ts";
import { expandHome } from "./transfer.ts";

const USAGE =
  "HANDLE ?FILENAME? ?-vfs VFSNAME? ?-readonly BOOLEAN? ?-create BOOLEAN? ?-nofollow BOOLEAN? " +
  "?-nomutex BOOLEAN? ?-fullmutex BOOLEAN? ?-uri BOOLEAN?";

/** A connection has one thread, so the two about mutexes change nothing. */
const SWITCHES = {
  "-readonly": false,
  "-create": true,
  "-nofollow": false,
  "-uri": false,
  "-translatefilename": true,
  "-nomutex": false,
  "-fullmutex": false,
};

function describe({ instance: { api, heap } }: Library, option: string): Value | undefined {
  if (option === "-version") return heap.readString(api.sqlite3_libversion());
  if (option === "-sourceid") return heap.readString(api.sqlite3_sourceid());
  return option === "-has-codec" ? 0 : undefined;
}

/** Opens a database, given the words that follow the name of its command. */
export function connect(library: Library, words: Value[], name: Value = "sqlite3"): Connection {
  const switches = { ...SWITCHES };
  let file: string | undefined;
  let vfs: string | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = asString(words[at]);
    const isOption = word.startsWith("-");
    if (isOption ? ++at === words.length : file !== undefined) throw wrongArgs(name, USAGE);
    if (!isOption) file = word;
    else if (word === "-vfs") vfs = asString(words[at]);
    else if (word in switches) switches[word as keyof typeof switches] = asBoolean(words[at]);
    else if (word !== "-key") throw new TclError(`unknown option: ${word}`);
    else if (asString(words[at]) !== "") {
      throw new TclError("this build of SQLite cannot encrypt a database");
    }
  }
  const writing = Open.readWrite | (switches["-create"] ? Open.create : 0);
  const flags =
    (switches["-readonly"] ? Open.readOnly : writing) |
    (switches["-nofollow"] ? Open.noFollow : 0) |
    (switches["-uri"] ? Open.uri : 0);
  const path = switches["-translatefilename"] ? expandHome(library.engine, file ?? "") : file;
  return new Connection(library, path ?? "", flags, vfs);
}

const sqlite3: CommandSpec<Library> = {
  arity: [1, Infinity],
  usage: USAGE,
  run(library, [first, ...words], name) {
    const handle = asString(first);
    if (words.length === 0 && handle.startsWith("-")) {
      const fact = describe(library, handle);
      if (fact === undefined) throw wrongArgs(name, USAGE);
      return fact;
    }
    defineDatabaseCommand(handle, connect(library, words, name));
    return "";
  },
};

export function defineSqlite3(library: Library): void {
  for (const name of ["::sqlite3", "::sqlite"]) library.engine.define(name, sqlite3, library);
}
