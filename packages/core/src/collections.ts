import { TclDict } from "./dict.ts";
import { TclError } from "./error.ts";
import { asKey } from "./key.ts";
import { TclList } from "./list.ts";
import { parseList } from "./quoting.ts";
import { TextCache } from "./text-cache.ts";
import { asString, TclText, type Value } from "./value.ts";

/** Shorter text is parsed about as quickly as it is looked up. */
const CACHED_LENGTH = 24;

// Parsing is a pure function and its results are immutable, so sharing them is unobservable.
const parsedLists = new TextCache<TclList>();
const EMPTY = new TclList([]);

/** Reads a value as a list. The result has the same text. */
export function toList(value: Value): TclList {
  return value instanceof TclList ? value : readList(value, "list");
}

/** The elements of a value read as a list. */
export function asList(value: Value): readonly Value[] {
  return toList(value).elements();
}

/** Integers become numbers, or text that keeps its number, since a string is parsed at each use. */
function parsed(text: string, noun: "list" | "dict"): TclList {
  const elements: Value[] = parseList(text, noun);
  for (let index = 0; index < elements.length; index++) {
    const key = asKey(elements[index]);
    elements[index] =
      typeof key === "string" && key[1] === "x" && key[0] === "0" ? new TclText(key) : key;
  }
  return new TclList(elements, text);
}

function readList(value: Value, noun: "list" | "dict"): TclList {
  if (typeof value === "string") {
    if (value === "") return EMPTY;
    if (value.length < CACHED_LENGTH) return parsed(value, noun);
    return parsedLists.get(value) ?? parsedLists.set(value, parsed(value, noun));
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
