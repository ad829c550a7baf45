// Asks a fresh interpreter with Tk what its commands take, so that the editor keeps no list of its own.
import { createInterp, memoryHost } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { installTk } from "@tclts/tk";
import type { Entries, Entry } from "../src/completion/vocabulary.ts";

/** No command takes this word, so each answers it with the words that it does take. */
const UNKNOWN = "-zzz";
const CHOICES = /^(?:bad|unknown|ambiguous) .*"-zzz"[:,] (?:must|should) be (?:one of )?(.*)/;
const USAGE = /^wrong # args: should be "(.*?)"/;
const WINDOW = ".window";
/** Where among the arguments an option may stand: first, or after a window, an index or a channel. */
const OPTION_PLACES = [[], [WINDOW], [WINDOW, "0"], ["stdout"]].flatMap((before) =>
  [0, 1, 2, 3].map((after) => [...before, UNKNOWN, ...Array(after).fill(WINDOW)]),
);
const MOST_WORDS = 3;

class Survey {
  private readonly tcl = createInterp({ host: memoryHost({ stdout() {}, stderr() {} }) });

  constructor() {
    installTk(this.tcl);
    this.tcl.call("frame", WINDOW);
  }

  commands(): Entries {
    // Helpers of the class bindings begin with a capital.
    const names = ["*", "ttk::*", "oo::*", "msgcat::*", "tcl::prefix"]
      .flatMap((pattern) => this.list("info", "commands", pattern))
      .map((name) => name.replace(/^::/, ""))
      .filter((name) => /^(\w+::)?[a-z]\w*$/.test(name));
    const entries = Object.fromEntries(names.sort().map((name) => [name, this.command(name)]));
    this.tcl.dispose();
    return entries;
  }

  private command(name: string): Entry {
    const usage = engineOf(this.tcl).usageOf(name);
    const path = ".sample";
    if (!usage?.startsWith("pathName ?-option") || this.complaint([name, path]))
      return this.entry([name]);
    const options = this.optionsIn(path, "configure");
    const widget = this.entry([path]);
    const { subcommands = {} } = widget;
    subcommands.configure.options = subcommands.cget.options = options;
    this.addItemOptions(path, subcommands);
    this.tcl.call("destroy", path);
    return { usage, options, widget };
  }

  /** Canvas items, menu entries and text tags list their options only once they exist. */
  private addItemOptions(path: string, rows: Entries): void {
    const share = (options: string[], ...entries: Entry[]): void => {
      for (const entry of entries)
        entry.options = [...new Set([...(entry.options ?? []), ...options])];
    };
    const ofTypes = (
      row: Entry,
      types: string[],
      changer: string,
      make: (type: string) => string,
    ) => {
      row.subcommands = Object.fromEntries(types.map((type) => [type, {}]));
      for (const type of types)
        share(this.optionsIn(path, changer, make(type)), row.subcommands[type], rows[changer]);
    };
    switch (String(this.tcl.call("winfo", "class", path))) {
      case "Canvas": {
        const types = "arc bitmap image line oval polygon rectangle text window".split(" ");
        ofTypes(rows.create, types, "itemconfigure", (type) => {
          const isPoint = /^(bitmap|image|text|window)$/.test(type);
          return String(this.tcl.call(path, "create", type, isPoint ? [0, 0] : [0, 0, 1, 1]));
        });
        break;
      }
      case "Menu":
        ofTypes(rows.add, this.choices([path, "add", UNKNOWN]), "entryconfigure", (type) => {
          this.tcl.call(path, "add", type);
          return "end";
        });
        break;
      case "Treeview": {
        const options = (...args: string[]) =>
          this.list(path, ...args).filter((_, at) => at % 2 === 0);
        share(options("item", ""), rows.item, rows.insert);
        for (const part of ["column", "heading"]) share(options(part, "#0"), rows[part]);
        break;
      }
      case "Text":
        share(
          this.optionsIn(path, "tag", "configure", "sel"),
          rows.tag.subcommands?.configure ?? {},
        );
    }
  }

  private entry(words: string[]): Entry {
    const [name, ...rest] = words;
    const usage = engineOf(this.tcl).usageOf(name, ...rest) ?? this.usageInComplaint(words);
    const entry: Entry = { usage };
    const choices = words.length < MOST_WORDS && usage !== "" ? this.firstWords(words) : [];
    if (choices.length > 0)
      entry.subcommands = Object.fromEntries(
        choices.map((word) => [word, this.entry([...words, word])]),
      );
    else if (usage === undefined || /option|switch|\?-|^\?arg /.test(usage)) {
      const written = usage?.match(/(?<![\w-])-(?!option|switch)[a-z]\w*/g) ?? [];
      const listed = OPTION_PLACES.flatMap((args) => this.choices([...words, ...args]));
      const options = new Set([...written, ...listed.filter((word) => word.startsWith("-"))]);
      if (options.size > 0) entry.options = [...options];
    }
    return entry;
  }

  private firstWords(words: string[]): string[] {
    for (const args of OPTION_PLACES.slice(0, 3)) {
      const choices = this.choices([...words, ...args]).filter((word) => !word.startsWith("-"));
      if (choices.length > 0) return choices;
    }
    return [];
  }

  /** For procedures, and commands that choose their subcommands without a table. */
  private usageInComplaint(words: string[]): string | undefined {
    const head = `${words.join(" ")} `;
    for (const args of [[], Array(20).fill(UNKNOWN)]) {
      const usage = `${USAGE.exec(this.complaint([...words, ...args]))?.[1]} `;
      if (usage.startsWith(head)) return usage.slice(head.length).trim();
    }
    return undefined;
  }

  private choices(words: string[]): string[] {
    const listed = CHOICES.exec(this.complaint(words))?.[1].split(/,? or |, /) ?? [];
    return listed.filter((word) => /^-?[a-z]\w*$/i.test(word));
  }

  private complaint([name, ...args]: string[]): string {
    // These would take away what is still to be asked.
    if (/^(close|destroy|exit|rename)$/.test(name)) return "";
    try {
      this.tcl.call(name, ...args);
      return "";
    } catch (error) {
      return (error as Error).message;
    }
  }

  private optionsIn(name: string, ...args: string[]): string[] {
    return this.tcl
      .proc(name, [["string"]])(...args)
      .map(([option]) => option);
  }

  private list(name: string, ...args: string[]): string[] {
    return this.tcl.proc(name, ["string"])(...args);
  }
}

export function surveyCommands(): Entries {
  return new Survey().commands();
}
