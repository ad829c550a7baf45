// Arguments as the text of a script, for TclArgs.
import { asString, quoteElement, type Value } from "@tclts/core";
import { isCallback } from "../callbacks/callback.ts";
import { Handle } from "../values/handle.ts";
import { TclObj } from "../values/object.ts";
import { asCharacter } from "../values/reading.ts";
import type { Item } from "./arguments.ts";
import type { Call } from "./call.ts";

function quote(text: string): string {
  return `"${text.replace(/[\\"$[]/g, "\\$&")}"`;
}

function valueText({ tag, value }: Item, converted: Value | null): string {
  if (converted === null) return "";
  const text = asString(converted);
  if (isCallback(value)) return `{ ${text} }`;
  if (value instanceof Handle) return quoteElement(text);
  if (typeof value === "boolean") return value ? '"TRUE"' : '"FALSE"';
  // An option's value stays one word, or else its elements could pass for further options.
  const isSpread = tag === undefined && (Array.isArray(value) || value instanceof TclObj);
  if (!isSpread) return quote(text);
  return asCharacter(new TclObj(converted)).map(quote).join(" ") || quote("");
}

export function scriptText({ items, values }: Call): string {
  return items
    .map((item, index) => {
      const flag = item.tag === undefined ? "" : quoteElement(`-${item.tag}`);
      return `${flag} ${valueText(item, values[index])}`;
    })
    .join(" ");
}
