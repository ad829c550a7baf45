import { budget, hasBudget, spendOnBytes } from "./budget.ts";
import { TclDict } from "./dict.ts";
import { TclError } from "./error.ts";
import { asKey } from "./key.ts";
import { TclList } from "./list.ts";
import { parseList } from "./quoting.ts";
import { TextCache } from "./text-cache.ts";
import { asString, type Value } from "./value.ts";

/** Shorter text is parsed about as quickly as it is hashed, so it gets a slot by three characters. */
const CACHED_LENGTH = 24;

// Parsing is a pure function and its results are immutable, so sharing them is unobservable.
const parsedLists = new TextCache<TclList>();
const shortLists = new Array<TclList | undefined>(256);
const EMPTY = new TclList([]);

/** Reads a value as a list. The result has the same text. */
export function toList(value: Value): TclList {
  return value instanceof TclList ? value : readList(value, "list");
}

/** The elements of a value read as a list. */
export function asList(value: Value): readonly Value[] {
  const elements = toList(value).elements();
  if (hasBudget()) spendOnElements(elements);
  return elements;
}

/** Counts a pass over each element. They may share one long text, so that can far outgrow a list. */
export function spendOnElements(elements: readonly Value[]): void {
  let length = 0;
  for (const element of elements) {
    if (element instanceof TclList) length += element.length;
    else if (element instanceof TclDict) length += element.size;
    else if (typeof element === "string" || typeof element === "object")
      length += asString(element).length;
  }
  budget.spend((length + elements.length) / 64);
}

/** Integers become numbers at once, since a string would be parsed again at each use. */
function parsed(text: string, noun: "list" | "dict"): TclList {
  const elements: Value[] = parseList(text, noun);
  budget.spend(text.length / 64);
  spendOnBytes(elements.length * 16);
  for (let index = 0; index < elements.length; index++) elements[index] = asKey(elements[index]);
  return new TclList(elements, text);
}

function readList(value: Value, noun: "list" | "dict"): TclList {
  if (typeof value === "string") {
    if (value === "") return EMPTY;
    const { length } = value;
    if (length >= CACHED_LENGTH)
      return parsedLists.get(value) ?? parsedLists.set(value, parsed(value, noun));
    const slot =
      (value.charCodeAt(0) * 31 +
        value.charCodeAt(length >> 1) * 7 +
        value.charCodeAt(length - 1)) &
      255;
    if (shortLists[slot]?.toString() !== value) shortLists[slot] = parsed(value, noun);
    return shortLists[slot] as TclList;
  }
  if (typeof value !== "object") return new TclList([value]);
  if (value.form instanceof TclList) return value.form;
  const list =
    value instanceof TclDict ? new TclList(value.pairs()) : parsed(asString(value), noun);
  value.form = list;
  return list;
}

/** Reads a value as a dictionary. The result's text is canonical, so may differ from the value's. */
export function asDict(value: Value): TclDict {
  return value instanceof TclDict ? value : readDict(value);
}

function readDict(value: Value): TclDict {
  const list = value instanceof TclList ? value : readList(value, "dict");
  if (list.form instanceof TclDict) return list.form;
  if (list.length % 2 !== 0) {
    throw new TclError("missing value to go with key", "TCL VALUE DICTIONARY");
  }
  const dict = TclDict.of(list.peek());
  if (list !== EMPTY) list.form = dict;
  return dict;
}

// A string inside a list or dictionary cannot remember its parse, so these swap it for a list with
// the same text, which no script can tell apart.

/** Reads one of a list's elements as a list. */
export function nestedList(elements: readonly Value[], index: number): TclList {
  const element = elements[index];
  const list = toList(element);
  if (typeof element === "string") (elements as Value[])[index] = list;
  return list;
}

/** Reads the value of a key, if there is one, as a dictionary. */
export function nestedDict(dict: TclDict, key: Value): TclDict | undefined {
  const value = dict.get(key);
  if (typeof value !== "string") return value === undefined ? undefined : asDict(value);
  const list = readList(value, "dict");
  dict.restate(key, list);
  return readDict(list);
}
