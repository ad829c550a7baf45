import { asString } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import type { Command } from "../../runtime/command.ts";
import { variableNamed } from "../../syntax/parser.ts";
import type { Word } from "../../syntax/tree.ts";

/** A variable, or an element whose index is already evaluated. */
export interface Place {
  name: string;
  index?: string;
}

/** How a command changes a variable. */
export interface Change {
  /** The code for the new value, given that for the old. */
  apply(current: string): string;
  /** Whether `apply` takes `undefined` for a variable without a value. */
  creates: boolean;
  /** The command itself, and the code for its arguments after the variable's name. */
  command: Command;
  args: string[];
}

/** The name and index of the variable that a word names, if the name is plain to see. */
export function namedBy(word: Word): { name: string; index: Word | undefined } | undefined {
  if (word.kind === "constant") return variableNamed(asString(word.value));
  if (word.kind !== "concat") return undefined;
  const [head, tail] = [word.parts[0], word.parts[word.parts.length - 1]].map((part) =>
    part.kind === "constant" ? asString(part.value) : "",
  );
  const open = head.indexOf("(");
  if (open < 0 || !tail.endsWith(")")) return undefined;
  const text = (value: string): Word[] =>
    value ? [{ kind: "constant", value: asKey(value) }] : [];
  const parts = [
    ...text(head.slice(open + 1)),
    ...word.parts.slice(1, -1),
    ...text(tail.slice(0, -1)),
  ];
  return {
    name: head.slice(0, open),
    index: parts.length === 1 ? parts[0] : { kind: "concat", parts },
  };
}

/** Where a unit keeps variables, and the code that uses them there. */
export interface Variables {
  /** Whether they are in a frame, where other scripts can see them. */
  readonly framed: boolean;
  /** The code for a value if it is at hand, or else `undefined`. It has no effects. */
  peek(place: Place): string;
  read(place: Place): string;
  /**
   * Emits a write, and returns the code for the variable's value after it.
   *
   * @param general - Gives the code for a write that no fast path takes.
   */
  write(place: Place, code: string, general?: (value: string) => string): string;
  /** Emits a change, and returns the code for the new value. */
  change(place: Place, change: Change): string;
  /** The code for the cell of a local, if it is at hand, which a command is about to link. */
  linkable(name: string): string | undefined;
  /** The code for a value that is fit only to be written to this variable at once, given a double's. */
  unboxed?(name: string, double: string): string | undefined;
  /** The code that gives `ifDouble` of a variable's double while it is unboxed, or else `otherwise` of its value. */
  unboxing?(
    name: string,
    ifDouble: (double: string) => string,
    otherwise: (value: string) => string,
  ): string | undefined;
}
