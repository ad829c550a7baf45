import { TclError } from "./error.ts";
import { formatNested } from "./nesting.ts";
import { TclObject, type Value } from "./value.ts";

const MAX_LIST_LENGTH = 50_000_000;

/** Fails unless a list of this length can be held. */
export function checkListLength(length: number): void {
  if (length > MAX_LIST_LENGTH) {
    throw new TclError(
      `max length of a Tcl list (${MAX_LIST_LENGTH} elements) exceeded`,
      "TCL MEMORY",
    );
  }
}

/** How to undo a splice: the elements it took out, and how many it put in. */
interface Splice {
  removed: Value[];
  inserted: number;
}

/**
 * An immutable list whose changes take constant time.
 *
 * A changed list takes over its predecessor's array and leaves it a note on how to undo the change.
 * Usually nobody looks at the predecessor again; if somebody does, it rebuilds its elements. A true
 * copy is made whenever the notes would outnumber the elements, which bounds that work.
 */
export class TclList extends TclObject {
  protected text: string | undefined;
  form: unknown;
  private storage: Value[] | undefined;
  /** Changes left before the next true copy. At zero, the storage is never touched again. */
  private credit: number;
  private successor: TclList | undefined;
  private undoIndex: number;
  /** The replaced element, a splice, or nothing for an append. */
  private undo: Value | Splice | undefined;

  /** The list keeps `elements` and never changes it; nor may the caller. */
  constructor(elements: readonly Value[], text?: string) {
    super();
    this.text = text;
    this.form = undefined;
    this.storage = elements as Value[];
    this.credit = 0;
    this.successor = undefined;
    this.undoIndex = 0;
    this.undo = undefined;
  }

  get length(): number {
    return this.peek().length;
  }

  /** Whether the text, if it has any yet, is just the elements quoted. */
  get isPure(): boolean {
    return this.text === undefined;
  }

  /** The elements, for immediate use: the next change to the list may reuse the array. */
  peek(): readonly Value[] {
    const storage = this.storage;
    return storage !== undefined ? storage : this.rebuild();
  }

  /** The elements, to keep. The next change to the list pays for a copy. */
  elements(): readonly Value[] {
    this.credit = 0;
    return this.peek();
  }

  /** The list with the element at `index`, which must exist, replaced. */
  with(index: number, element: Value): TclList {
    const next = this.succeed(index, this.peek()[index]);
    (next.storage as Value[])[index] = element;
    return next;
  }

  /** The list with one more element at its end. */
  append(element: Value): TclList {
    const length = this.peek().length;
    if (length >= MAX_LIST_LENGTH) checkListLength(length + 1);
    const next = this.succeed(length, undefined);
    (next.storage as Value[]).push(element);
    return next;
  }

  /** The list with `count` elements from `start` on replaced by `inserted`. */
  splice(start: number, count: number, inserted: readonly Value[]): TclList {
    const elements = this.peek();
    checkListLength(elements.length - count + inserted.length);
    if (count + inserted.length > 64) {
      return new TclList(elements.slice(0, start).concat(inserted, elements.slice(start + count)));
    }
    const added = inserted.slice();
    const undo = { removed: elements.slice(start, start + count), inserted: added.length };
    const next = this.succeed(start, undo);
    (next.storage as Value[]).splice(start, count, ...added);
    return next;
  }

  protected render(): string {
    return formatNested(this, this.peek());
  }

  /** Makes the next version, whose storage the caller may change in the way `undo` reverts. */
  private succeed(index: number, undo: Value | Splice | undefined): TclList {
    const storage = this.storage as Value[];
    const copies = this.credit === 0;
    const next = new TclList(copies ? storage.slice() : storage);
    if (copies) {
      next.credit = storage.length + 8;
      return next;
    }
    next.credit = this.credit - 1;
    this.storage = undefined;
    this.successor = next;
    this.undoIndex = index;
    this.undo = undo;
    return next;
  }

  private rebuild(): Value[] {
    const versions: TclList[] = [];
    let version: TclList = this;
    for (; version.storage === undefined; version = version.successor as TclList) {
      versions.push(version);
    }
    const storage = version.storage.slice();
    for (const older of versions.reverse()) {
      const { undo } = older;
      const undoIndex = older.undoIndex;
      if (undo === undefined) storage.pop();
      else if (typeof undo !== "object" || undo instanceof TclObject) storage[undoIndex] = undo;
      else storage.splice(undoIndex, undo.inserted, ...undo.removed);
    }
    this.storage = storage;
    this.credit = 0;
    this.successor = this.undo = undefined;
    return storage;
  }
}
