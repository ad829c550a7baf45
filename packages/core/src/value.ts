import { unite } from "./copies.ts";

/**
 * A Tcl value. Every value is text, which {@link asString} gives; the type only says in which form
 * it is held at the moment. Values never change.
 *
 * A `number` is an integer within 2^53, or a double that is not a whole number. Whole doubles such
 * as `1.0` are {@link TclDouble}s, and larger integers are `bigint`s.
 */
export type Value = string | number | bigint | TclObject;

/** A value that has a second, internal form beside its text. */
export abstract class TclObject {
  // Subclasses own these fields, so that each constructor stores to a single shape.
  /** The text, once it has been needed. */
  protected abstract text: string | undefined;
  /** What the text was last read as: a list, a number, a script... A cache, and nothing more. */
  abstract form: unknown;

  protected abstract render(): string;

  toString(): string {
    this.text ??= this.render();
    return this.text;
  }

  /** Makes `JSON.stringify` write the text. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Makes Node's console show the text as it shows a string: bare, or quoted inside a structure.
   * @internal
   */
  [Symbol.for("nodejs.util.inspect.custom")](
    depthLeft?: number,
    options?: { depth?: number },
    inspect?: (text: string, options: unknown) => string,
  ): string {
    const text = this.toString();
    return inspect && depthLeft !== options?.depth ? inspect(text, options) : text;
  }
}
unite("TclObject", TclObject);

/** Text that remembers what it was read as. */
export class TclText extends TclObject {
  protected text: string;
  form: unknown;

  constructor(text: string, form?: unknown) {
    super();
    this.text = text;
    this.form = form;
  }

  protected render(): string {
    return this.text;
  }

  override toString(): string {
    return this.text;
  }
}

/** Prints a double as Tcl does: the shortest digits that read back, always looking like a double. */
export function formatDouble(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
  if (value === 0) return 1 / value < 0 ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e17) return value.toExponential();
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** The text of a value. */
export function asString(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return Number.isInteger(value) ? `${value}` : formatDouble(value);
  return value.toString();
}
