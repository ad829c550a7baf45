import { asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";

interface Parameter {
  readonly name: string;
  readonly fallback: string | undefined;
}

function parseParameter(specifier: Value, index: number): Parameter {
  const [name, fallback, extra]: (string | undefined)[] = asList(specifier).map(asString);
  if (!name) throw tclError(`argument #${index} has no name`);
  if (extra !== undefined)
    throw tclError(`too many fields in argument specifier "${asString(specifier)}"`);
  if (name.includes("::")) throw tclError(`bad argument name "${name}"`);
  return { name, fallback };
}

/** The parameters of a method, a proc or a part of an ensemble. */
export class Signature {
  private readonly parameters: readonly Parameter[];
  private readonly isVariadic: boolean;

  constructor(readonly source: Value) {
    this.parameters = asList(source).map(parseParameter);
    this.isVariadic = this.parameters.at(-1)?.name === "args";
  }

  get usage(): string {
    const { parameters, isVariadic } = this;
    const shown = parameters.map(({ name, fallback }, index) => {
      if (isVariadic && index === parameters.length - 1) return "?arg arg ...?";
      return fallback === undefined ? name : `?${name}?`;
    });
    return shown.join(" ");
  }

  /** Whether a body may have these parameters. Names may differ, and a final `args` allows any. */
  admits({ parameters }: Signature): boolean {
    const fixed = this.isVariadic ? this.parameters.slice(0, -1) : this.parameters;
    if (this.isVariadic ? parameters.length < fixed.length : parameters.length !== fixed.length)
      return false;
    return fixed.every(({ fallback }, index) => fallback === parameters[index].fallback);
  }
}
