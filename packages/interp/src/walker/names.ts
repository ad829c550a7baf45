// Words that are put together again and again, mostly as keys. Making one and hashing it costs
// several times as much as looking it up, so these reuse the strings that they have made.
import { asString, type Value } from "@tclts/core";

const NUMBERED_NAMES = 1024;
const MAX_PAIRS = 1 << 18;
const MAX_NAMES = 512;
const MAX_PART = 100;

const isNumbered = (value: Value): value is number =>
  typeof value === "number" && (value & (NUMBERED_NAMES - 1)) === value;

/** The words that one place in a script has made, such as `${ns}::name` or `$id-$key`. */
export class Names {
  /** By the first part: the word, or if there is a second, the words by that. */
  private known: Map<Value, unknown> | undefined = new Map();
  private count = 0;
  private hits = 0;

  /** @param texts - What stands before, between and after the parts. */
  constructor(private readonly texts: readonly string[]) {}

  withOne(part: Value): string {
    const known = this.known as Map<Value, string> | undefined;
    const key = keyOf(part);
    const found = key === undefined ? undefined : known?.get(key);
    if (found !== undefined) return this.hit(found);
    const name = this.texts[0] + asString(part) + this.texts[1];
    if (key !== undefined && known !== undefined) this.learn(known, key, name);
    return name;
  }

  withTwo(first: Value, second: Value): string {
    const known = this.known as Map<Value, Map<Value, string>> | undefined;
    const outer = keyOf(first);
    const inner = keyOf(second);
    const row = outer === undefined ? undefined : known?.get(outer);
    const found = inner === undefined ? undefined : row?.get(inner);
    if (found !== undefined) return this.hit(found);
    const { texts } = this;
    const name = texts[0] + asString(first) + texts[1] + asString(second) + texts[2];
    if (outer === undefined || inner === undefined || known === undefined) return name;
    const names = row ?? new Map<Value, string>();
    known.set(outer, names);
    this.learn(names, inner, name);
    return name;
  }

  private hit(name: string): string {
    if (this.hits < MAX_NAMES) this.hits++;
    return name;
  }

  /** A place whose words turn out to be mostly new stops keeping them. */
  private learn(names: Map<Value, string>, key: Value, name: string): void {
    names.set(key, name);
    if (++this.count < MAX_NAMES) return;
    this.known = this.hits < MAX_NAMES ? undefined : new Map();
    this.count = this.hits = 0;
  }
}

function keyOf(part: Value): Value | undefined {
  if (typeof part === "number") return part;
  const text = asString(part);
  return text.length <= MAX_PART ? text : undefined;
}

/** An interpreter's words of the form `$x,$y`, by which scripts index their grids. */
export class Pairs {
  private readonly rows: (string | undefined)[][] = [];
  private room = MAX_PAIRS;

  of(first: Value, second: Value): string {
    if (!isNumbered(first) || !isNumbered(second)) return `${asString(first)},${asString(second)}`;
    const row = this.rows[first];
    return row?.[second] ?? this.add(first, second);
  }

  private add(first: number, second: number): string {
    const name = `${first},${second}`;
    if (this.room === 0) return name;
    this.room--;
    this.rows[first] ??= [];
    this.rows[first][second] = name;
    return name;
  }
}

/** Whether the texts around the substitutions of a word could be those of a name or a key. */
export function looksLikeName(texts: readonly string[]): boolean {
  return /^[\w:,.()-]{1,80}$/.test(texts.join(""));
}
