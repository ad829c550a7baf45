// Finds the names that a program defines by how its text looks, since it may be unfinished.
import { type Entries, entryOf } from "./vocabulary.ts";

const NAME = String.raw`(?:::)?([A-Za-z_]\w*(?:::\w+)*)`;
const PROCEDURE = /\b(proc|method)[ \t]+([\w:]+)[ \t]+(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\w+))/g;
const PARAMETER = /\{\s*(\w+)[^{}]*\}|(\w+)/g;
const WIDGET = /(?<![\w:])([\w:]+)[ \t]+(\.[\w.]+)/g;
const ONE_VARIABLE = new RegExp(
  String.raw`(?:\$\{?|(?:\b(?:set|incr|append|lappend|variable|foreach|lmap)|-\w*variable)[ \t]+)${NAME}`,
  "g",
);
const MANY_VARIABLES =
  /\b(?:global|lassign[ \t]+(?:\[[^\n]*\]|\S+)|upvar[ \t].*\$\w+)((?:[ \t]+\w+)+)|\b(?:foreach|lmap|dict for)[ \t]+\{([\w \t]+)\}/g;

function parametersOf([, , , list, single]: RegExpMatchArray): RegExpMatchArray[] {
  return [...(list ?? single).matchAll(PARAMETER)];
}

/** The program's procedures, and its widgets, each of which has the subcommands of its class. */
export function commandsIn(text: string, builtIn: Entries): Entries {
  const found: Entries = Object.create(null);
  for (const [, creator, path] of text.matchAll(WIDGET)) {
    const widget = entryOf(builtIn, creator)?.widget;
    if (widget) found[path] = widget;
  }
  for (const match of text.matchAll(PROCEDURE)) {
    const words = parametersOf(match).map(([, optional, name], index, { length }) => {
      if (optional) return `?${optional}?`;
      return name === "args" && index === length - 1 ? "?arg ...?" : name;
    });
    if (match[1] === "proc") found[match[2].replace(/^::/, "")] = { usage: words.join(" ") };
  }
  return found;
}

export function variablesIn(text: string): string[] {
  const names = [
    ...[...text.matchAll(ONE_VARIABLE)].map(([, name]) => name),
    ...[...text.matchAll(MANY_VARIABLES)].flatMap(
      ([, run, list]) => (run ?? list).match(/\w+/g) ?? [],
    ),
    ...[...text.matchAll(PROCEDURE)]
      .flatMap(parametersOf)
      .map(([, optional, name]) => optional ?? name),
  ];
  return [...new Set(names)];
}
