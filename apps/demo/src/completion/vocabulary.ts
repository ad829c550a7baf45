/** What is known of a command, or of one of its subcommands. */
export interface Entry {
  /** Its arguments, as a `wrong # args` message shows them. */
  usage?: string;
  options?: string[];
  subcommands?: Entries;
  /** For a command that creates a widget: that widget's own command. */
  widget?: Entry;
}

export type Entries = Record<string, Entry>;

/** Looks a word up without finding what all objects inherit. */
export function entryOf(entries: Entries | undefined, word: string): Entry | undefined {
  return entries && Object.hasOwn(entries, word) ? entries[word] : undefined;
}
