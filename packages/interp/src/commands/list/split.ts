import { asString, TclList, toList, type Value } from "@tclts/core";
import { budget, checkListLength, spendOnBytes } from "@tclts/core/internal";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { charactersOf } from "../string/characters.ts";

/** Shorter text cannot give more elements than a list holds. */
const SURELY_FITS = 1 << 24;

export function split(text: string, separators: string): Value {
  if (text === "") return "";
  if (separators === "") {
    checkListLength(text.length);
    spendOnBytes(text.length * 8);
    return new TclList(charactersOf(text));
  }
  if (text.length > 256 && text.length < SURELY_FITS && separators.length <= 4) {
    // Of the default separators, most texts have only the space.
    const present = separators.split("").filter((separator) => text.includes(separator));
    if (present.length === 1) return new TclList(text.split(present[0]));
  }
  // The usual separators have codes below 64, so that a bit can stand for each.
  let controls = 0;
  let marks = 0;
  let hasOthers = false;
  for (let at = 0; at < separators.length; at++) {
    const code = separators.charCodeAt(at);
    if (code < 32) controls |= 1 << code;
    else if (code < 64) marks |= 1 << code;
    else hasOthers = true;
  }
  budget.spend((text.length / 64) * (hasOthers ? 1 + separators.length / 16 : 1));
  const fields: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const separates =
      code < 64
        ? ((code < 32 ? controls : marks) >> code) & 1
        : hasOthers && separators.includes(text[at]);
    if (!separates) continue;
    checkListLength(fields.push(text.slice(start, at)));
    start = at + 1;
  }
  fields.push(text.slice(start));
  return new TclList(fields);
}

export function join(interp: Interpreter, list: Value, separator: string): Value {
  const elements = toList(list).peek();
  if (elements.length === 1) return elements[0];
  if (elements.length <= 64) {
    // For a few elements, concatenating is quicker than joining.
    let text = elements.length === 0 ? "" : asString(elements[0]);
    for (let index = 1; index < elements.length; index++)
      text += separator + asString(elements[index]);
    interp.checkSize(text.length);
    return text;
  }
  const texts = elements.map(asString);
  let length = separator.length * (texts.length - 1);
  for (let index = 0; index < texts.length; index++) length += texts[index].length;
  interp.checkSize(length);
  return texts.join(separator);
}
