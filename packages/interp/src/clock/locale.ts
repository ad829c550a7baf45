import { asDouble, asList, asString, TclList, type Value } from "@tclts/core";
import { TextCache } from "@tclts/core/internal";
import { Catalog, preferencesOf } from "../messages/catalog.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import type { Formatter } from "./format.ts";
import { localeData } from "./locale-data.ts";
import type { Scanner } from "./scan.ts";

const GROUP = /(%[EO]?.?)/gs;
/** How many composite groups one group may lead to. Scripts can define locales that go in circles. */
const MOST_EXPANSIONS = 50;

/** Format groups that stand for others, directly or by the key of a locale's format. */
const COMPOSITES: Readonly<Record<string, string>> = {
  "%D": "%m/%d/%Y",
  "%+": "%a %b %e %H:%M:%S %Z %Y",
  "%h": "%b",
  "%c": "DATE_TIME_FORMAT",
  "%x": "DATE_FORMAT",
  "%X": "TIME_FORMAT",
  "%r": "TIME_FORMAT_12",
  "%R": "TIME_FORMAT_24",
  "%T": "TIME_FORMAT_24_SECS",
  "%Ec": "LOCALE_DATE_TIME_FORMAT",
  "%Ex": "LOCALE_DATE_FORMAT",
  "%EX": "LOCALE_TIME_FORMAT",
  "%EY": "LOCALE_YEAR_FORMAT",
};

/** A locale, with the formats that have been compiled for it. */
export class Locale {
  readonly formatters = new TextCache<Formatter>(20);
  readonly scanners = new TextCache<Scanner>(20);
  readonly changeover: number;

  constructor(private readonly entry: (key: string) => Value) {
    this.changeover = asDouble(entry("GREGORIAN_CHANGE_DATE"));
  }

  text(key: string): string {
    return asString(this.entry(key));
  }

  list(key: string): string[] {
    return asList(this.entry(key)).map(asString);
  }

  /** Splits a format into simple groups and, at the even places, the text between them. */
  split(format: string): string[] {
    return format
      .replace(GROUP, (group) => this.expand(group, { left: MOST_EXPANSIONS }))
      .split(GROUP);
  }

  private expand(group: string, allowance: { left: number }): string {
    const meaning = COMPOSITES[group];
    if (!meaning) return group;
    if (allowance.left-- === 0)
      throw tclError(`the locale's format for ${group} never ends`, "CLOCK", "badLocale");
    const format = meaning[0] === "%" ? meaning : this.text(meaning);
    return format.replace(GROUP, (inner) => this.expand(inner, allowance));
  }
}

/** Finds locales by name. Messages in the namespace `::tcl::clock` override the built-in data. */
export class Locales {
  private known = new TextCache<Locale>(1000);
  private revision = 0;

  constructor(private readonly interp: Interpreter) {}

  find(given: string): Locale {
    const catalog = this.interp.state(Catalog);
    if (catalog.revision !== this.revision) this.known = new TextCache(1000);
    this.revision = catalog.revision;
    const name = given === "current" || given === "system" ? catalog.shared.locale : given;
    const known = this.known.get(name);
    if (known) return known;
    const data = localeData(name);
    const entry = (key: string): Value => {
      const value = data[key];
      const override = catalog.lookup("::tcl::clock", preferencesOf(name), key);
      return override ?? (Array.isArray(value) ? new TclList(value) : value);
    };
    return this.known.set(name, new Locale(entry));
  }
}
