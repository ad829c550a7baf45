import { asString, TclList, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { OptionRow, OptionSpec, OptionSpecs } from "../../options/table.ts";
import * as textual from "../../options/textual.ts";
import {
  Configuration,
  type Drawing,
  OptionTable,
  type OptionType,
  type OptionValues,
  option,
} from "../../toolkit/index.ts";
import type { Canvas } from "../canvas.ts";
import { coordinate, coordinateWords } from "../coordinates.ts";
import type { Bounds, Region } from "../geometry/region.ts";
import { tags } from "../option-types.ts";

export const commonOptions = {
  state: option(
    textual.keyword(["normal", "hidden", "disabled"], "state value", "VALUE STATE", ""),
  ),
  tags: option(tags),
};

/** An option, and the two that replace it while the item is active or disabled. */
export function variants<Name extends string, Parsed>(
  name: Name,
  type: OptionType<Parsed>,
  initial = "",
  unset = "",
): Record<Name, OptionSpec<Parsed>> {
  const variant = option(type, unset);
  const rows = {
    [name]: option(type, initial),
    [`active${name}`]: variant,
    [`disabled${name}`]: variant,
  };
  return rows as Record<Name, OptionSpec<Parsed>>;
}

export class ItemOptionTable<Specs extends OptionSpecs = OptionSpecs> extends OptionTable<Specs> {
  override find(given: Value): OptionRow {
    const name = asString(given);
    if (!this.byName.has(name) && [...this.byName.keys()].filter((key) => key.startsWith(name))[1])
      throw tclError(`ambiguous option "${name}"`, "TK", "LOOKUP", "OPTION", name);
    return super.find(name);
  }
}

/** What items with indices, that is lines, polygons and texts, can do. */
export interface Editable {
  index(word: Value): number;
  insert(index: number, content: Value): void;
  /** Removes from `first` to `last`, inclusive. */
  remove(first: number, last: number): void;
}

export const badIndex = (word: Value): Error =>
  tclError(`bad index "${word}"`, "TK", "CANVAS", "ITEM_INDEX", "BAD");

/** The point of an index of the form `@x,y`. */
export function indexPoint(word: string): number[] | undefined {
  const point = /^@(.+),(.+)$/.exec(word)?.slice(1).map(Number);
  return point?.every(Number.isFinite) ? point : undefined;
}

/** An item. Whatever follows from its options and coordinates is worked out when first needed. */
// biome-ignore lint/suspicious/noExplicitAny: an item of any type must be assignable to `Item`
export abstract class Item<Specs extends OptionSpecs = any> {
  readonly configuration: Configuration<Specs>;
  coords: number[] = [];
  // Kept by the item list.
  below: Item | undefined = undefined;
  above: Item | undefined = undefined;
  height = 0;
  indexedTags: readonly string[] = [];
  private knownLook: OptionValues<Specs> | undefined = undefined;
  private knownBounds: Bounds | undefined = undefined;
  private knownRegion: Region | undefined = undefined;
  private knownDrawings: Drawing[] | undefined = undefined;

  constructor(
    readonly canvas: Canvas,
    readonly id: number,
    readonly type: string,
    table: OptionTable<Specs>,
  ) {
    this.configuration = new Configuration(table, canvas.window, () => this.changed());
  }

  /** Throws if that many coordinates will not do. */
  protected abstract checkCount(count: number, isList: boolean): void;
  protected abstract computeBounds(): Bounds;
  protected abstract computeRegion(): Region;
  protected abstract draw(): Drawing[];

  /** Acts on new options. If it throws, the old ones come back. */
  protected configured(): void {}

  private get common(): OptionValues<typeof commonOptions> {
    return this.configuration.values as OptionValues<typeof commonOptions>;
  }

  get tags(): readonly string[] {
    return this.common.tags;
  }

  get state(): string {
    return this.common.state || this.canvas.options.state;
  }

  /** The options, with the active or disabled ones in place of those that they replace. */
  protected get look(): OptionValues<Specs> {
    this.knownLook ??= this.resolveVariants();
    return this.knownLook;
  }

  /** In whole pixels. It is empty if the item shows nothing. */
  get bounds(): Bounds {
    this.knownBounds ??= this.state === "hidden" ? [-1, -1, -1, -1] : this.computeBounds();
    return this.knownBounds;
  }

  get region(): Region {
    this.knownRegion ??= this.computeRegion();
    return this.knownRegion;
  }

  get drawings(): readonly Drawing[] {
    if (!this.knownDrawings) {
      this.knownDrawings = this.state === "hidden" ? [] : this.draw();
      this.knownDrawings.forEach((drawing, index) => {
        drawing.key = index === 0 ? this.id : `${this.id}.${index}`;
      });
    }
    return this.knownDrawings;
  }

  /** What goes on paper, where lines need not be whole pixels wide. */
  printed(): Drawing[] {
    const { width } = this.look as { width?: number };
    return this.draw().map((drawing) =>
      drawing.kind === "shape" && width ? { ...drawing, strokeWidth: width } : drawing,
    );
  }

  /** The text that an option was given, or the variant of it that is in force. */
  nameOf(key: string): string | undefined {
    const { table, values } = this.configuration;
    const variant = this.variantPrefix + key;
    const name = `-${(values as Record<string, unknown>)[variant] ? variant : key}`;
    return table.byName.has(name) ? asString(this.configuration.get(name)) : undefined;
  }

  /** Whether its bounds come within `margin` of a rectangle: a quick test before an exact one. */
  isNear(area: Bounds, margin: number): boolean {
    const { bounds } = this;
    return (
      bounds[0] <= area[2] + margin &&
      bounds[1] <= area[3] + margin &&
      bounds[2] >= area[0] - margin &&
      bounds[3] >= area[1] - margin
    );
  }

  configure(args: readonly Value[]): void {
    this.configuration.set(args, () => this.configured());
    this.restyle();
  }

  setTags(names: readonly string[]): void {
    (this as Item).configuration.store("tags", new TclList([...names]));
  }

  setCoords(args: readonly Value[]): void {
    const words = coordinateWords(args);
    this.checkCount(words.length, args.length === 1);
    this.coords = words.map((word) => coordinate(this.canvas.app, word));
    this.moved();
  }

  move(x: number, y: number): void {
    this.coords = this.coords.map((value, at) => value + (at % 2 ? y : x));
    this.changed();
  }

  scale(origin: readonly number[], factors: readonly number[]): void {
    this.coords = this.coords.map(
      (value, at) => origin[at % 2] + factors[at % 2] * (value - origin[at % 2]),
    );
    this.moved();
  }

  /** To be called when its options or its state have changed. */
  restyle(): void {
    this.knownLook = undefined;
    this.changed();
  }

  /** It has become the current item, or ceased to be. Most items look the same either way. */
  activeChanged(): void {
    const options = Object.entries(this.configuration.values);
    if (options.some(([key, value]) => value && key.startsWith("active"))) this.restyle();
  }

  changed(): void {
    this.knownBounds = this.knownRegion = this.knownDrawings = undefined;
    this.canvas.contentChanged();
  }

  dispose(): void {
    this.configuration.release();
  }

  /** The coordinates have been replaced. */
  protected moved(): void {
    this.changed();
  }

  private get variantPrefix(): string {
    if (this.state === "disabled") return "disabled";
    return this.canvas.events.current === this ? "active" : "";
  }

  private resolveVariants(): OptionValues<Specs> {
    const { values } = this.configuration;
    const prefix = this.variantPrefix;
    if (prefix === "") return values;
    const isActive = this.canvas.events.current === this;
    const look: Record<string, unknown> = { ...values };
    for (const key of Object.keys(values)) {
      const variant = look[prefix + key];
      const isThinner = isActive && key === "width" && Number(variant) < Number(look.width);
      if (variant && !isThinner) look[key] = variant;
    }
    return look as OptionValues<Specs>;
  }
}
