// Widget states as bits, and the specifications that match them.
import { asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";

const NAMES = [
  ...["active", "disabled", "focus", "pressed", "selected", "background", "alternate", "invalid"],
  ...["readonly", "hover", "reserved1", "reserved2", "reserved3", "user3", "user2", "user1"],
];

export const ACTIVE = 1;
export const DISABLED = 2;
export const FOCUS = 4;
export const PRESSED = 8;
export const SELECTED = 16;
export const BACKGROUND = 32;
export const ALTERNATE = 64;
export const INVALID = 128;
export const READONLY = 256;
export const HOVER = 512;
/** The first tab of a notebook, or an open item. */
export const USER1 = 1 << 15;
/** The last tab of a notebook, or an item without children. */
export const USER2 = 1 << 14;

/** The states that must be set, and those that must not. */
export type StateSpec = readonly [on: number, off: number];

export type StateMap<Target = Value> = readonly (readonly [StateSpec, Target])[];

export function parseStates(value: Value): StateSpec {
  const spec: [number, number] = [0, 0];
  for (const word of asList(value).map(asString)) {
    const negated = Number(word[0] === "!");
    const bit = NAMES.indexOf(word.slice(negated));
    if (bit < 0)
      throw tclError(`Invalid state name ${word.slice(negated)}`, "TTK", "VALUE", "STATE");
    spec[negated] |= 1 << bit;
  }
  return spec;
}

/** As text, since tkinter splits the `str()` of it. */
export function printStates(on: number, off = 0): string {
  const word = (name: string, bit: number) =>
    (on >> bit) & 1 ? name : (off >> bit) & 1 ? `!${name}` : [];
  return NAMES.flatMap(word).join(" ");
}

export function hasStates(state: number, [on, off]: StateSpec): boolean {
  return (state & on) === on && (state & off) === 0;
}

export function parseStateMap(words: readonly Value[]): StateMap {
  if (words.length % 2) {
    throw tclError("State map must have an even number of elements", "TTK", "VALUE", "STATEMAP");
  }
  return pairs(words).map(([spec, value]) => [parseStates(spec), value]);
}

export function lookUpState<Target>(map: StateMap<Target>, state: number): Target | undefined {
  return map.find(([spec]) => hasStates(state, spec))?.[1];
}

/** Words two by two. An odd one out has no partner. */
export function pairs(words: readonly Value[]): [string, Value][] {
  const result: [string, Value][] = [];
  for (let at = 0; at < words.length; at += 2) result.push([asString(words[at]), words[at + 1]]);
  return result;
}
