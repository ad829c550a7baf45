import { asString, TclObject, type Value } from "@tclts/core";
import { TextCache } from "@tclts/core/internal";
import { parseExpression } from "./expression-parser.ts";
import { Parser } from "./parser.ts";
import { Formula, Literal, Script } from "./tree.ts";

/** What the tree and the plans of dense code take. */
const BYTES_PER_CHARACTER = 256;

/** A parser for a value, which knows the value's position if the value does. */
export function parserFor(value: Value): Parser {
  return new Parser(asString(value), value instanceof Literal ? value : undefined);
}

/** Parses each script and expression once: objects hold their own parse, and this holds the rest. */
export class ParseCache {
  private readonly scripts = new TextCache<Script>(4);
  private readonly formulas = new TextCache<Formula>(4);

  /** Roughly the memory that it keeps. */
  get bytes(): number {
    return (this.scripts.characters + this.formulas.characters) * BYTES_PER_CHARACTER;
  }

  clear(): void {
    this.scripts.clear();
    this.formulas.clear();
  }

  script(value: Value): Script {
    if (value instanceof TclObject && value.form instanceof Script) return value.form;
    return remember(value, this.scripts, (parser) => parser.script());
  }

  formula(value: Value): Formula {
    if (value instanceof TclObject && value.form instanceof Formula) return value.form;
    return remember(value, this.formulas, parseExpression);
  }
}

function remember<T>(value: Value, cache: TextCache<T>, parse: (parser: Parser) => T): T {
  if (value instanceof Literal) {
    const parsed = parse(parserFor(value));
    value.form = parsed;
    return parsed;
  }
  const text = asString(value);
  return cache.get(text) ?? cache.set(text, parse(new Parser(text)));
}
