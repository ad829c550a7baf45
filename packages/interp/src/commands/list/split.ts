import { asString, TclList, toList, type Value } from "@tclts/core";
import { checkListLength } from "@tclts/core/internal";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { charactersOf } from "../string/characters.ts";

/** Shorter text cannot give more elements than a list holds. */
const SURELY_FITS = 1 << 24;

export function split(text: string, separators: string): Value {
  if (text === "") return "";
  if (separators === "") {
    checkListLength(text.length);
    return new TclList(charactersOf(text));
  }
  if (separators.length === 1 && text.length < SURELY_FITS)
    return new TclList(text.split(separators));
  // One bit for each separator spares searching them for most characters.
  let filter = 0;
  for (let at = 0; at < separators.length; at++) filter |= 1 << separators.charCodeAt(at);
  const fields: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if ((filter & (1 << text.charCodeAt(at))) === 0 || !separators.includes(text[at])) continue;
    checkListLength(fields.push(text.slice(start, at)));
    start = at + 1;
  }
  fields.push(text.slice(start));
  return new TclList(fields);
}

export function join(interp: Interpreter, list: Value, separator: string): Value {
  const elements = toList(list).peek();
  if (elements.length === 1) return elements[0];
  const texts = elements.map(asString);
  let length = separator.length * (texts.length - 1);
  for (let index = 0; index < texts.length; index++) length += texts[index].length;
  interp.checkSize(length);
  return texts.join(separator);
}
