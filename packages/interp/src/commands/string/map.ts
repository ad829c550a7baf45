import { asString, toList, type Value } from "@tclts/core";
import { foldCase } from "@tclts/core/internal";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { findFirst } from "../../text/search.ts";

/** For a short text, trying each key at each place costs less than setting up the searches. */
function mapShort(pairs: readonly Value[], text: string): string {
  let result = "";
  let done = 0;
  // A bit for each first character, modulo 32, rules out most places.
  let initials = 0;
  for (let index = 0; index < pairs.length; index += 2) {
    const key = asString(pairs[index]);
    if (key !== "") initials |= 1 << key.charCodeAt(0);
  }
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if ((initials & (1 << code)) === 0) continue;
    for (let index = 0; index < pairs.length; index += 2) {
      const key = asString(pairs[index]);
      if (key === "" || key.charCodeAt(0) !== code) continue;
      if (key.length > 1 && !text.startsWith(key, at)) continue;
      result += text.slice(done, at) + asString(pairs[index + 1]);
      done = at + key.length;
      at = done - 1;
      break;
    }
  }
  return done === 0 ? text : result + text.slice(done);
}

/** Each key is searched for by itself, so each search counts. */
function find(interp: Interpreter, text: string, key: string, from: number): number {
  const at = findFirst(text, key, from);
  const work = (at < 0 ? text.length : at) - from + key.length;
  if (work > 255) interp.spend(work >> 8);
  return at;
}

/** The meaning of `string map`. */
export function stringMap(interp: Interpreter, map: Value, value: Value, nocase: boolean): Value {
  // A limit's handler may run scripts during a long search.
  const pairs = toList(map).elements();
  if (pairs.length % 2 !== 0) {
    throw tclError("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED");
  }
  const text = asString(value);
  if (!nocase && text.length * pairs.length <= 128) return mapShort(pairs, text);
  const searched = nocase ? foldCase(text) : text;
  const keys: string[] = [];
  const replacements: string[] = [];
  // Where each key next occurs. The engine's own search is far quicker than a loop over characters.
  const next: number[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const key = nocase ? foldCase(asString(pairs[index])) : asString(pairs[index]);
    const at = key === "" ? -1 : find(interp, searched, key, 0);
    if (at < 0) continue;
    keys.push(key);
    replacements.push(asString(pairs[index + 1]));
    next.push(at);
  }
  if (keys.length === 0) return value;
  let result = "";
  for (let done = 0; ; ) {
    let found = -1;
    let start = text.length;
    for (let index = 0; index < keys.length; index++) {
      let at = next[index];
      if (at < done) {
        at = find(interp, searched, keys[index], done);
        next[index] = at = at < 0 ? text.length : at;
      }
      if (at < start) {
        start = at;
        found = index;
      }
    }
    result += text.slice(done, start);
    if (found < 0) return result;
    result += replacements[found];
    done = start + keys[found].length;
    interp.checkSize(result.length);
    if (keys.length > 64) interp.spend(keys.length >> 6);
  }
}
