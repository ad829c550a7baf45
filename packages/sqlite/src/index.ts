import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { defineSqlite3 } from "./commands/sqlite3.ts";
import { libraryOf } from "./database/library.ts";
import { installDriver, installTdbc } from "./tdbc/install.ts";

export { type Database, openDatabase } from "./javascript.ts";

const TDBC_VERSION = "1.1.5";

/**
 * Loads SQLite, after which scripts can require `sqlite3`, `tdbc` and `tdbc::sqlite3` without waiting.
 *
 * @param required - The one package to install now, as whoever reads the `tclts` field passes it.
 * @example
 * await installSqlite(tcl);
 * tcl.eval("package require sqlite3; sqlite3 db :memory:");
 */
export default async function installSqlite(
  tcl: Interp,
  required?: { name: string },
): Promise<void> {
  if (required?.name === "tdbc") return installTdbc(tcl);
  const library = await libraryOf(engineOf(tcl));
  if (required?.name === "tdbc::sqlite3") {
    await tcl.evalAsync("package require sqlite3; package require tdbc");
    return installDriver(tcl, library);
  }
  defineSqlite3(library);
  if (required) return;
  const { api, heap } = library.instance;
  tcl.provide("sqlite3", heap.readString(api.sqlite3_libversion()), () => {});
  tcl.provide("tdbc", TDBC_VERSION, installTdbc);
  tcl.provide("tdbc::sqlite3", TDBC_VERSION, () => {
    tcl.eval("package require sqlite3; package require tdbc");
    installDriver(tcl, library);
  });
}
