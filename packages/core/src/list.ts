import { spendOnBytes } from "./budget.ts";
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

/** Copying an element is so much cheaper than keeping a note alive that it pays to copy often. */
const creditFor = (length: number): number => (length >> 3) + 8;

/** Below this length, a copy costs less than a note on how to undo a splice. */
const SHORT_LIST = 32;

/** For a few elements, a loop is several times as quick as `toSpliced`. */
function spliced(
  elements: readonly Value[],
  start: number,
  count: number,
  added: readonly Value[],
) {
  if (elements.length >= SHORT_LIST) return elements.toSpliced(start, count, ...added);
  const result: Value[] = [];
  for (let at = 0; at < start; at++) result.push(elements[at]);
  for (let at = 0; at < added.length; at++) result.push(added[at]);
  for (let at = start + count; at < elements.length; at++) result.push(elements[at]);
  return result;
}

function copied(elements: readonly Value[]): Value[] {
  spendOnBytes(elements.length * 8);
  return elements.slice();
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
 * copy is made before the notes outnumber the elements, which bounds that work.
 */
export class TclList extends TclObject {
  protected text: string | undefined;
  form: unknown;
  /** Whether the text, if it has any yet, is just the elements quoted. */
  private readonly quoted: boolean;
  private storage: Value[] | undefined;
  /** Changes left before the next true copy. At zero, the storage is never touched again. */
  private credit: number;
  private successor: TclList | undefined;
  private undoIndex: number;
  /**
   * Versions that differ only by appends all lead straight to the last of them. A chain through each
   * would be kept alive, link by link, as soon as the garbage collector promoted any one.
   */
  private run: { last: TclList } | undefined;
  /** The replaced element, a splice, or nothing for an append. */
  private undo: Value | Splice | undefined;

  /** The list keeps `elements` and never changes it; nor may the caller. */
  constructor(elements: readonly Value[], text?: string) {
    super();
    this.text = text;
    this.form = undefined;
    this.quoted = text === undefined;
    this.storage = elements as Value[];
    this.credit = 0;
    this.successor = undefined;
    this.undoIndex = 0;
    this.run = undefined;
    this.undo = undefined;
  }

  get length(): number {
    return this.peek().length;
  }

  /** Whether the text, if it has any yet, is just the elements quoted. */
  get isPure(): boolean {
    return this.quoted;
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
    const storage = this.storage as Value[];
    const next = new TclList(this.credit === 0 ? copied(storage) : storage);
    (next.storage as Value[]).push(element);
    next.credit = this.credit === 0 ? creditFor(length) : this.credit;
    if (this.credit === 0) return next;
    this.storage = undefined;
    this.undoIndex = length;
    if (this.run === undefined) this.run = { last: next };
    else this.run.last = next;
    next.run = this.run;
    return next;
  }

  /** The list with `count` elements from `start` on replaced by `inserted`. */
  splice(start: number, count: number, inserted: readonly Value[]): TclList {
    const elements = this.peek();
    checkListLength(elements.length - count + inserted.length);
    if (count + inserted.length > 64) {
      return new TclList(elements.slice(0, start).concat(inserted, elements.slice(start + count)));
    }
    if (this.credit === 0 || elements.length < SHORT_LIST) {
      const copy = new TclList(spliced(elements, start, count, inserted));
      copy.credit = creditFor(elements.length);
      return copy;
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
  private succeed(index: number, undo: Value | Splice): TclList {
    const storage = this.storage as Value[];
    const copies = this.credit === 0;
    const next = new TclList(copies ? copied(storage) : storage);
    if (copies) {
      next.credit = creditFor(storage.length);
      return next;
    }
    next.credit = this.credit - 1;
    this.storage = undefined;
    this.successor = next;
    this.undoIndex = index | 0;
    this.undo = undo;
    return next;
  }

  private rebuild(): Value[] {
    const versions: TclList[] = [];
    let version: TclList = this;
    for (
      ;
      version.storage === undefined;
      version = version.successor ?? (version.run?.last as TclList)
    ) {
      versions.push(version);
    }
    const storage = copied(version.storage);
    for (const older of versions.reverse()) {
      const { undo } = older;
      const undoIndex = older.undoIndex;
      if (undo === undefined) storage.length = undoIndex;
      else if (typeof undo !== "object" || undo instanceof TclObject) storage[undoIndex] = undo;
      else storage.splice(undoIndex, undo.inserted, ...undo.removed);
    }
    this.storage = storage;
    this.credit = 0;
    this.successor = this.undo = this.run = undefined;
    return storage;
  }
}
