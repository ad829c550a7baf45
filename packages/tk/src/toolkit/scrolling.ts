// What the `xview` and `yview` subcommands and their scroll commands share.
import { asDouble, asInt, asString, double, TclList, type Value } from "@tclts/core";
import { addErrorInfo, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";

export interface ScrollRequest {
  by: "moveto" | "units" | "pages";
  /** A fraction for `moveto`, or else a count. */
  amount: number;
}

/** Reads `moveto fraction` or `scroll number what`. `name` is the handler's third argument. */
export function parseScroll(args: readonly Value[], name: Value): ScrollRequest {
  const abbreviates = (word: Value, full: string): boolean =>
    asString(word) !== "" && full.startsWith(asString(word));
  if (abbreviates(args[0], "moveto")) {
    if (args.length !== 2) throw wrongArgs(name, "moveto fraction");
    return { by: "moveto", amount: asDouble(args[1]) };
  }
  if (!abbreviates(args[0], "scroll")) {
    const message = `unknown option "${asString(args[0])}": must be moveto or scroll`;
    throw tclError(message, "TCL", "LOOKUP", "INDEX", "option", args[0]);
  }
  if (args.length !== 3) throw wrongArgs(name, "scroll number units|pages");
  const amount = asInt(args[1]);
  if (abbreviates(args[2], "pages")) return { by: "pages", amount };
  if (abbreviates(args[2], "units")) return { by: "units", amount };
  const message = `bad argument "${asString(args[2])}": must be units or pages`;
  throw tclError(message, "TK", "VALUE", "SCROLL_UNITS");
}

/** The pair of fractions that `xview` gives. */
export function viewFractions(first: number, last: number): TclList {
  return new TclList([double(first), double(last)]);
}

/**
 * Runs a scroll command, if there is one, and hands its errors to `bgerror`.
 *
 * @param context - The line for the error trace: `(vertical scrolling command executed by listbox)`.
 */
export function* runScrollCommand(
  { engine }: Application,
  command: Value,
  first: number,
  last: number,
  context: string,
): Task<void> {
  if (asString(command) === "") return;
  try {
    yield engine.evaluateGlobal(`${asString(command)} ${viewFractions(first, last)}`);
  } catch (thrown) {
    engine.backgroundError(addErrorInfo(engine.caught(thrown), context));
  }
}
