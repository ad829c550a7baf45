import { sqlInterface } from "@tclts/interface-sql";
import { stackInterface } from "@tclts/interface-stack";

/** The interfaces that can be browsed, and the objects that the worker can test against each. */
export const catalog = [
  {
    definition: sqlInterface,
    summary: "One contract for database connections",
    implementations: [
      { id: "sqlite", title: "SQLite", summary: "sql.js, a download of 1 MB" },
      { id: "postgres", title: "PostgreSQL", summary: "PGlite, a download of 17 MB" },
    ],
  },
  {
    definition: stackInterface,
    summary: "A small interface to copy from",
    implementations: [
      { id: "array-stack", title: "TypeScript stack", summary: "An object around an array" },
      { id: "tcl-stack", title: "Tcl stack", summary: "A TclOO class around a list" },
      {
        id: "faulty-stack",
        title: "Faulty stack",
        summary: "Pushes in the wrong order, on purpose",
      },
    ],
  },
] as const;

export type CatalogEntry = (typeof catalog)[number];
export type Implementation = CatalogEntry["implementations"][number];
export type ImplementationId = Implementation["id"];
