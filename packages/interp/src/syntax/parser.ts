import { asString, parseList, TclError, type Value } from "@tclts/core";
import { asKey, budget, isSpace, readBackslash, TclText } from "@tclts/core/internal";
import { CommandNode, Literal, NO_POSITION, type Position, Script, type Word } from "./tree.ts";

const NODES_PER_CHECK = 16384;
/** What a word or an operand takes, with its share of a command and of a plan. */
const NODE_BYTES = 400;

/** Brackets and array indices nest at most this deep, which keeps the parser off the stack's end. */
const MAX_NESTING = 1000;

const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const DOLLAR = 36;
const CLOSE_PAREN = 41;
const SEMICOLON = 59;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

/** What ends a run of substituted text: a character, the end of a bare word, or nothing. */
const WORD_END = -1;
const TEXT_END = -2;

// Most text is parsed once, before JavaScript has warmed up, when patterns far outrun a loop.
const BRACE = /[{}\\]/g;
const BLANKS = /(?:[ \t\v\f\r]+|\\\n)*/y;
const SEPARATORS = /[ \t-\r;]+|\\\n|#[^\n\\]*(?:\\[\s\S]?[^\n\\]*)*/y;
const ORDINARY = /[^ \t-\r;"$[\])\\]+/y;
const VARIABLE_NAME = /(?:[A-Za-z0-9_]|::+)+/y;
const MAY_BE_CODE = /[\s$[]/;
/** The commonest words: a lone scalar, and text without substitutions. */
const SIMPLE_WORD = /(?:\$\w+|[^ \t-\r;"$[\]\\{][^ \t-\r;$[\]\\]*)(?![^ \t-\r;\]])/y;

/** A fault in the syntax, found at `offset`. */
export class SyntaxFault {
  constructor(
    readonly message: string,
    readonly offset: number,
    readonly incomplete: boolean,
  ) {}
}

/** Which substitutions `subst` makes. */
export interface Substitutions {
  backslashes: boolean;
  commands: boolean;
  variables: boolean;
}

const ALL: Substitutions = { backslashes: true, commands: true, variables: true };

/** Tcl's twelve rules of syntax. The methods read on from `at` and throw {@link SyntaxFault}. */
export class Parser {
  at = 0;
  private nesting = 0;
  private nodes = 0;
  /** The outermost bracketed script while it is being parsed. */
  private openBracket: Script | undefined;
  private lastCommandEnd = -1;
  /** The first newline not yet counted. One is imagined before the text. */
  private nextNewline = -1;
  private newlines = -1;
  private joinsPassed = 0;
  private latest: Position;

  constructor(
    readonly text: string,
    private readonly origin: Position & { joins?: readonly number[]; depth?: number } = NO_POSITION,
    private readonly direct = false,
  ) {
    this.latest = { file: origin.file, line: origin.line, row: origin.row };
  }

  /** Whether the text is a word of a script that Tcl would compile. */
  get isInline(): boolean {
    return this.origin instanceof Literal && this.origin.owner?.direct === false;
  }

  /** Parses the rest, or so many commands. A syntax error is kept in the script, to be raised when reached. */
  script(most = Infinity): Script {
    const script = new Script(this.origin);
    while (this.skipToCommand() && script.commands.length < most) {
      const start = this.at;
      const position = this.position(start);
      try {
        this.command(script, position, false);
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        const text = this.text.slice(start, fault.offset + 1);
        script.failure = {
          node: new CommandNode(text, position, [], undefined, this.direct),
          incomplete: fault.incomplete,
          error: () => new TclError(fault.message),
        };
        break;
      }
    }
    return script;
  }

  /** Parses the rest as `subst` does, adding to `parts` until the end or a fault. */
  template(parts: Word[], substitutions: Substitutions): void {
    try {
      this.parts(parts, TEXT_END, false, substitutions);
    } catch (fault) {
      const script = this.openBracket;
      // A last command that runs into the end of the text is not known to be whole.
      if (script && this.nesting === 1 && this.lastCommandEnd === this.text.length)
        script.commands.pop();
      if (script) parts.push({ kind: "script", script });
      this.countNode();
      throw fault;
    }
  }

  /** The position of an offset. Offsets must not decrease from call to call. */
  position(offset: number): Position {
    const { text, origin } = this;
    while (this.nextNewline < offset) {
      const found = text.indexOf("\n", this.nextNewline + 1);
      this.nextNewline = found < 0 ? text.length : found;
      this.newlines++;
    }
    const joins = origin.joins;
    while (joins && this.joinsPassed < joins.length && joins[this.joinsPassed] < offset) {
      this.joinsPassed++;
    }
    const line = origin.line + this.newlines + this.joinsPassed;
    if (line !== this.latest.line)
      this.latest = { file: origin.file, line, row: origin.row + this.newlines };
    return this.latest;
  }

  /** The text from `start` to `end` as a literal that knows its position. */
  literal(start: number, end: number): Literal {
    const position = this.position(start);
    return this.nested(
      new Literal(this.text.slice(start, end), position, this.joinsBetween(start, end)),
    );
  }

  braced(): Word {
    const { text } = this;
    const start = this.at + 1;
    let continued = false;
    BRACE.lastIndex = start;
    let depth = 1;
    while (depth > 0 && BRACE.test(text)) {
      const code = text.charCodeAt(BRACE.lastIndex - 1);
      if (code === OPEN_BRACE) depth++;
      else if (code === CLOSE_BRACE) depth--;
      else continued = text.charCodeAt(BRACE.lastIndex++) === NEWLINE || continued;
    }
    const at = BRACE.lastIndex - 1;
    if (depth > 0) {
      const suspect = /\s#[^\n]*\{/.test(text.slice(start));
      const hint = suspect ? ": possible unbalanced brace in comment" : "";
      throw new SyntaxFault(`missing close-brace${hint}`, start - 1, true);
    }
    this.at = at + 1;
    if (continued) return constant(this.joined(start, at));
    const content = text.slice(start, at);
    return constant(MAY_BE_CODE.test(content) ? this.literal(start, at) : plain(content));
  }

  quoted(): Word {
    const start = ++this.at;
    const position = this.position(start);
    const parts: Word[] = [];
    this.parts(parts, QUOTE, false, ALL);
    if (this.at >= this.text.length) throw new SyntaxFault('missing "', start - 1, true);
    this.at++;
    const word = combine(parts);
    const code =
      word.kind === "constant" && typeof word.value === "string" && /\S\s+\S/.test(word.value);
    return code ? constant(new Literal(word.value as string, position)) : word;
  }

  bracketed(): Word {
    const start = this.at++;
    const script = new Script(this.position(start));
    if (this.nesting === 0) this.openBracket = script;
    this.descend();
    for (;;) {
      if (!this.skipToCommand()) throw new SyntaxFault("missing close-bracket", start, true);
      if (this.text.charCodeAt(this.at) === CLOSE_BRACKET) break;
      this.command(script, this.position(this.at), true);
    }
    this.at++;
    if (--this.nesting === 0) this.openBracket = undefined;
    return { kind: "script", script };
  }

  /** Parses what follows a dollar sign. Gives nothing, and stays put, if that is no variable. */
  variable(): Word | undefined {
    const { text } = this;
    const start = this.at + 1;
    if (text.charCodeAt(start) === OPEN_BRACE) {
      const close = text.indexOf("}", start);
      if (close < 0) throw new SyntaxFault("missing close-brace for variable name", start, true);
      this.at = close + 1;
      return variableNamed(text.slice(start + 1, close));
    }
    VARIABLE_NAME.lastIndex = start;
    const end = VARIABLE_NAME.test(text) ? VARIABLE_NAME.lastIndex : start;
    const name = ownText(text.slice(start, end));
    if (text[end] !== "(") {
      if (name === "") return undefined;
      this.at = end;
      return { kind: "variable", name, index: undefined };
    }
    this.at = end + 1;
    const parts: Word[] = [];
    this.descend();
    this.parts(parts, CLOSE_PAREN, false, ALL);
    if (this.at >= text.length) throw new SyntaxFault("missing )", end, true);
    this.nesting--;
    this.at++;
    return { kind: "variable", name, index: combine(parts) };
  }

  private descend(): void {
    if (++this.nesting > MAX_NESTING) {
      throw new SyntaxFault("too many nested compilations (infinite loop?)", this.at, false);
    }
  }

  /** Moves past what a sticky pattern matches here. Returns whether it did match. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Skips separators and comments. Returns whether any text is left. */
  private skipToCommand(): boolean {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code > SEMICOLON && code !== BACKSLASH) return true;
      if (!this.skip(SEPARATORS)) return true;
    }
    return false;
  }

  private skipBlanks(): void {
    const { text } = this;
    if (this.at < text.length && text.charCodeAt(this.at) === SPACE) this.at++;
    const code = this.at < text.length ? text.charCodeAt(this.at) : NEWLINE;
    if (code === BACKSLASH || (code <= SPACE && code !== NEWLINE)) this.skip(BLANKS);
  }

  private endsWord(at: number, nested: boolean): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    if (code === BACKSLASH) return this.text.charCodeAt(at + 1) === NEWLINE;
    return isSpace(code) || code === SEMICOLON || (nested && code === CLOSE_BRACKET);
  }

  private command(script: Script, position: Position, nested: boolean): void {
    const start = this.at;
    const words: Word[] = [];
    let expanded: boolean[] | undefined;
    do {
      if (this.text.charCodeAt(this.at) === OPEN_BRACE && this.expands(nested)) {
        this.at += 3;
        const from = this.at;
        const list = this.word(nested);
        const isEscaped = this.text[from] === '"' && this.text.slice(from, this.at).includes("\\");
        const written = isEscaped ? undefined : writtenElements(list);
        if (!written) {
          expanded ??= [];
          expanded[words.length] = true;
        }
        for (const word of written ?? [list]) words.push(word);
      } else words.push(this.word(nested));
      this.countNode();
      this.skipBlanks();
    } while (!this.endsWord(this.at, nested));
    const text = this.text.slice(start, this.at);
    this.lastCommandEnd = this.at;
    script.commands.push(new CommandNode(text, position, words, expanded, this.direct));
  }

  /** A tree is far larger than its text, and nothing leads to it until it is whole. */
  countNode(): void {
    if (++this.nodes % NODES_PER_CHECK > 0) return;
    budget.spend(NODES_PER_CHECK);
    budget.allocate(this.nodes * NODE_BYTES);
  }

  private expands(nested: boolean): boolean {
    return this.text.startsWith("{*}", this.at) && !this.endsWord(this.at + 3, nested);
  }

  private word(nested: boolean): Word {
    const { text, at } = this;
    const first = text.charCodeAt(at);
    if (first !== OPEN_BRACE && first !== QUOTE) {
      if (this.skip(SIMPLE_WORD) && (nested || text[this.at] !== "]")) {
        return first === DOLLAR
          ? { kind: "variable", name: ownText(text.slice(at + 1, this.at)), index: undefined }
          : constant(plain(text.slice(at, this.at)));
      }
      this.at = at;
      const parts: Word[] = [];
      this.parts(parts, WORD_END, nested, ALL);
      return combine(parts);
    }
    const word = first === QUOTE ? this.quoted() : this.braced();
    if (this.endsWord(this.at, nested)) return word;
    const closer = first === QUOTE ? "quote" : "brace";
    throw new SyntaxFault(`extra characters after close-${closer}`, this.at, false);
  }

  private parts(parts: Word[], end: number, nested: boolean, active: Substitutions): void {
    const { text } = this;
    let pending = "";
    let from = this.at;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === end || (end === WORD_END && this.endsWord(this.at, nested))) break;
      if (code === BACKSLASH && active.backslashes) {
        const [replacement, next] = readBackslash(text, this.at, text.length);
        pending += text.slice(from, this.at) + replacement;
        from = this.at = next;
      } else if (code === DOLLAR ? active.variables : code === OPEN_BRACKET && active.commands) {
        pending += text.slice(from, this.at);
        if (pending !== "") parts.push(constant(pending));
        const part = code === DOLLAR ? this.variable() : this.bracketed();
        if (part) parts.push(part);
        else if (pending !== "") parts.pop();
        this.countNode();
        if (part) pending = "";
        from = part ? this.at : this.at++;
      } else if (!this.skip(ORDINARY)) this.at++;
    }
    pending += text.slice(from, this.at);
    if (pending !== "") parts.push(constant(pending));
  }

  private joinsBetween(start: number, end: number): number[] | undefined {
    const { joins } = this.origin;
    if (joins === undefined) return undefined;
    const inside: number[] = [];
    for (let at = this.joinsPassed; at < joins.length && joins[at] < end; at++)
      inside.push(joins[at] - start);
    return inside.length > 0 ? inside : undefined;
  }

  /** A braced word in which each backslash-newline becomes a space. */
  private joined(start: number, end: number): Literal {
    const joins: number[] = [];
    let dropped = 0;
    const text = this.text.slice(start, end).replace(/\\\n[ \t]*|\\./gs, (match, offset) => {
      if (match[1] !== "\n") return match;
      joins.push(offset - dropped);
      dropped += match.length - 1;
      return " ";
    });
    return this.nested(new Literal(text, this.position(start), joins));
  }

  private nested(literal: Literal): Literal {
    literal.depth = (this.origin.depth ?? 0) + 1;
    return literal;
  }
}

function constant(value: Value): Word {
  return { kind: "constant", value };
}

/** The words of a list that is spelled out after `{*}`. As in Tcl, they count as written in its place. */
function writtenElements(list: Word): Word[] | undefined {
  if (list.kind !== "constant" || !(list.value instanceof Literal)) return undefined;
  const text = asString(list.value);
  const starts: number[] = [];
  let elements: string[];
  try {
    elements = parseList(text, "list", starts);
  } catch {
    // The error belongs to the time when the command runs.
    return undefined;
  }
  const isVerbatim = (element: string, index: number) => text.startsWith(element, starts[index]);
  if (elements.length === 0 || !elements.every(isVerbatim)) return undefined;
  const parser = new Parser(text, list.value);
  return elements.map((element, index) => {
    const start = starts[index];
    const isCode = MAY_BE_CODE.test(element);
    return constant(isCode ? parser.literal(start, start + element.length) : plain(element));
  });
}

/**
 * JavaScript keeps a longer name as a slice of the script, which is slow to compare and keeps all of
 * that alive. A property's name is a string of its own, and equal ones are the same.
 */
function ownText(text: string): string {
  if (text.length < 13 || text.length > 80) return text;
  return Object.keys({ __proto__: null, [text]: 0 })[0];
}

/** Text in its handiest form: an integer as a number, and other numerals ready to cache theirs. */
function plain(text: string): Value {
  if (text === "" || text.charCodeAt(0) > 57) return ownText(text);
  const key = asKey(text);
  return typeof key === "string" && /^-?\d[\d.x]/.test(key) ? new TclText(key) : key;
}

function combine(parts: Word[]): Word {
  if (parts.length > 1) return { kind: "concat", parts };
  const only = parts.length === 0 ? constant("") : parts[0];
  return only.kind === "constant" ? constant(plain(only.value as string)) : only;
}

/** The word that reads the variable or array element with this name. */
export function variableNamed(name: string): Word & { kind: "variable" } {
  const open = name.endsWith(")") ? name.indexOf("(") : -1;
  if (open < 0) return { kind: "variable", name, index: undefined };
  const index = constant(asKey(name.slice(open + 1, -1)));
  return { kind: "variable", name: name.slice(0, open), index };
}

/** Whether text is a whole script, or stops inside braces, quotes, brackets or a continued line. */
export function isComplete(text: string): boolean {
  if (!/[{["\\(]/.test(text)) return true;
  if (text.length < MAX_NESTING && !/[{"\\(#]/.test(text)) return closesBrackets(text);
  const { failure } = new Parser(text).script();
  return failure ? !failure.incomplete : !/(?<!\\)(?:\\\\)*\\\n$/.test(text);
}

/** Whether each `[` is closed, in a text where nothing else nests or hides one. */
function closesBrackets(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACKET) depth++;
    else if (code === CLOSE_BRACKET && depth > 0) depth--;
  }
  return depth === 0;
}
