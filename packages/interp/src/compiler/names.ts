// Words that are put together again and again, mostly as keys. Making one and hashing it costs
// several times as much as looking it up, so these reuse the strings that they have made.
import { asString, type Value } from "@tclts/core";

const NUMBERED_NAMES = 1024;
const MAX_PAIRS = 1 << 18;

const isNumbered = (value: Value): value is number =>
  typeof value === "number" && (value & (NUMBERED_NAMES - 1)) === value;

/** A word such as `item$i` or `${ns}::name`. */
export class Affixes {
  private names: (string | undefined)[] | undefined = undefined;
  private recent = "";
  private recentName: string;

  constructor(
    private readonly prefix: string,
    private readonly suffix: string,
  ) {
    this.recentName = prefix + suffix;
  }

  around(value: Value): string {
    if (isNumbered(value)) {
      this.names ??= new Array(NUMBERED_NAMES);
      // A string that has been a property name is compared by identity.
      this.names[value] ??= Object.keys({ [this.prefix + value + this.suffix]: 0 })[0];
      return this.names[value];
    }
    const text = asString(value);
    if (text.length > 64) return this.prefix + text + this.suffix;
    if (text !== this.recent) {
      this.recent = text;
      this.recentName = this.prefix + text + this.suffix;
    }
    return this.recentName;
  }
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
