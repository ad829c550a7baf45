import { TclError } from "@tclts/core";

/** An error in the format string of `format` or `scan`. */
export function formatError(message: string, code: string): TclError {
  return new TclError(message, `TCL FORMAT ${code}`);
}

export function mixedSpecifiers(): TclError {
  return formatError('cannot mix "%" and "%n$" conversion specifiers', "MIXEDSPECTYPES");
}

export function positionOutOfRange(): TclError {
  return formatError('"%n$" argument index out of range', "INDEXRANGE");
}
