import { TclError } from "./error.ts";
import { formatList } from "./quoting.ts";
import type { TclObject, Value } from "./value.ts";

/** The text of a list takes space in proportion to the square of its depth. */
const MAX_DEPTH = 10_000;
/** How many levels are formatted on JavaScript's stack at a time. */
const STRIDE = 200;

/** Asks the outermost list to format this one first. */
class TooDeep {
  constructor(readonly value: TclObject) {}
}

let depth = 0;

/** The text of a list or dictionary whose elements may be such too, to any reasonable depth. */
export function formatNested(value: TclObject, elements: readonly Value[]): string {
  if (depth === STRIDE) throw new TooDeep(value);
  depth++;
  try {
    return depth === 1 ? formatOutermost(elements) : formatList(elements);
  } finally {
    depth--;
  }
}

function formatOutermost(elements: readonly Value[]): string {
  const pending: TclObject[] = [];
  for (;;) {
    try {
      for (; pending.length > 0; pending.pop()) pending[pending.length - 1].toString();
      return formatList(elements);
    } catch (thrown) {
      if (!(thrown instanceof TooDeep)) throw thrown;
      if (pending.push(thrown.value) * STRIDE > MAX_DEPTH) {
        throw new TclError("list nested too deeply", "TCL LIMIT STACK");
      }
    }
  }
}
