export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  return isPlainObject(value) ? "a plain object" : `an instance of ${value.constructor?.name}`;
}

/** The error for an argument, named by `label`, that is of the wrong kind. */
export function wrongType(label: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${label} must be ${expected}, not ${describe(value)}`);
}

export function checkString(value: unknown, label: string): string {
  if (typeof value !== "string") throw wrongType(label, "a string", value);
  return value;
}
