import { budget, spendOnBytes } from "./budget.ts";
import { asKey, type Key } from "./key.ts";
import { checkListLength } from "./list.ts";
import { formatNested } from "./nesting.ts";
import { TclObject, type Value } from "./value.ts";

/** Keys and values in turn. A removed pair leaves a hole, so that undoing restores its place. */
type Slots = (Value | undefined)[];

/** Up to this many slots, searching is quicker than hashing. */
const SEARCHED_SLOTS = 16;

/**
 * An immutable, ordered dictionary whose changes take constant time. It hands its storage from
 * version to version in the same way as {@link TclList}.
 */
export class TclDict extends TclObject {
  protected text: string | undefined;
  form: unknown;
  readonly size: number;
  private slots: Slots | undefined;
  private positions: Map<Key, number> | undefined;
  /** Where the last key looked up was. Programs tend to test, read and then write the same one. */
  private recent: number;
  private recentKey: Key | undefined;
  private credit: number;
  private successor: TclDict | undefined;
  private undoPosition: number;
  /** The pair that stood at `undoPosition`; none if the change added one. */
  private undoKey: Value | undefined;
  private undoValue: Value | undefined;

  private constructor(slots: Slots, size: number, positions: Map<Key, number> | undefined) {
    super();
    this.text = undefined;
    this.form = undefined;
    this.size = size;
    this.slots = slots;
    this.positions = positions;
    this.recent = 0;
    this.recentKey = undefined;
    this.credit = 0;
    this.successor = undefined;
    this.undoPosition = 0;
    this.undoKey = undefined;
    this.undoValue = undefined;
  }

  /** Builds a dictionary from keys and values in turn. A repeated key keeps its first place. */
  static of(pairs: readonly Value[] = []): TclDict {
    budget.spend(pairs.length / 4);
    spendOnBytes(pairs.length * 8);
    const slots: Slots = [];
    const positions = pairs.length > SEARCHED_SLOTS ? new Map<Key, number>() : undefined;
    for (let index = 0; index < pairs.length; index += 2) {
      const key = asKey(pairs[index]);
      const position = positions ? (positions.get(key) ?? -1) : search(slots, key);
      if (position >= 0) slots[position + 1] = pairs[index + 1];
      else {
        positions?.set(key, slots.length);
        slots.push(key, pairs[index + 1]);
      }
    }
    return new TclDict(slots, slots.length / 2, positions);
  }

  get(key: Value): Value | undefined {
    const slots = this.current();
    const position = this.find(slots, key);
    return position < 0 ? undefined : slots[position + 1];
  }

  /** The dictionary with `key` set to `value`. */
  with(key: Value, value: Value): TclDict {
    const slots = this.current();
    const position = this.find(slots, key);
    if (position >= 0) {
      const next = this.succeed(slots, position, this.size);
      slots[position + 1] = value;
      return next;
    }
    const normal = asKey(key);
    // JavaScript's Map holds at most 2^24 entries.
    checkListLength(this.size * 3);
    const next = this.succeed(slots, slots.length, this.size + 1);
    next.positions?.set(normal, slots.length);
    slots.push(normal, value);
    return next;
  }

  /** The dictionary without `key`. */
  without(key: Value): TclDict {
    const slots = this.current();
    const normal = asKey(key);
    const position = this.find(slots, normal);
    if (position < 0) return this;
    const next = this.succeed(slots, position, this.size - 1);
    // V8 would keep the entry in its bucket, where those of a key that keeps returning pile up.
    next.positions?.set(normal, -1);
    slots[position] = slots[position + 1] = undefined;
    const mostlyHoles = slots.length > 4 * next.size + SEARCHED_SLOTS;
    return mostlyHoles ? new TclDict(next.pairs(), next.size, undefined) : next;
  }

  /** @internal Swaps the value of a key that exists for another form of the same text. */
  restate(key: Value, value: Value): void {
    const slots = this.current();
    slots[this.find(slots, key) + 1] = value;
  }

  /** A new array of the keys and values in turn. */
  pairs(): Value[] {
    const slots = this.current();
    budget.spend(slots.length / 16);
    const whole = slots.length === this.size * 2;
    return (whole ? slots.slice() : slots.filter((slot) => slot !== undefined)) as Value[];
  }

  protected render(): string {
    return formatNested(this, this.pairs());
  }

  private current(): Slots {
    const slots = this.slots;
    return slots !== undefined ? slots : this.rebuild();
  }

  private find(slots: Slots, given: Value): number {
    if (this.recentKey !== undefined && this.recentKey === given) return this.recent;
    const key = asKey(given);
    if (this.positions === undefined) {
      if (slots.length <= SEARCHED_SLOTS) return search(slots, key);
      budget.spend(this.size / 2);
      spendOnBytes(this.size * 32);
      this.positions = new Map();
      for (let position = 0; position < slots.length; position += 2) {
        if (slots[position] !== undefined) this.positions.set(slots[position] as Key, position);
      }
    }
    const position = this.positions.get(key) ?? -1;
    if (position < 0) return -1;
    this.recent = position;
    this.recentKey = key;
    return position;
  }

  /** Makes the next version, which takes `slots` in order to change the pair at `position`. */
  private succeed(slots: Slots, position: number, size: number): TclDict {
    if (this.credit === 0) spendOnBytes(slots.length * 8);
    const next = new TclDict(slots, size, this.positions);
    this.positions = undefined;
    if (this.credit === 0) {
      next.credit = slots.length + 8;
      this.slots = slots.slice();
      return next;
    }
    next.credit = this.credit - 1;
    this.slots = undefined;
    this.successor = next;
    this.undoPosition = position;
    if (position < slots.length) {
      this.undoKey = slots[position];
      this.undoValue = slots[position + 1];
    }
    return next;
  }

  private rebuild(): Slots {
    const versions: TclDict[] = [];
    let version: TclDict = this;
    for (; version.slots === undefined; version = version.successor as TclDict) {
      versions.push(version);
    }
    spendOnBytes(version.slots.length * 8);
    const slots = version.slots.slice();
    for (const older of versions.reverse()) {
      const { undoKey, undoValue } = older;
      const undoPosition = older.undoPosition;
      if (undoKey === undefined) slots.length = undoPosition;
      else {
        slots[undoPosition] = undoKey;
        slots[undoPosition + 1] = undoValue;
      }
    }
    this.slots = slots;
    this.credit = 0;
    this.successor = this.undoKey = this.undoValue = undefined;
    return slots;
  }
}

function search(slots: Slots, key: Key): number {
  for (let position = 0; position < slots.length; position += 2) {
    if (slots[position] === key) return position;
  }
  return -1;
}
