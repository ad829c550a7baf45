import { asIndex, TclError, TclList, toIndex, toList, type Value } from "@tclts/core";
import { nestedList } from "@tclts/core/internal";
import { tclError } from "../../runtime/unwinding.ts";

/** The indices that a lone argument of `lindex` or `lset` stands for: itself, or its elements. */
export function indexPath(word: Value): readonly Value[] {
  if (!(word instanceof TclList) && toIndex(word, 0) !== undefined) return [word];
  try {
    return toList(word).elements();
  } catch (thrown) {
    if (thrown instanceof TclError) return [word];
    throw thrown;
  }
}

/** The meaning of `lindex` with one index argument, which may be a list of indices. */
export function lindex(list: Value, index: Value): Value {
  // An empty list of indices leaves the value unread.
  if (typeof index === "number" || (typeof index === "string" && index.trim() !== "")) {
    const elements = toList(list).peek();
    const at = toIndex(index, elements.length - 1);
    if (at !== undefined) return at >= 0 && at < elements.length ? elements[at] : "";
  }
  return lindexPath(list, indexPath(index), 0);
}

/** The meaning of `lindex` with the indices from `first` on. */
export function lindexPath(value: Value, indices: readonly Value[], first: number): Value {
  if (first === indices.length) return value;
  let list = toList(value);
  for (let step = first; ; step++) {
    const elements = list.peek();
    const at = asIndex(indices[step], elements.length - 1);
    if (at < 0 || at >= elements.length) {
      while (++step < indices.length) asIndex(indices[step], 0);
      return "";
    }
    if (step === indices.length - 1) return elements[at];
    list = nestedList(elements, at);
  }
}

/** The list with `value` at the place that the `indices` from `first` up to `end` lead to. */
export function lset(
  current: Value,
  indices: readonly Value[],
  value: Value,
  first = 0,
  end = indices.length,
): Value {
  if (first === end) return value;
  const list = toList(current);
  const elements = list.peek();
  const { length } = elements;
  const at = asIndex(indices[first], length - 1);
  if (at < 0 || at > length) {
    throw tclError("list index out of range", "TCL", "OPERATION", "LSET", "BADINDEX");
  }
  const element =
    first + 1 === end
      ? value
      : lset(at < length ? elements[at] : "", indices, value, first + 1, end);
  return at < length ? list.with(at, element) : list.append(element);
}

/** The elements from `start` up to `end`, which are within the list. */
export function sublist(list: TclList, start: number, end: number): TclList {
  const elements = list.peek();
  const dropped = elements.length - (end - start);
  // Stacks and queues drop an element at a time from a list that is not used again.
  if (elements.length > 64 && dropped > 0 && dropped <= 4) {
    if (start === 0) return list.splice(end, dropped, []);
    if (start === dropped) return list.splice(0, dropped, []);
  }
  return new TclList(elements.slice(start, end));
}
