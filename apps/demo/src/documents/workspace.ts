import { type SavedEdits, UnreadableEdits } from "../formats/saved-edits.ts";
import type { SharedFile, SharedProgram } from "../formats/share-link.ts";
import type { Example } from "../gallery/examples.ts";
import { languageOf, languages } from "../languages.ts";
import { freeName, plainName } from "./file-names.ts";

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
  /** The files of the link that is open, if one is. */
  linked: readonly SharedFile[] = [];
  /** What the browser would not store lasts as long as the page. */
  private readonly unsaved = new Map<string, string>();

  /** @param saved - Absent if the browser allows no storage. */
  constructor(
    readonly examples: readonly Example[],
    private readonly saved: SavedEdits | undefined,
    private readonly warn: (message: string) => void,
  ) {
    const last = ignoringFailure(() => saved?.readCurrent());
    this.current = this.find(last && this.has(last) ? last : examples[0].name);
  }

  has(name: string): boolean {
    return this.names().includes(name);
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

  /** The files, by name, that belong with the open program: those of its link, or the visitor's. */
  files(): Record<string, string> {
    if (this.linked.length > 0)
      return Object.fromEntries(this.linked.map(({ name, text }) => [name, text]));
    return this.visitorsFiles();
  }

  /** The files that it may read. A link of version 1 has only one, and counts on the visitor's. */
  readableFiles(): Record<string, string> {
    return this.linked.length === 1 ? { ...this.visitorsFiles(), ...this.files() } : this.files();
  }

  /** None for a program that could send them elsewhere. */
  private visitorsFiles(): Record<string, string> {
    if (!languages[languageOf(this.current.name)].isConfined) return {};
    const entries = this.editedNames().map((name) => [
      name,
      ignoringFailure(() => this.read(name)),
    ]);
    return Object.fromEntries(entries.filter(([, text]) => text !== undefined));
  }

  open(name: string): void {
    this.linked = [];
    this.current = this.find(name);
    ignoringFailure(() => this.saved?.writeCurrent(name));
  }

  /** Opens one of `files()`, staying in the link if one is open. */
  openBeside(name: string): void {
    const file = this.linked.find((candidate) => candidate.name === name);
    if (file) this.current = { ...file, isBorrowed: true };
    else this.open(name);
  }

  /** Takes up what another tab did to the open file. If it is gone there, its text stays on show here. */
  reread(): void {
    const { name } = this.current;
    this.current = this.has(name) ? this.find(name) : { ...this.current, isBorrowed: true };
  }

  /** Shows a program from a link, and stores nothing. */
  borrow(program: SharedProgram): void {
    const names: string[] = [];
    for (const { name } of program) names.push(freeName(name, names));
    this.linked = program.map(({ text }, index) => ({ name: names[index], text }));
    this.openBeside(names[0]);
  }

  /** Adds a file and opens it. If other work has its name, it gets a number. */
  add(wanted: string, text: string): void {
    const name = freeName(wanted, this.names());
    this.store(name, text);
    this.open(name);
  }

  /** Moves the open file's text to a new name. @throws Error, having changed nothing, if it cannot. */
  rename(name: string): void {
    const { name: old, text } = this.current;
    if (name === old) return;
    if (plainName(name) !== name)
      throw new Error("A name has 1 to 60 characters, not all of them dots, and no slashes.");
    if (this.has(name)) throw new Error(`There is a file or an example named ${name} already.`);
    if (!this.isSaved(old)) this.store(name, text);
    else {
      try {
        this.saved?.write(name, text);
      } catch {
        throw new Error(`The browser would not save ${name}, so the file keeps its name.`);
      }
    }
    this.forget(old);
    this.open(name);
  }

  edit(text: string): void {
    const { name, example, isBorrowed } = this.current;
    if (isBorrowed) this.keepCopy(name, text);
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

  /** Saves a borrowed file, and the rest of its link, without replacing anything. */
  private keepCopy(name: string, text: string): void {
    const others = this.linked.filter((file) => file.name !== name);
    const reserved = this.linked.map((file) => file.name);
    const place = (wanted: string): string =>
      this.has(wanted) ? freeName(wanted, [...this.names(), ...reserved]) : wanted;
    const moved: string[] = [];
    for (const file of others) {
      if (ignoringFailure(() => this.read(file.name)) === file.text) continue;
      const free = place(file.name);
      if (free !== file.name) moved.push(`${file.name} is saved as ${free}`);
      this.store(free, file.text);
    }
    if (moved.length > 0)
      this.warn(`Some names were taken, so change them in the program: ${moved.join(", ")}.`);
    const copy = place(name);
    this.store(copy, text);
    this.open(copy);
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

function ignoringFailure<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
