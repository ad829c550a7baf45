import { asDict, asString, TclDict, TclError, type Value } from "@tclts/core";
import { nestedDict } from "@tclts/core/internal";
import { tclError } from "../../runtime/unwinding.ts";

// Each function follows the `keys` from `first` up to `end` through nested dictionaries.

export function unknownKey(key: Value): TclError {
  return tclError(`key "${asString(key)}" not known in dictionary`, "TCL", "LOOKUP", "DICT", key);
}

/** The meaning of `dict get` with at least one key. */
export function dictGet(value: Value, keys: readonly Value[], first = 0, end = keys.length): Value {
  let dict = asDict(value);
  for (let step = first; step < end - 1; step++) {
    const inner = nestedDict(dict, keys[step]);
    if (inner === undefined) throw unknownKey(keys[step]);
    dict = inner;
  }
  const found = dict.get(keys[end - 1]);
  if (found === undefined) throw unknownKey(keys[end - 1]);
  return found;
}

/** The meaning of `dict exists`, for which a value that is no dictionary has no keys. */
export function dictExists(
  value: Value,
  keys: readonly Value[],
  first = 0,
  end = keys.length,
): boolean {
  try {
    let dict: TclDict | undefined = asDict(value);
    for (let step = first; dict !== undefined && step < end - 1; step++)
      dict = nestedDict(dict, keys[step]);
    return dict !== undefined && dict.get(keys[end - 1]) !== undefined;
  } catch (thrown) {
    if (thrown instanceof TclError) return false;
    throw thrown;
  }
}

/** The dictionary, or an empty one for a variable or key that has no value. */
export function dictOrEmpty(value: Value | undefined): TclDict {
  return value === undefined ? TclDict.of() : asDict(value);
}

/** The meaning of `dict set`. */
export function dictSet(
  current: Value | undefined,
  keys: readonly Value[],
  value: Value,
  first = 0,
  end = keys.length,
): TclDict {
  const dict = dictOrEmpty(current);
  const key = keys[first];
  return dict.with(
    key,
    first + 1 === end ? value : dictSet(dict.get(key), keys, value, first + 1, end),
  );
}

/** The meaning of `dict unset`. */
export function dictUnset(current: Value | undefined, keys: readonly Value[], first = 0): TclDict {
  const dict = dictOrEmpty(current);
  const key = keys[first];
  if (first + 1 === keys.length) return dict.without(key);
  const inner = dict.get(key);
  if (inner === undefined) throw unknownKey(key);
  return dict.with(key, dictUnset(inner, keys, first + 1));
}
