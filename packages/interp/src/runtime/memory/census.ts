import { TclObject } from "@tclts/core";

// Sizes in bytes, as V8 has them in a 64-bit process.
const WORD = 8;
const OBJECT = 24;
const ARRAY = 48;
const STRING = 20;
const DOUBLE = 8;
const TABLE = 160;
const TABLE_ENTRY = 40;
const BUFFER = 100;
/** A closure, and a guess at what it alone captures, which cannot be seen. */
const FUNCTION = 128;

/** JavaScript's Set holds at most twice as many. */
const MAX_SET = 2 ** 23;

/** V8 makes a piece of this length or more a view, which keeps the whole text alive. */
const SHORTEST_VIEW = 13;

/** The same text, in memory of its own. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** Streams, sockets, signals and the nodes of a page lead to all that the platform holds. */
function isPlatform(object: object): boolean {
  return "addEventListener" in object || "addListener" in object;
}

/**
 * One count of the memory that can be reached from some objects, through fields, arrays, maps and
 * sets. So no class has to report its size, and none that is added later is forgotten.
 * Objects count once. Strings have no identity, and count wherever they are held.
 */
export class Census {
  bytes = 0;
  private readonly seen = [new Set<object>()];
  private readonly queue: object[] = [];

  /**
   * @param most - Where to give up counting.
   * @param tidied - The long arrays whose strings an earlier count has copied.
   * @param hidden - Gives what an object holds beside its fields, or the bytes of that.
   */
  constructor(
    private readonly most: number,
    private readonly tidied: WeakSet<object>,
    private readonly hidden: (object: object) => object | number | undefined,
  ) {}

  /** Leaves an object out, with all that only it leads to. */
  skip(object: object): void {
    this.isNew(object);
  }

  count(root: unknown): void {
    const { queue } = this;
    this.add(root);
    while (queue.length > 0 && this.bytes <= this.most) this.visit(queue.pop() as object);
  }

  private isNew(object: object): boolean {
    const { seen } = this;
    for (let index = 1; index < seen.length; index++) if (seen[index].has(object)) return false;
    const { size } = seen[0];
    if (seen[0].add(object).size === size) return false;
    if (size === MAX_SET) seen.unshift(new Set());
    return true;
  }

  private add(item: unknown): void {
    if (typeof item === "object") {
      if (item !== null && this.isNew(item)) this.queue.push(item);
    } else if (typeof item === "string") {
      // Single characters are shared. Others take one byte or two.
      if (item.length > 1) this.bytes += STRING + item.length * 1.25;
    } else if (typeof item === "number") {
      if ((item | 0) !== item) this.bytes += DOUBLE;
    } else if (typeof item === "function") this.bytes += FUNCTION;
    else if (typeof item === "bigint") {
      this.bytes += OBJECT + (Number.isFinite(Number(item)) ? 16 : item.toString(16).length / 2);
    }
  }

  private visit(object: object): void {
    if (Array.isArray(object)) this.visitArray(object);
    else if (object instanceof TclObject) this.visitValue(object);
    else if (object instanceof Map) {
      this.bytes += TABLE + object.size * TABLE_ENTRY;
      object.forEach((value, key) => {
        // A variable or a command has the same string as its name.
        if (typeof key !== "string" || value?.name !== key) this.add(key);
        this.add(value);
      });
    } else if (object instanceof Set) {
      this.bytes += TABLE + object.size * TABLE_ENTRY;
      for (const item of object) this.add(item);
    } else if (ArrayBuffer.isView(object)) {
      this.bytes += BUFFER;
      this.add(object.buffer);
    } else if (object instanceof ArrayBuffer) this.bytes += BUFFER + object.byteLength;
    else if (object instanceof Error) this.add(object.message);
    else if (!isPlatform(object)) {
      const hidden = this.hidden(object);
      if (typeof hidden === "number") this.bytes += hidden;
      else this.add(hidden);
      this.bytes += OBJECT;
      for (const key in object) {
        this.bytes += WORD;
        this.add(object[key as keyof object]);
      }
    }
  }

  private visitArray(items: unknown[]): void {
    this.bytes += ARRAY + items.length * WORD;
    for (let index = 0; index < items.length && this.bytes <= this.most; index++)
      this.add(items[index]);
  }

  private visitValue(value: TclObject): void {
    this.bytes += OBJECT;
    for (const key in value) {
      const field: unknown = value[key as keyof TclObject];
      this.bytes += WORD;
      if (Array.isArray(field)) this.visitElements(field);
      else this.add(field);
    }
  }

  /** Elements are often cut from a longer text, which only copying them lets go of. */
  private visitElements(elements: unknown[]): void {
    // Remembering a short array would cost more than it does to count it twice now and then.
    if (elements.length > 16 && !this.isNew(elements)) return;
    const before = this.bytes;
    this.visitArray(elements);
    if (this.bytes > this.most || this.bytes - before === ARRAY + elements.length * WORD) return;
    if (Object.isFrozen(elements) || this.tidied.has(elements)) return;
    let copies = 0;
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index];
      if (typeof element !== "string" || element.length < SHORTEST_VIEW) continue;
      elements[index] = detached(element);
      copies++;
    }
    if (copies > 16) this.tidied.add(elements);
  }
}
