import type { TclError, Value } from "@tclts/core";
import { TclText } from "@tclts/core/internal";

/** Where a piece of text starts. */
export interface Position {
  readonly file: string | undefined;
  /** The line in the file, or in the outermost script. */
  readonly line: number;
  /** The same without lines that braces joined at a backslash. Error traces count these. */
  readonly row: number;
}

export const NO_POSITION: Position = { file: undefined, line: 1, row: 1 };

/** A word that may well be a script or an expression, and so knows where it was written. */
export class Literal extends TclText implements Position {
  readonly file: string | undefined;
  readonly line: number;
  readonly row: number;
  /** Offsets in the text at which a line was joined to the one before. */
  readonly joins: readonly number[] | undefined;
  /** How many scripts it is written inside. */
  depth = 0;
  /** The command of which this is a word. */
  owner: CommandNode | undefined;

  constructor(text: string, position: Position, joins?: readonly number[]) {
    super(text);
    this.file = position.file;
    this.line = position.line;
    this.row = position.row;
    this.joins = joins;
    this.owner = undefined;
  }
}

export type Word =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "variable"; readonly name: string; readonly index: Word | undefined }
  | { readonly kind: "script"; readonly script: Script }
  | { readonly kind: "concat"; readonly parts: readonly Word[] };

/** One command of a script. */
export class CommandNode implements Position {
  readonly file: string | undefined;
  readonly line: number;
  readonly row: number;
  readonly text: string;
  readonly words: readonly Word[];
  /** Which words follow `{*}`, if any does. */
  readonly expanded: readonly boolean[] | undefined;
  /** Whether it belongs to a main script, where Tcl traces an error through every command. */
  readonly direct: boolean;
  /** Whether all its words are constants. */
  readonly spelledOut: boolean;
  /** Its plain constant words, once they have been run as code. */
  literals: Map<Value, Literal> | undefined;

  constructor(
    text: string,
    position: Position,
    words: readonly Word[],
    expanded: readonly boolean[] | undefined,
    direct: boolean,
  ) {
    this.file = position.file;
    this.line = position.line;
    this.row = position.row;
    this.text = text;
    this.words = words;
    this.expanded = expanded;
    this.direct = direct;
    this.literals = undefined;
    let spelledOut = true;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (word.kind !== "constant") spelledOut = false;
      else if (typeof word.value === "object" && word.value instanceof Literal)
        word.value.owner = this;
    }
    this.spelledOut = spelledOut;
  }
}

/** A syntax error. The commands before it still run. */
export interface SyntaxFailure {
  /** The faulty command, up to the fault. */
  readonly node: CommandNode;
  /** Whether more text could mend it. */
  readonly incomplete: boolean;
  error(): TclError;
}

export class Script {
  readonly commands: CommandNode[] = [];
  readonly position: Position;
  failure: SyntaxFailure | undefined = undefined;
  hasRun = false;
  /** Belongs to whoever runs it. */
  code: unknown = undefined;

  constructor(position: Position) {
    this.position = position;
  }
}

/** The bits of `seen`, in which a tier notes an operand's types. A second's are shifted by 2. */
export const SAW_INTEGER = 1;
export const SAW_DOUBLE = 2;
/** Whether either operand was ever beyond 32 signed bits. */
export const SAW_WIDE = 16;

export type Expression =
  | Word
  | {
      readonly kind: "unary";
      readonly operator: string;
      readonly operand: Expression;
      seen: number;
      /** Whether it is written out in a script that Tcl would compile. */
      readonly isInline: boolean;
    }
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
      seen: number;
      /** For the last of a long run such as `1+2+...`: all its operations, to be walked in a loop. */
      chain?: readonly Extract<Expression, { kind: "binary" }>[];
    }
  | {
      readonly kind: "choice";
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | {
      readonly kind: "call";
      readonly name: string;
      readonly args: readonly Expression[];
      seen: number;
    };

/** A parsed expression. */
export class Formula {
  /** Belongs to whoever runs it. */
  code: unknown = undefined;

  constructor(
    readonly root: Expression,
    /** Whether it has a `chain`, which is too deep to recurse into. */
    readonly hasChain: boolean,
  ) {}
}
