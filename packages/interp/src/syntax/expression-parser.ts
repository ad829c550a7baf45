import { TclError, toBoolean, toNumeric, type Value } from "@tclts/core";
import { asKey, byteLength, TclText } from "@tclts/core/internal";
import { type Parser, SyntaxFault } from "./parser.ts";
import { type Expression, Formula } from "./tree.ts";

const PRECEDENCE = new Map<string, number>(
  [
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== != eq ne in ni",
    "< > <= >=",
    "<< >>",
    "+ -",
    "* / %",
    "**",
  ].flatMap((operators, rank) =>
    operators.split(" ").map((operator) => [operator, rank + 1] as const),
  ),
);

const MAX_NESTING = 1000;
const CHAIN_LENGTH = 100;
const BLANKS = /(?:[ \t-\r]|\\\n)*/y;
const SYMBOL = /\*\*|<<|>>|[<>=!]=|&&|\|\||(?:eq|ne|in|ni)(?![A-Za-z])|[-+*/%<>&|^!~?:(),]/y;
const NUMERAL =
  /0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|0[0-7]*|\d+|inf(?:inity)?|nan(?:\([\da-f ]+\))?/iy;
const BAREWORD = /[A-Za-z0-9]\w*/y;

/** An operator or other symbol, "operand", "function" or "end". */
type TokenKind = string;

/** Parses the text of `parser` as an expression. */
export function parseExpression(parser: Parser): Formula {
  return new ExpressionParser(parser).parse();
}

class ExpressionParser {
  private readonly text: string;
  private kind: TokenKind = "start";
  private previous: TokenKind = "start";
  private start = 0;
  private end = 0;
  private operand: Expression | undefined;
  private nesting = 0;
  private hasChain = false;

  constructor(private readonly words: Parser) {
    this.text = words.text;
  }

  parse(): Formula {
    this.advance();
    const expression = this.choice();
    if (this.kind !== "end") throw this.unexpected();
    return new Formula(expression, this.hasChain);
  }

  private choice(): Expression {
    const test = this.binary(1);
    if (this.kind !== "?") return test;
    this.advance();
    const whenTrue = this.choice();
    if (!this.accept(":")) {
      if (this.startsOperand()) throw this.unexpected();
      throw this.missing('operator ":"');
    }
    return { kind: "choice", test, whenTrue, whenFalse: this.choice() };
  }

  private binary(weakest: number): Expression {
    let left = this.unary();
    const chain: Extract<Expression, { kind: "binary" }>[] = [];
    for (;;) {
      const operator = this.kind;
      const rank = PRECEDENCE.get(operator) ?? 0;
      if (rank < weakest) break;
      this.advance();
      const right = this.binary(operator === "**" ? rank : rank + 1);
      left = { kind: "binary", operator: plainest(operator, left, right), left, right, seen: 0 };
      chain.push(left);
    }
    if (chain.length < CHAIN_LENGTH) return left;
    this.hasChain = true;
    return { ...chain[chain.length - 1], chain };
  }

  private unary(): Expression {
    if (++this.nesting > MAX_NESTING) {
      throw new TclError("too many nested compilations (infinite loop?)", "TCL LIMIT STACK");
    }
    const operator = this.kind;
    const prefixed = "+-!~".includes(operator) && this.accept(operator);
    const expression: Expression = prefixed
      ? { kind: "unary", operator, operand: this.unary(), seen: 0, isInline: this.words.isInline }
      : this.primary();
    this.nesting--;
    return expression;
  }

  private primary(): Expression {
    this.words.countNode();
    const { operand, start, end } = this;
    if (this.accept("operand")) return operand as Expression;
    if (this.accept("(")) return this.closed(this.choice());
    if (!this.accept("function")) throw this.missingOperand();
    this.advance();
    const args: Expression[] = [];
    while (args.length === 0 ? this.kind !== ")" : this.accept(",")) {
      if (this.kind === "," ? args.length === 0 : args.length > 0 && /^(\)|end)$/.test(this.kind)) {
        throw this.missing("function argument", this.kind === "," ? "UNBALANCED" : "MISSING");
      }
      args.push(this.choice());
    }
    const name = `tcl::mathfunc::${this.text.slice(start, end)}`;
    return this.closed({ kind: "call", name, args, seen: 0 }, [")", ","]);
  }

  private closed(expression: Expression, enders = [")"]): Expression {
    if (this.accept(")")) return expression;
    throw this.unexpected(enders);
  }

  private accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  private startsOperand(): boolean {
    return /^(operand|function|[(!~])$/.test(this.kind);
  }

  private match(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  private skipBlanks(at: number): number {
    return at + (this.match(BLANKS, at) as string).length;
  }

  private advance(): void {
    this.previous = this.kind;
    this.start = this.end = this.skipBlanks(this.end);
    const first = this.text[this.start];
    const symbol = this.match(SYMBOL, this.start);
    if (first === undefined) this.kind = "end";
    else if (symbol) {
      this.kind = symbol;
      this.end += symbol.length;
    } else if ('$["{'.includes(first)) this.substitution(first);
    else this.numeralOrName();
  }

  private substitution(first: string): void {
    const { words } = this;
    this.end = this.start + 1;
    // An operand in the wrong place is reported before any fault inside it.
    if (this.previous === "operand" || this.previous === ")") throw this.missing("operator");
    words.at = this.start;
    try {
      if (first === "$") this.operand = words.variable();
      else if (first === "[") this.operand = words.bracketed();
      else this.operand = first === "{" ? words.braced() : words.quoted();
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      this.start = fault.offset;
      this.end = fault.offset + (fault.incomplete ? 1 : 0);
      throw this.fault(fault.message, fault.incomplete ? "UNBALANCED" : undefined);
    }
    if (!this.operand) throw this.fault('invalid character "$"', "BADCHAR");
    this.kind = "operand";
    this.end = words.at;
  }

  private numeralOrName(): void {
    const { start } = this;
    const numeral = this.match(NUMERAL, start);
    if (numeral) {
      const end = start + numeral.length;
      const runsOn = /\w/.test(this.text[end] ?? "") && !/\W/.test(numeral);
      if (!runsOn || this.match(SYMBOL, end)) {
        const key = asKey(numeral);
        this.constant(typeof key === "number" ? key : new TclText(key, toNumeric(key)), end);
        return;
      }
    }
    const name = this.match(BAREWORD, start);
    if (!name) {
      const character = this.text[this.end++];
      if (character === "=") throw this.fault('incomplete operator "="', "PARTOP");
      throw this.fault(`invalid character "${character}"`, "BADCHAR");
    }
    this.end += name.length;
    if (this.text[this.skipBlanks(this.end)] === "(") this.kind = "function";
    else if (toBoolean(name) !== undefined) this.constant(name, this.end);
    else throw this.bareword(name, numeral?.length ?? 0);
  }

  private constant(value: Value, end: number): void {
    this.kind = "operand";
    this.operand = { kind: "constant", value };
    this.end = end;
  }

  private bareword(name: string, numeralLength: number): TclError {
    const shown = shorten(name);
    let advice = `;\nshould be "$${shown}" or "{${shown}}" or "${shown}(...)" or ...`;
    let code = "BAREWORD";
    if (/^0[\dbo]/.test(name) && (numeralLength === 1 || /\d/.test(name[numeralLength]))) {
      const base = name[1] === "b" ? "binary" : "octal";
      advice += ` (invalid ${base} number?)`;
      code = `BADNUMBER ${base.toUpperCase()}`;
    }
    return this.fault(`invalid bareword "${shown}"`, code, "", advice);
  }

  private missingOperand(): TclError {
    const { kind, previous } = this;
    if (previous === "(" && kind === ")") {
      this.end = this.start;
      return this.fault("empty subexpression at _@_", "EMPTY", "_@_");
    }
    if (previous === "(" && kind === "end")
      return this.fault("unbalanced open paren", "UNBALANCED");
    if (previous === "start" && kind === "end") return this.fault("empty expression", "EMPTY");
    return previous === "start" && kind === ")" ? this.unexpected() : this.missing("operand");
  }

  /** @param enders - The tokens that could have ended the expression here. */
  private unexpected(enders = ["end"]): TclError {
    if (this.kind === "end") return this.fault("unbalanced open paren", "UNBALANCED");
    if (this.kind === ")") return this.fault("unbalanced close paren", "UNBALANCED");
    if (this.kind === ",") {
      return this.fault('unexpected "," outside function argument list', "SURPRISE");
    }
    if (this.kind !== ":") return this.missing("operator");
    // Tcl notices a stray colon only at the end of what follows it.
    this.advance();
    this.choice();
    if (![":", ...enders].includes(this.kind)) return this.unexpected();
    return this.fault('unexpected operator ":" without preceding "?"', "SURPRISE");
  }

  private missing(what: string, code = "MISSING"): TclError {
    this.end = this.start;
    return this.fault(`missing ${what} at _@_`, code, "_@_");
  }

  /** An error that quotes the expression around the current token. */
  private fault(message: string, code: string | undefined, mark = "", advice = ""): TclError {
    const { text, start, end } = this;
    const before = shorten(text.slice(0, start), true);
    const quoted = before + shorten(text.slice(start, end)) + mark + shorten(text.slice(end));
    const error = new TclError(
      `${message}\nin expression "${quoted}"${advice}`,
      code && `TCL PARSE EXPR ${code}`,
    );
    error.errorInfo += `\n    (parsing expression "${shorten(text)}")`;
    return error;
  }
}

/** Cuts text of 25 bytes or more down to the whole characters in its first or last 22. */
function shorten(text: string, keepEnd = false): string {
  if (byteLength(text.slice(0, 25)) < 25) return text;
  let kept = keepEnd ? text.slice(-22) : text.slice(0, 22);
  while (byteLength(kept) > 22) kept = keepEnd ? kept.slice(1) : kept.slice(0, -1);
  return keepEnd ? `...${kept}` : `${kept}...`;
}

/** With a constant that is no number, `==` and `!=` can only compare texts. */
function plainest(operator: string, left: Expression, right: Expression): string {
  if ((operator !== "==" && operator !== "!=") || !(isText(left) || isText(right))) return operator;
  return operator === "==" ? "eq" : "ne";
}

function isText(operand: Expression): boolean {
  return operand.kind === "constant" && toNumeric(operand.value) === undefined;
}
