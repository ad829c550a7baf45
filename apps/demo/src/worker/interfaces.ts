import type { Registry } from "@tclts/interface";
import { exposeObject, installInterfaces } from "@tclts/interface/tcl";
import { sqlInterface } from "@tclts/interface-sql";
import { stackInterface } from "@tclts/interface-stack";
import { type Interp, TclError } from "@tclts/interp";
import { openPostgres, openSqlite } from "./databases.ts";

export function installDemoInterfaces(tcl: Interp): Registry<object | string> {
  return installInterfaces(tcl, stackInterface, sqlInterface);
}

/** `database engine name` makes the command `name`, a connection to an empty database. */
export function installDatabaseCommand(tcl: Interp): void {
  tcl.define("database", async (...words) => {
    if (words.length !== 2) throw new TclError('wrong # args: should be "database engine name"');
    const [engine, name] = words;
    if (engine !== "sqlite" && engine !== "postgres") {
      throw new TclError(`bad engine "${engine}": must be postgres or sqlite`);
    }
    exposeObject(tcl, name, await (engine === "sqlite" ? openSqlite() : openPostgres()));
    return name;
  });
}
