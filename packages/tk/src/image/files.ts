// Images reach files through Tcl's channel commands, so that they work with any host.
import { asBytes, TclBytes, type Value } from "@tclts/core";
import { Jump, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";

function* call(app: Application, ...words: Value[]): Task<Value> {
  const result = yield app.invoke(...words);
  return result instanceof Jump ? result.value : result;
}

function open(app: Application, path: string, access: string): Task<Value> {
  // `open` would run a name that starts with a bar as a command.
  return call(app, "::open", path.startsWith("|") ? `./${path}` : path, access);
}

export function* readFile(app: Application, path: string): Task<Uint8Array> {
  const channel = yield* open(app, path, "rb");
  try {
    return asBytes(yield* call(app, "::read", channel));
  } finally {
    yield* call(app, "::close", channel);
  }
}

export function* writeFile(app: Application, path: string, bytes: Uint8Array): Task<void> {
  const channel = yield* open(app, path, "wb");
  try {
    yield* call(app, "::puts", "-nonewline", channel, new TclBytes(bytes));
  } finally {
    yield* call(app, "::close", channel);
  }
}

export function refuseIfSafe(app: Application, what: string): void {
  if (Number(app.call("::interp", "issafe")) === 1)
    throw tclError(`can't ${what} in a safe interpreter`, "TK", "SAFE", "IMAGE_FILE");
}
