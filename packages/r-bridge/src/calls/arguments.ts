import type { Callback } from "../callbacks/callback.ts";
import { isPlainObject } from "../values/checks.ts";
import type { Datum } from "../values/writing.ts";

/** R's `tag = value` pairs. `null` gives the bare flag, and `undefined` leaves the tag out. */
export type Tagged = { readonly [tag: string]: Datum | Callback | null | undefined };

/** One argument of a command. `null`, like R's `NULL`, adds no word. */
export type Argument = Datum | Callback | Tagged | null;

/** One untagged argument or one pair. */
export interface Item {
  readonly tag?: string;
  readonly value: unknown;
  /** What errors call it. */
  readonly label: string;
}

/** @param supplied - How many arguments a wrapper has added to its caller's, at the front. */
export function itemsOf(args: readonly unknown[], supplied = 0): Item[] {
  return args.flatMap((value, index): Item[] => {
    if (!isPlainObject(value)) return [{ value, label: `argument ${index + 1 - supplied}` }];
    return Object.entries(value)
      .filter(([, given]) => given !== undefined)
      .map(([tag, given]) => ({ tag, value: given, label: `argument "${tag}"` }));
  });
}
