import { asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkWindow } from "../core/window.ts";

/** How the values of an option are read. */
export interface OptionType<Parsed> {
  /** Throws Tk's error for a bad value. Defaults are shared, so do not change the result. */
  parse(value: Value, window: TkWindow, name: string): Parsed;
  /** What `cget` says. Without this it repeats what was given. */
  print?(parsed: Parsed): Value;
  /** What `cget` says instead, made from what was given. Tk's own parts still read `print`. */
  echo?(given: Value, window: TkWindow): Value;
  /** What the trace of an error in a value says, where Tk words that in its own way. */
  errorContext?: string;
  /** For a value that can change by itself, such as an image. Returns how to stop watching. */
  watch?(parsed: Parsed, changed: () => void): (() => void) | undefined;
}

export interface OptionSpec<Parsed> {
  type: OptionType<Parsed>;
  default: string;
  /** What `configure` lists as the default, if that differs. */
  listedDefault?: string;
  /** It is `undefined` until it is set, and the type need not take the default. */
  startsUnset?: boolean;
  /** The name with its dash. By default the key in lower case. */
  name?: string;
  /** By default the key. */
  dbName?: string;
  /** By default `dbName` with a capital. */
  dbClass?: string;
  /** `"paint"` spares the widget a `measure`. */
  affects?: "paint";
}

export interface Synonym {
  /** The key of the option that it stands for. */
  synonymOf: string;
}

/** Options by key. `borderWidth` is `-borderwidth`, with database name and class to match. */
export type OptionSpecs = Readonly<Record<string, OptionSpec<unknown> | Synonym>>;

export type OptionValues<Specs> = {
  readonly [Key in keyof Specs as Specs[Key] extends Synonym
    ? never
    : Key]: Specs[Key] extends OptionSpec<infer Parsed> ? Parsed : never;
};

/** A row of an option table. `more` is the database class, or any other fields. */
export function option<Parsed>(
  type: OptionType<Parsed>,
  initial = "",
  more: string | Omit<OptionSpec<Parsed>, "type" | "default"> = {},
): OptionSpec<Parsed> {
  return { type, default: initial, ...(typeof more === "string" ? { dbClass: more } : more) };
}

export function synonym(key: string): Synonym {
  return { synonymOf: key };
}

export interface OptionRow extends OptionSpec<unknown> {
  key: string;
  name: string;
  dbName: string;
  dbClass: string;
}

interface Defaults {
  epoch: number;
  values: Record<string, unknown>;
}

/** The options of a kind of widget, canvas item, tag or menu entry. */
export class OptionTable<Specs extends OptionSpecs> {
  /** By name, in order. A synonym maps to the row that it stands for. */
  readonly byName = new Map<string, OptionRow>();
  readonly byKey = new Map<string, OptionRow>();
  private readonly defaults = new WeakMap<Application, Defaults>();

  /** @param inDatabase - False for items and tags, whose options have no database names. */
  constructor(specs: Specs, inDatabase = true) {
    for (const [key, spec] of Object.entries(specs)) {
      if ("synonymOf" in spec) continue;
      const { name = `-${key.toLowerCase()}`, dbName = inDatabase ? key : "" } = spec;
      const capitalized = dbName.charAt(0).toUpperCase() + dbName.slice(1);
      const dbClass = dbName && (spec.dbClass ?? capitalized);
      this.byKey.set(key, { ...spec, key, name, dbName, dbClass });
    }
    for (const [key, spec] of Object.entries(specs)) {
      const row = this.byKey.get("synonymOf" in spec ? spec.synonymOf : key) as OptionRow;
      this.byName.set("synonymOf" in spec ? `-${key.toLowerCase()}` : row.name, row);
    }
  }

  /** The option that a name, a synonym or an abbreviation stands for. */
  find(given: Value): OptionRow {
    const name = asString(given);
    const exact = this.byName.get(name);
    if (exact) return exact;
    const matches = [...this.byName].filter(([full]) => full.startsWith(name));
    if (matches.length === 1) return matches[0][1];
    throw tclError(`unknown option "${name}"`, "TK", "LOOKUP", "OPTION", name);
  }

  affectsSize(keys: Iterable<string>): boolean {
    for (const key of keys) if (this.byKey.get(key)?.affects !== "paint") return true;
    return false;
  }

  /** The defaults, parsed once for each application. */
  defaultValues(window: TkWindow): Readonly<Record<string, unknown>> {
    const { app } = window;
    let defaults = this.defaults.get(app);
    if (defaults?.epoch !== app.epoch) {
      const parse = (row: OptionRow) => [
        row.key,
        row.startsUnset ? undefined : row.type.parse(row.default, window, row.name),
      ];
      // Spread once more, since V8 copies such an object much faster than one from `fromEntries`.
      const values = { ...Object.fromEntries([...this.byKey.values()].map(parse)) };
      defaults = { epoch: app.epoch, values };
      this.defaults.set(app, defaults);
    }
    return defaults.values;
  }
}
