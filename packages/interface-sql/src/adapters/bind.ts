import { SqlError } from "../contract/sql-error.ts";
import type { SqlRow, SqlValue } from "../contract/values.ts";
import type { Driver } from "./driver.ts";

export interface BoundStatement {
  /** The statement, with the driver's placeholders and without comments. */
  readonly sql: string;
  readonly values: readonly SqlValue[];
}

/**
 * Replaces `:name` and `@name` with the driver's placeholders and collects their values.
 *
 * @param shared - Whether all uses of a parameter get the same placeholder.
 */
export function bind(sql: string, params: SqlRow, driver: Driver, shared: boolean): BoundStatement {
  if (sql.includes("\0")) throw new SqlError("SYNTAX", "the statement contains a NUL character");
  const token = new RegExp(
    `${driver.quoted.source}|(?<comment>${driver.lineComment.source})|/\\*|(?<parameter>(?<!@)[:@][\\p{L}_][\\p{L}\\p{N}_]*)|(?<own>${driver.ownPlaceholder.source})`,
    "gu",
  );
  const values: SqlValue[] = [];
  const placeholders = new Map<string, string>();
  let bound = "";
  let end = 0;
  for (let match = token.exec(sql); match; match = token.exec(sql)) {
    const [text] = match;
    bound += sql.slice(end, match.index);
    if (text === "/*") token.lastIndex = endOfComment(sql, token.lastIndex, driver.nestedComments);
    end = token.lastIndex;
    if (text === "/*" || match.groups?.comment) {
      bound += " ";
    } else if (match.groups?.own) {
      throw new SqlError("SYNTAX", `write a parameter as :name, not as ${text}`);
    } else if (match.groups?.parameter) {
      if (!shared || !placeholders.has(text)) {
        const value = parameterValue(text, params);
        placeholders.set(text, driver.placeholder(values.push(value), value));
      }
      bound += placeholders.get(text);
    } else {
      bound += text;
    }
  }
  return { sql: bound + sql.slice(end), values };
}

function endOfComment(sql: string, start: number, nested: boolean): number {
  const delimiter = nested ? /\/\*|\*\//g : /\*\//g;
  delimiter.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const match = delimiter.exec(sql);
    if (!match) throw new SqlError("SYNTAX", "a comment is not closed");
    depth += match[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}

function parameterValue(marker: string, params: SqlRow): SqlValue {
  const name = marker.slice(1);
  const value = Object.hasOwn(params, name) ? (params[name] ?? null) : null;
  const refuse = (problem: string): SqlError =>
    new SqlError("PARAMETER", `parameter ${marker} ${problem}`);
  if (value === null || value instanceof Uint8Array) return value;
  if (!["string", "number", "bigint"].includes(typeof value)) {
    throw refuse("must be text, a number, bytes or null");
  }
  if (marker.startsWith("@")) {
    // Tcl holds bytes as the characters U+0000 to U+00FF.
    if (/[^\0-\xff]/.test(String(value))) throw refuse("has a character that is not a byte");
    return Uint8Array.from(String(value), (character) => character.charCodeAt(0));
  }
  if (typeof value === "string" && value.includes("\0")) {
    throw refuse(`contains a NUL character: pass bytes as @${name}`);
  }
  if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value)
    throw refuse("exceeds 64 bits");
  if (Number.isNaN(value)) throw refuse("is not a number");
  return value;
}
