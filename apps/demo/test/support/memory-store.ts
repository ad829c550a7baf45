import type { Store } from "../../src/formats/saved-edits.ts";

/** A stand-in for `localStorage` that keeps its items in `items`. */
export function memoryStore(items: Record<string, string> = {}): Store {
  return {
    get length() {
      return Object.keys(items).length;
    },
    key: (index) => Object.keys(items)[index] ?? null,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => void Object.assign(items, { [key]: value }),
    removeItem: (key) => void delete items[key],
  };
}
