const isCollection = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) ||
  value instanceof Map ||
  value instanceof Set ||
  value instanceof Uint8Array;

const kindOf = (value: object): string => Object.prototype.toString.call(value);

/** Whether two values have the same content. The order of an object's keys does not matter. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (kindOf(a) !== kindOf(b)) return false;
  if (a instanceof Date || a instanceof RegExp || a instanceof Error) {
    return String(a.valueOf()) === String(b.valueOf());
  }
  if (isCollection(a) && isCollection(b)) {
    const [left, right] = [[...a], [...b]];
    return left.length === right.length && left.every((item, i) => sameContent(item, right[i]));
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && sameContent(Reflect.get(a, key), Reflect.get(b, key)),
    )
  );
}

const MAX_DEPTH = 6;

/** Writes a value for a failure message, so that `1`, `"1"` and `1n` can be told apart. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date || value instanceof RegExp || value instanceof Error)
    return String(value);
  if (depth === MAX_DEPTH) return "...";
  if (isCollection(value)) {
    const items = Array.from(value, (item) => show(item, depth + 1));
    return `${Array.isArray(value) ? "" : value.constructor.name}[${items.join(", ")}]`;
  }
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${show(item, depth + 1)}`);
  return `{${fields.join(", ")}}`;
}
