// How edits are kept in the browser. Every release must read what earlier ones wrote: see docs/demo.md.

const VERSION = 1;
const FILE_PREFIX = "tclts-demo/file/";
const CURRENT_KEY = "tclts-demo/current";

export type Store = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

/** A record that is damaged or from a later release. It is never replaced or removed. */
export class UnreadableEdits extends Error {}

/** One record for each file, so that two tabs that edit different files do not undo each other. */
export class SavedEdits {
  constructor(private readonly store: Store) {}

  names(): string[] {
    const keys = Array.from({ length: this.store.length }, (_, index) => this.store.key(index));
    return keys.flatMap((key) => nameOfKey(key) ?? []).sort();
  }

  /** @throws UnreadableEdits */
  read(name: string): string | undefined {
    return this.field(FILE_PREFIX + name, "text");
  }

  /** @throws UnreadableEdits, or the store's error if it is full. */
  write(name: string, text: string): void {
    this.read(name);
    this.store.setItem(FILE_PREFIX + name, JSON.stringify({ version: VERSION, text }));
  }

  /** @throws UnreadableEdits */
  remove(name: string): void {
    this.read(name);
    this.store.removeItem(FILE_PREFIX + name);
  }

  /** The name of the file that was open last. @throws UnreadableEdits */
  readCurrent(): string | undefined {
    return this.field(CURRENT_KEY, "name");
  }

  /** @throws UnreadableEdits, or the store's error if it is full. */
  writeCurrent(name: string): void {
    this.readCurrent();
    this.store.setItem(CURRENT_KEY, JSON.stringify({ version: VERSION, name }));
  }

  private field(key: string, field: string): string | undefined {
    const stored = this.store.getItem(key);
    if (stored === null) return undefined;
    const record = parseRecord(stored);
    const value = record[field];
    if (record.version === VERSION && typeof value === "string") return value;
    const isLater = typeof record.version === "number" && record.version > VERSION;
    throw new UnreadableEdits(isLater ? "a later release saved it" : "its record is damaged");
  }
}

/** The file that a key of the store holds, if any. */
export function nameOfKey(key: string | null): string | undefined {
  return key?.startsWith(FILE_PREFIX) ? key.slice(FILE_PREFIX.length) : undefined;
}

function parseRecord(stored: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(stored));
  } catch {
    return {};
  }
}
