import { asList, asString, TclError } from "@tclts/core";

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** The words of an error's `errorCode` property, which stands for Tcl's `-errorcode`. */
export function errorCodeOf(error: unknown): string[] | undefined {
  const code: unknown = Object(error).errorCode;
  if (error instanceof TclError) return asList(error.errorCode).map(asString);
  return Array.isArray(code) ? code.map(String) : undefined;
}
