import { asString } from "@tclts/core";
import { choose } from "@tclts/interp/extension";
import * as textual from "../../options/textual.ts";
import {
  type Application,
  Configuration,
  OptionTable,
  type OptionType,
  type OptionValues,
  option,
  types,
} from "../../toolkit/index.ts";
import { TAB_STYLES, WRAP_MODES } from "../options.ts";
import { tabStops } from "../view/tabs.ts";
import type { Text } from "../widget.ts";
import type { Block } from "./lines.ts";

const unset = <Parsed>(type: OptionType<Parsed>) => option(types.optional(types.verbatim(type)));
const paint = <Parsed>(type: OptionType<Parsed>) => ({ ...unset(type), affects: "paint" as const });

/** A keyword whose error message lists the empty string as a choice. */
const keyword = <Choice extends string>(choices: readonly Choice[]) =>
  option(
    types.optional<Choice>({
      parse: (value, _window, name) => choose(value, [...choices, ""], name.slice(1)) as Choice,
      print: asString,
    }),
  );

/** Keys that a widget's own options also have are spelled the same. */
const tagOptions = {
  background: paint(types.color),
  bgStipple: paint(types.bitmap),
  borderWidth: paint(types.size),
  elide: unset(textual.boolean),
  fgStipple: paint(types.bitmap),
  font: unset(types.font),
  foreground: paint(types.color),
  justify: unset(textual.justify),
  lMargin1: unset(textual.pixels),
  lMargin2: unset(textual.pixels),
  lMarginColor: paint(types.color),
  offset: unset(textual.pixels),
  overstrike: paint(textual.boolean),
  overstrikeFg: paint(types.color),
  relief: paint(textual.relief),
  rMargin: unset(textual.pixels),
  rMarginColor: paint(types.color),
  selectBackground: paint(types.color),
  selectForeground: paint(types.color),
  spacing1: unset(textual.size),
  spacing2: unset(textual.size),
  spacing3: unset(textual.size),
  tabs: option(types.optional(tabStops)),
  tabStyle: keyword(TAB_STYLES),
  underline: paint(textual.boolean),
  underlineFg: paint(types.color),
  wrap: keyword(WRAP_MODES),
};

export type TagOptions = Partial<OptionValues<typeof tagOptions>>;

class TagTable {
  readonly table = new OptionTable(tagOptions, false);
}

export class Tag {
  /** The options that are set. */
  options: TagOptions = {};
  /** Whether any of them can change the height of a line. */
  affectsSize = false;
  /** Where it may be found. */
  readonly blocks = new Set<Block>();
  private stored: Configuration<typeof tagOptions> | undefined;

  /** @param owner - For a `sel` tag: the one peer that sees it. */
  constructor(
    private readonly app: Application,
    readonly name: string,
    public priority: number,
    readonly owner?: Text,
  ) {}

  get configuration(): Configuration<typeof tagOptions> {
    this.stored ??= new Configuration(this.app.state(TagTable).table, this.app.root);
    return this.stored;
  }

  /** The nearest line after another, or with a `step` of -1 before it, in a block that has it. */
  nextLine(from: number, step: number): number {
    let distance = Infinity;
    for (const { start, lines } of this.blocks) {
      const away = step > 0 ? start - from : from - (start + lines.length - 1);
      if (away > 0 && away < distance) distance = away;
    }
    return from + step * distance;
  }

  /** To be called after its configuration has changed. */
  configured(): void {
    const { values, table } = this.configuration;
    const entries = Object.entries(values).filter(([, value]) => value !== undefined);
    this.options = Object.fromEntries(entries);
    this.affectsSize = table.affectsSize(Object.keys(this.options));
  }
}

export const byPriority = (a: Tag, b: Tag): number => a.priority - b.priority;
