import { asString, TclError, TclList, type Value } from "@tclts/core";
import { addErrorInfo, tclError } from "@tclts/interp/extension";
import type { TkWindow } from "../core/window.ts";
import type { Queried } from "./database.ts";
import { OptionDatabase } from "./database.ts";
import type { OptionRow, OptionSpecs, OptionTable, OptionValues } from "./table.ts";

interface Setting {
  row: OptionRow;
  value: Value | undefined;
  parsed: unknown;
}

/** The options of one widget, item, tag or entry. */
export class Configuration<Specs extends OptionSpecs> {
  /** Parsed, by key. It stays the same object. */
  readonly values: OptionValues<Specs>;
  /** The values as they were given, where they are not the defaults. */
  private readonly given: Record<string, Value | undefined> = {};
  private watched: Map<string, () => void> | undefined;

  /**
   * @param changed - Hears when a value, such as an image, changes by itself.
   * @param queried - Whose entries in the option database override the defaults.
   */
  constructor(
    readonly table: OptionTable<Specs>,
    private readonly window: TkWindow,
    private readonly changed?: () => void,
    queried?: Queried,
  ) {
    this.values = { ...table.defaultValues(window) } as OptionValues<Specs>;
    const lookUp = queried && window.app.state(OptionDatabase).lookupFor(queried);
    if (!lookUp) return;
    for (const row of table.byKey.values()) {
      const value = row.dbName === "" ? undefined : lookUp(row.dbName, row.dbClass);
      if (value === undefined) continue;
      this.put(row, value, this.parse(row, value));
    }
  }

  /** What `cget` says. */
  get(name: Value): Value {
    return this.echo(this.table.find(name));
  }

  /** Like {@link get}, but with keywords in full. */
  resolved(name: Value): Value {
    return this.print(this.table.find(name));
  }

  /** Whether an option has been set, by a script or from the option database. */
  isSet(key: string): boolean {
    return this.given[key] !== undefined;
  }

  /**
   * What `configure` says of one option, or of all.
   *
   * @param target - Which name of an option is listed after a synonym for it.
   */
  describe(name?: Value, target: "name" | "dbName" = "name"): Value {
    const describe = (row: OptionRow): Value =>
      new TclList([
        row.name,
        row.dbName,
        row.dbClass,
        row.listedDefault ?? row.default,
        this.echo(row),
      ]);
    if (name !== undefined) return describe(this.table.find(name));
    return new TclList(
      [...this.table.byName].map(([listed, row]) =>
        listed === row.name ? describe(row) : new TclList([listed, row[target]]),
      ),
    );
  }

  /**
   * Sets options from pairs of name and value, then calls `apply` with their keys, which it also
   * returns. On an error the old values come back, and `apply` is called again if it had been.
   */
  set(args: readonly Value[], apply?: (keys: ReadonlySet<string>) => void): ReadonlySet<string> {
    const settings: Setting[] = [];
    const keys = new Set<string>();
    for (let index = 0; index < args.length; index += 2) {
      const row = this.table.find(args[index]);
      const value = args[index + 1];
      if (value === undefined) {
        throw tclError(`value for "${asString(args[index])}" missing`, "TK", "VALUE_MISSING");
      }
      settings.push({ row, value, parsed: this.parse(row, value, args[index]) });
      keys.add(row.key);
    }
    const old =
      apply &&
      settings.map(({ row }) => ({ row, value: this.given[row.key], parsed: this.read(row) }));
    for (const { row, value, parsed } of settings) this.put(row, value, parsed);
    try {
      apply?.(keys);
    } catch (error) {
      for (const { row, value, parsed } of old ?? []) this.put(row, value, parsed);
      try {
        if (!this.window.destroyed) apply?.(keys);
      } catch {
        // The first error is the one to report.
      }
      throw error;
    }
    return keys;
  }

  /** Sets one option from within the widget, without calling any hook. */
  store(key: keyof OptionValues<Specs> & string, value: Value): void {
    const row = this.table.byKey.get(key) as OptionRow;
    this.put(row, value, row.type.parse(value, this.window, row.name));
  }

  /** Lets go of images. The owner calls this when it is deleted. */
  release(): void {
    for (const stop of this.watched?.values() ?? []) stop();
    this.watched = undefined;
  }

  private read(row: OptionRow): unknown {
    return (this.values as Record<string, unknown>)[row.key];
  }

  private echo(row: OptionRow): Value {
    return row.type.echo?.(this.given[row.key] ?? row.default, this.window) ?? this.print(row);
  }

  private print(row: OptionRow): Value {
    return row.type.print ? row.type.print(this.read(row)) : (this.given[row.key] ?? row.default);
  }

  /** @param name - The option as the script wrote it; missing for a value from the database. */
  private parse(row: OptionRow, value: Value, name?: Value): unknown {
    try {
      return row.type.parse(value, this.window, row.name);
    } catch (error) {
      const source =
        name === undefined
          ? `database entry for "${row.name}" in widget "${this.window.path}"`
          : (row.type.errorContext ?? `processing "${name}" option`);
      throw error instanceof TclError ? addErrorInfo(error, `(${source})`) : error;
    }
  }

  private put({ key, type }: OptionRow, value: Value | undefined, parsed: unknown): void {
    this.given[key] = value;
    (this.values as Record<string, unknown>)[key] = parsed;
    if (!type.watch) return;
    const stop = type.watch(parsed, () => this.changed?.());
    this.watched ??= new Map();
    this.watched.get(key)?.();
    if (stop) this.watched.set(key, stop);
    else this.watched.delete(key);
  }
}
