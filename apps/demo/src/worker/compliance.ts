import type { Report } from "@tclts/interface";
import { createStack } from "@tclts/interface-stack";
import type { Interp } from "@tclts/interp";
import type { ImplementationId } from "../interfaces/catalog.ts";
import stacks from "../interfaces/stacks.tcl?raw";
import { openPostgres, openSqlite } from "./databases.ts";
import { installDemoInterfaces } from "./interfaces.ts";

export async function testCompliance(tcl: Interp, id: ImplementationId): Promise<Report> {
  const registry = installDemoInterfaces(tcl);
  const testTclStack = (className: string): Promise<Report> => {
    tcl.eval(stacks);
    return registry.test("stack", String(tcl.call(className, "new")));
  };
  switch (id) {
    case "sqlite":
      return registry.test("sql", await openSqlite());
    case "postgres":
      return registry.test("sql", await openPostgres());
    case "array-stack":
      return registry.test("stack", createStack());
    case "tcl-stack":
      return testTclStack("Stack");
    case "faulty-stack":
      return testTclStack("BackwardStack");
  }
}
