import initdbUrl from "@electric-sql/pglite/initdb.wasm?url";
import postgresDataUrl from "@electric-sql/pglite/pglite.data?url";
import postgresUrl from "@electric-sql/pglite/pglite.wasm?url";
import { connectPostgres, connectSqlite, type SqlConnection } from "@tclts/interface-sql";
import sqliteUrl from "sql.js/dist/sql-wasm-browser.wasm?url";
import { download } from "./download.ts";
import { whileLoading } from "./page.ts";

export function openSqlite(): Promise<SqlConnection> {
  return whileLoading("SQLite", async (advance) => {
    const [{ default: initSqlJs }, [code]] = await Promise.all([
      import("sql.js"),
      download([sqliteUrl], advance),
    ]);
    const { Database } = await initSqlJs({ wasmBinary: await code.arrayBuffer() });
    return connectSqlite(new Database());
  });
}

export function openPostgres(): Promise<SqlConnection> {
  const compile = async (code: Blob) => WebAssembly.compile(await code.arrayBuffer());
  return whileLoading("PostgreSQL", async (advance) => {
    const [{ PGlite }, [server, initdb, fsBundle]] = await Promise.all([
      import("@electric-sql/pglite"),
      download([postgresUrl, initdbUrl, postgresDataUrl], advance),
    ]);
    advance();
    const [pgliteWasmModule, initdbWasmModule] = await Promise.all([server, initdb].map(compile));
    return connectPostgres(await PGlite.create({ pgliteWasmModule, initdbWasmModule, fsBundle }));
  });
}
