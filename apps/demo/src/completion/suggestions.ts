import { commandAt } from "./command-at.ts";
import { commandsIn, variablesIn } from "./program-names.ts";
import { type Entries, type Entry, entryOf } from "./vocabulary.ts";

export interface Suggestions {
  /** The start of the word that they complete. */
  readonly typed: string;
  readonly options: readonly { label: string; detail?: string }[];
}

/** Follows words through a command's subcommands, as far as they are known. */
function lookUp(words: readonly string[], commands: Entries): { entry?: Entry; length: number } {
  let entry = entryOf(commands, words[0].replace(/^::/, ""));
  let length = 1;
  while (length < words.length && entryOf(entry?.subcommands, words[length]))
    entry = entryOf(entry?.subcommands, words[length++]);
  return { entry, length };
}

function described(entries: Entries = {}): Suggestions["options"] {
  return Object.entries(entries).map(([label, { usage }]) => ({ label, detail: usage }));
}

/** What could be written at `position` of a program. */
export function suggest(text: string, position: number, builtIn: Entries): Suggestions | undefined {
  const before = text.slice(0, position);
  const command = commandAt(before);
  if (!command) return undefined;
  const { words, isQuoted } = command;
  const variables = (typed: string): Suggestions => {
    // Without the word itself, which is no name yet.
    const rest =
      before.slice(0, position - typed.length) + text.slice(position).replace(/^\w+/, "");
    return { typed, options: variablesIn(rest).map((label) => ({ label })) };
  };
  const reference = /(?<!\\)\$\{?(?:::)?([\w:]*)$/.exec(before.slice(-200));
  if (reference) return variables(reference[1]);
  const typed = words[words.length - 1];
  if (isQuoted || !/^[-\w:.]*$/.test(typed)) return undefined;

  const commands = { ...builtIn, ...commandsIn(text, builtIn) };
  if (words.length === 1) return { typed: typed.replace(/^::/, ""), options: described(commands) };
  const { entry, length } = lookUp(words.slice(0, -1), commands);
  const isFirst = length === words.length - 1;
  if (typed.startsWith("-")) {
    // `pack .w -side` is short for `pack configure .w -side`.
    const options = entry?.options ?? entry?.subcommands?.configure?.options ?? [];
    return { typed, options: options.map((label) => ({ label })) };
  }
  if (typed.startsWith(".")) {
    const paths = Object.keys(commands).filter((name) => name.startsWith("."));
    return { typed, options: paths.map((label) => ({ label })) };
  }
  if (isFirst && entry?.subcommands) return { typed, options: described(entry.subcommands) };
  const takesVariable = isFirst && /^\??(varName|dictVarName|arrayName)/.test(entry?.usage ?? "");
  return takesVariable ? variables(typed.replace(/^::/, "")) : undefined;
}

/** The usage of the command at `position` of a program, if it is known. */
export function usageAt(text: string, position: number, builtIn: Entries): string | undefined {
  const end = position + (/^[\w:.]*/.exec(text.slice(position))?.[0].length ?? 0);
  const words = commandAt(text.slice(0, end))?.words;
  if (!words) return undefined;
  const commands = { ...builtIn, ...commandsIn(text, builtIn) };
  for (let count = lookUp(words, commands).length; count > 0; count--) {
    const head = words.slice(0, count);
    const usage = lookUp(head, commands).entry?.usage;
    if (usage !== undefined) return [...head, usage].join(" ").trim();
  }
  return undefined;
}
