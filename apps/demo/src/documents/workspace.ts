import { type SavedEdits, UnreadableEdits } from "../formats/saved-edits.ts";
import type { SharedProgram } from "../formats/share-link.ts";
import type { Example } from "../gallery/examples.ts";

export interface Document {
  readonly name: string;
  readonly text: string;
  /** The example that it began as. */
  readonly example?: Example;
  /** Whether its name may belong to other work, so that an edit must go to a new file. */
  readonly isBorrowed?: boolean;
}

/** The examples, the visitor's files, and which of them is open. No change to one replaces another. */
export class Workspace {
  current: Document;
  /** What the browser would not store lasts as long as the page. */
  private readonly unsaved = new Map<string, string>();

  /** @param saved - Absent if the browser allows no storage. */
  constructor(
    readonly examples: readonly Example[],
    private readonly saved: SavedEdits | undefined,
    private readonly warn: (message: string) => void,
  ) {
    const last = ignoringFailure(() => saved?.readCurrent());
    this.current = this.find(last && this.names().includes(last) ? last : examples[0].name);
  }

  isSaved(name: string): boolean {
    return !this.unsaved.has(name);
  }

  get hasUnsavedWork(): boolean {
    return this.unsaved.size > 0;
  }

  /** The names of the visitor's files and edited examples. */
  editedNames(): string[] {
    return [...new Set([...(this.saved?.names() ?? []), ...this.unsaved.keys()])];
  }

  /** The visitor's files by name, which a program may `source`. */
  files(): Record<string, string> {
    const entries = this.editedNames().map((name) => [
      name,
      ignoringFailure(() => this.read(name)),
    ]);
    return Object.fromEntries(entries.filter(([, text]) => text !== undefined));
  }

  open(name: string): void {
    this.current = this.find(name);
    ignoringFailure(() => this.saved?.writeCurrent(name));
  }

  /** Shows a program from a link, and stores nothing. */
  borrow({ name, text }: SharedProgram): void {
    this.current = { name: plainName(name), text, isBorrowed: true };
  }

  /** Adds a file and opens it. If other work has its name, it gets a number. */
  add(wanted: string, text: string): void {
    const taken = this.names();
    const [, stem, extension = ""] = /^(.+?)(\.[^.]*)?$/.exec(plainName(wanted)) as string[];
    const isFree = (name: string): boolean => !taken.includes(name);
    let name = stem + extension;
    for (let copy = 2; !isFree(name); copy++) name = `${stem}-${copy}${extension}`;
    this.store(name, text);
    this.open(name);
  }

  edit(text: string): void {
    const { name, example, isBorrowed } = this.current;
    if (isBorrowed) this.add(name, text);
    else {
      if (text === example?.text) this.forget(name);
      else this.store(name, text);
      this.current = { name, text, example };
    }
  }

  /** Deletes the open file, and opens the first example. */
  deleteCurrent(): void {
    this.forget(this.current.name);
    this.open(this.examples[0].name);
  }

  private names(): string[] {
    return [...this.examples.map(({ name }) => name), ...this.editedNames()];
  }

  private read(name: string): string | undefined {
    return this.unsaved.get(name) ?? this.saved?.read(name);
  }

  private find(name: string): Document {
    const example = this.examples.find((candidate) => candidate.name === name);
    const original = example?.text ?? "";
    try {
      return { name, text: this.read(name) ?? original, example };
    } catch (error) {
      if (!(error instanceof UnreadableEdits)) throw error;
      this.warn(`Your ${name} cannot be opened, because ${error.message}. It is kept as it is.`);
      return { name, text: original, example, isBorrowed: true };
    }
  }

  private store(name: string, text: string): void {
    try {
      if (!this.saved) throw new Error("no storage");
      this.saved.write(name, text);
      this.unsaved.delete(name);
    } catch {
      if (this.isSaved(name))
        this.warn(`The browser would not save ${name}. Download it to keep it.`);
      this.unsaved.set(name, text);
    }
  }

  private forget(name: string): void {
    this.unsaved.delete(name);
    ignoringFailure(() => this.saved?.remove(name));
  }
}

/** A name from a link may be any text, but must serve as a file's. */
function plainName(name: string): string {
  const plain = name.replace(/[\p{C}\p{Zl}\p{Zp}/\\]/gu, "_").slice(-60);
  return /^\.*$/.test(plain) ? "shared.tcl" : plain;
}

function ignoringFailure<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
