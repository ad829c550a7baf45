import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { body } from "./client/body.ts";
import { connections } from "./client/connections.ts";
import { request } from "./client/request.ts";
import { response } from "./client/response.ts";
import { settings } from "./client/settings.ts";
import { text } from "./client/text.ts";
import { tokens } from "./client/tokens.ts";
import { type Fetch, FetchStream } from "./fetch-stream.ts";

const SCRIPT = [settings, text, request, tokens, connections, response, body].join("");

/** Gives an interpreter the `http` package, which reaches only what its `socket` command can. */
export default function installHttp(tcl: Interp): void {
  tcl.call("package", "provide", "http", "2.9.8");
  tcl.call("apply", ["", SCRIPT]);
}

/**
 * Sends the interpreter's `http:` and `https:` requests through a function instead of sockets. That
 * grants scripts all that the function will fetch. It refuses a request by throwing.
 *
 * @example
 * allowFetch(tcl, (url, init) => {
 *   if (new URL(url).origin !== location.origin) throw new Error("not allowed");
 *   return fetch(url, init);
 * });
 */
export function allowFetch(
  tcl: Interp,
  fetch: (url: string, init: RequestInit) => Promise<Response>,
): void {
  tcl.eval("namespace eval ::http {}");
  tcl.define("::http::Fetch", (scheme, ...words) => openFetch(tcl, fetch, scheme, words));
}

/** @param words - As for `socket`. */
function openFetch(tcl: Interp, fetch: Fetch, scheme: string, words: string[]): string {
  const engine = engineOf(tcl);
  const [host, port] = words.slice(-2);
  const { origin } = new URL(`${scheme}://${host.includes(":") ? `[${host}]` : host}:${port}`);
  const channel: string = engine.openChannel(
    new FetchStream(fetch, origin, (reason) => {
      engine.setVar(`::http::registeredErrors(${channel})`, reason);
    }),
  );
  return channel;
}
