import { type InterfaceTest, types } from "@tclts/interface";
import { row } from "./values.ts";

const statement = { params: [types.text], optional: [row], usage: "sql ?params?" } as const;

export const methods = {
  query: { ...statement, returns: types.list(row) },
  execute: { ...statement, returns: types.integer },
  begin: {},
  commit: {},
  rollback: {},
  tables: { returns: types.list(types.text) },
  columns: { params: [types.text], usage: "table", returns: types.list(types.text) },
  close: {},
} as const;

export const options = { bytesType: "", close: false };

export type SqlTest = InterfaceTest<typeof methods, typeof options>;
