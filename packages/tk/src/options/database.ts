import { budget } from "@tclts/interp/extension";

/** What the database knows of a window. */
export interface Queried {
  readonly name: string;
  readonly className: string;
  readonly parent: Queried | undefined;
}

interface Entry {
  /** The words of the pattern. A loose one follows a star, so may skip levels. */
  words: { text: string; loose: boolean }[];
  value: string;
  priority: number;
}

/** The option database. Of the entries that match, the newest of the highest priority wins. */
export class OptionDatabase {
  /** By pattern, oldest first. */
  private readonly entries = new Map<string, Entry>();

  add(pattern: string, value: string, priority: number): void {
    if (priority < (this.entries.get(pattern)?.priority ?? 0)) return;
    const words = [...pattern.matchAll(/([.*]*)([^.*]+)/g)].map(([, separator, text]) => ({
      text,
      loose: separator.includes("*"),
    }));
    this.entries.delete(pattern);
    if (words.length > 0) this.entries.set(pattern, { words, value, priority });
  }

  clear(): void {
    this.entries.clear();
  }

  /** A function that looks up options of a window, unless no entry applies to it. */
  lookupFor(
    window: Queried,
  ): ((name: string, className: string) => string | undefined) | undefined {
    if (this.entries.size === 0) return undefined;
    const best = new Map<string, [rank: number, value: string]>();
    let age = 0;
    for (const { words, value, priority } of this.entries.values()) {
      const last = words.length - 1;
      const rank = priority * this.entries.size + age++;
      const { text } = words[last];
      if (rank >= (best.get(text)?.[0] ?? 0) && leadsTo(words, last, window)) {
        best.set(text, [rank, value]);
      }
    }
    if (best.size === 0) return undefined;
    return (name, className) => {
      const [byName, byClass] = [best.get(name), best.get(className)];
      return (byName && byClass && byClass[0] > byName[0] ? byClass : (byName ?? byClass))?.[1];
    };
  }
}

/** Whether the words before `index` match the path down to `window`. */
function leadsTo(words: Entry["words"], index: number, window: Queried | undefined): boolean {
  budget.spend(1 / 4);
  const { loose } = words[index];
  if (index === 0) return loose || !window;
  const { text } = words[index - 1];
  for (let at = window; at; at = loose ? at.parent : undefined) {
    const isNamed = text === at.name || text === at.className;
    if (isNamed && leadsTo(words, index - 1, at.parent)) return true;
  }
  return false;
}
