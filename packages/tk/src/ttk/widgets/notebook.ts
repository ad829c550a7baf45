import { asString, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, tclError } from "@tclts/interp/extension";
import {
  type Accessibility,
  Configuration,
  type Drawing,
  OptionTable,
  option,
  pathList,
  type Rectangle,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import { uncheckedImageSpecType } from "../elements/image-spec.ts";
import {
  axis,
  boxOf,
  carve,
  contains,
  grow,
  isUpright,
  type Padding,
  parseSticky,
  SIDES,
  type Side,
  type Size,
  shrink,
  stick,
  uniform,
} from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import type { Look } from "../style/look.ts";
import { ACTIVE, DISABLED, FOCUS, SELECTED, USER1, USER2 } from "../style/states.ts";
import { defineThemed, focusOptions, identifyCommand, integerType, ownOptions } from "../widget.ts";
import { accessOptions, ContentWidget, checkContent } from "./content.ts";
import { paddingType } from "./frame.ts";
import { compoundOption } from "./label.ts";
import { notebookBindings, notebookHelpers } from "./notebook-bindings.ts";

const options = {
  width: option(integerType, "0"),
  height: option(integerType, "0"),
  padding: option(types.optional(paddingType)),
  ...focusOptions,
};

const tabOptions = {
  padding: option(paddingType, "0"),
  sticky: option({ parse: parseSticky }, "nsew"),
  state: option(types.oneOf(["normal", "disabled", "hidden"]), "normal"),
  text: option(types.string),
  image: option(uncheckedImageSpecType),
  compound: compoundOption,
  underline: option(integerType, "-1"),
};

/** By the side that the tabs are on. They touch the page. */
const USUAL_PLACEMENTS: Record<Side, string> = { top: "ws", bottom: "wn", left: "ne", right: "nw" };

let tabTable: OptionTable<typeof tabOptions> | undefined;

interface Tab {
  window: TkWindow;
  settings: Configuration<typeof tabOptions>;
}

const stateOf = ({ settings }: Tab): string => settings.values.state;

class Notebook extends ContentWidget<typeof options, Tab> {
  current: Tab | undefined;
  private active: Tab | undefined;
  private tabLayout!: Layout;

  constructor(window: TkWindow) {
    super(window, "notebook");
    const follow = (tab: Tab | undefined): void => {
      if (tab !== this.active) this.redraw();
      this.active = tab;
    };
    window.on("Motion", ({ x = 0, y = 0 }) => follow(this.tabAt(x, y)));
    window.on("Leave", () => follow(undefined));
  }

  private get shownTabs(): Tab[] {
    return this.slots.filter((tab) => stateOf(tab) !== "hidden");
  }

  /** The side that the tabs are on, and the rest of `-tabposition`: where along it. */
  private get position(): [Side, string] {
    const position = this.look.text("-tabposition", "nw");
    return [SIDES[position[0]] ?? "top", position.slice(1)];
  }

  /** The end of their row that the tabs are packed from, and where each lies across it. */
  private get placement(): [Side, string] {
    const placement = this.look.text("-tabplacement", USUAL_PLACEMENTS[this.position[0]]);
    return [SIDES[placement[0]] ?? "left", placement.slice(1)];
  }

  protected override restyle(): void {
    super.restyle();
    this.tabLayout = this.layout.part("Tab");
  }

  /** Reads any name for a tab. Some, such as `current`, may stand for none. */
  findTab(given: Value): Tab | undefined {
    const word = asString(given);
    const [, x, y] = /^@(-?\d+),(-?\d+)/.exec(word) ?? [];
    if (x) return this.tabAt(Number(x), Number(y));
    return word === "current" ? this.current : this.slots[this.indexOf(given)];
  }

  tab(given: Value): Tab {
    const tab = this.findTab(given);
    if (tab) return tab;
    throw tclError(`tab '${asString(given)}' not found`, "TTK", "NOTEBOOK", "TAB");
  }

  positionOf(tab: Tab | undefined): Value {
    return tab ? this.slots.indexOf(tab) : "";
  }

  tabAt(x: number, y: number): Tab | undefined {
    return [...this.areas().tabs].find(([, box]) => contains(box, x, y))?.[0];
  }

  addTab(window: TkWindow, index: number, args: readonly Value[]): void {
    checkContent(window, this.window);
    tabTable ??= new OptionTable(tabOptions, false);
    const tab = { window, settings: new Configuration(tabTable, this.window, this.relayout) };
    tab.settings.set(args);
    this.insert(tab, index);
    if (!this.current && stateOf(tab) === "normal") this.select(tab);
  }

  configureTab(tab: Tab, args: readonly Value[]): void {
    tab.settings.set(args);
    if (tab === this.current && stateOf(tab) !== "normal") this.select(this.neighbourOf(tab));
    this.relayout();
  }

  select(tab: Tab | undefined): void {
    if (tab === this.current || (tab && stateOf(tab) === "disabled")) return;
    tab?.settings.store("state", "normal");
    this.current?.window.hide();
    this.current = tab;
    this.resized();
    this.relayout();
    this.app.events.postVirtual(this.window, "NotebookTabChanged");
  }

  override forget(tab: Tab): void {
    if (tab === this.current && !this.destroyed) this.select(this.neighbourOf(tab));
    tab.settings.release();
    super.forget(tab);
  }

  protected override naturalSize(): Size {
    const { look, slots } = this;
    const largest = (axis: number): number =>
      slots.reduce((most, { window, settings }) => {
        const size = grow([window.requestedWidth, window.requestedHeight], settings.values.padding);
        return Math.max(most, size[axis]);
      }, 0);
    const { width, height } = this.options;
    this.layout.measure(look);
    const content: Size = [width > 0 ? width : largest(0), height > 0 ? height : largest(1)];
    const row = grow(this.rowSize(this.tabSizes()), look.padding("-tabmargins"));
    const both: Size = isUpright(this.position[0])
      ? [row[0] + content[0], Math.max(row[1], content[1])]
      : [Math.max(row[0], content[0]), row[1] + content[1]];
    const size = grow(both, this.layout.find("client")?.padding ?? uniform(0));
    return grow(size, look.padding("-padding"));
  }

  override arrange(): Layout {
    const layout = super.arrange();
    const client = layout.find("client");
    if (client) layout.move(client, this.areas().client);
    return layout;
  }

  override resized(): void {
    if (!this.current || this.destroyed) return;
    const { window, settings } = this.current;
    const room = shrink(
      this.arrange().inside("client") ?? this.areas().client,
      settings.values.padding,
    );
    const { x, y, width, height } = stick(
      room,
      [window.requestedWidth, window.requestedHeight],
      settings.values.sticky,
    );
    window.placeIn(this.window, x, y, width, height);
  }

  override elementAt(x: number, y: number): string {
    const [tab, box] = [...this.areas().tabs].find(([, box]) => contains(box, x, y)) ?? [];
    return (tab && box && this.tabLayout.place(this.lookOfTab(tab), box).nodeAt(x, y)?.name) ?? "";
  }

  override paint(): Drawing[] {
    // The selected tab may be wider than its place, and then lies over its neighbours.
    const tabs = [...this.areas().tabs];
    const isRaised = ([tab]: [Tab, Rectangle]): number =>
      Number(tab === this.current && this.lookOfTab(tab).value("-expand") !== undefined);
    const drawings = tabs
      .sort((a, b) => isRaised(a) - isRaised(b))
      .flatMap(([tab, box]): Drawing[] => {
        const { text: label, state } = tab.settings.values;
        const aria = {
          role: "tab",
          label,
          selected: tab === this.current,
          disabled: state === "disabled",
        };
        return [
          { kind: "box", ...box, aria },
          ...this.tabLayout.place(this.lookOfTab(tab), box).paint(),
        ];
      });
    return [...super.paint(), ...drawings];
  }

  protected override describe(): Accessibility {
    return { role: "tablist" };
  }

  private neighbourOf(tab: Tab): Tab | undefined {
    const index = this.slots.indexOf(tab);
    const candidates = [...this.slots.slice(index + 1), ...this.slots.slice(0, index).reverse()];
    return candidates.find((other) => stateOf(other) === "normal");
  }

  private lookOfTab(tab: Tab): Look {
    const { shownTabs } = this;
    let state = tab === this.current ? this.state | SELECTED : this.state & ~FOCUS;
    if (stateOf(tab) === "disabled") state |= DISABLED;
    else if (tab === this.active) state |= ACTIVE;
    if (tab === shownTabs[0]) state |= USER1;
    if (tab === shownTabs.at(-1)) state |= USER2;
    // A tab's `-padding` is for its window.
    const own = ownOptions(tab.settings);
    return this.tabLayout.lookOf(state, (name) => (name === "-padding" ? undefined : own(name)));
  }

  private tabSizes(): Size[] {
    const least = this.look.pixels("-mintabwidth", 24);
    return this.shownTabs.map((tab) => {
      const [width, height] = this.tabLayout.measure(this.lookOfTab(tab));
      return [Math.max(width, least), height];
    });
  }

  private rowSize(sizes: readonly Size[]): Size {
    const along = Number(!isUpright(this.placement[0]));
    const length = (axis: number): number =>
      sizes.reduce(
        (all, size) => (axis === along ? all + size[axis] : Math.max(all, size[axis])),
        0,
      );
    return [length(0), length(1)];
  }

  private areas(): { client: Rectangle; tabs: Map<Tab, Rectangle> } {
    const { look } = this;
    const [side, sticky] = this.position;
    const [sizes, margins] = [this.tabSizes(), look.padding("-tabmargins")];
    const wanted = this.rowSize(sizes);
    const client = shrink(boxOf(this.window), look.padding("-padding"));
    const row = stick(shrink(carve(client, side, grow(wanted, margins)), margins), wanted, sticky);
    const [from, across] = this.placement;
    const along = Number(!isUpright(from));
    const [, extent] = axis(along === 0);
    // Tabs give way, or fill a stretched row, in proportion.
    const scale = row[extent] / wanted[along];
    let sum = 0;
    const tabs = new Map<Tab, Rectangle>();
    for (const [index, tab] of this.shownTabs.entries()) {
      const start = Math.round(sum * scale);
      sum += sizes[index][along];
      const length = Math.round(sum * scale) - start;
      const parcel = carve(row, from, [length, length]);
      const box = stick(parcel, sizes[index], across + (along === 0 ? "we" : "ns"));
      const outwards = this.lookOfTab(tab)
        .padding("-expand")
        .map((length) => -length);
      tabs.set(tab, shrink(box, outwards as unknown as Padding));
    }
    return { client, tabs };
  }
}

function onTab(act: (notebook: Notebook, tab: Tab) => void): CommandSpec<Notebook> {
  return {
    arity: [1, 1],
    usage: "tab",
    run(notebook, [tab]) {
      act(notebook, notebook.tab(tab));
      return "";
    },
  };
}

const subcommands: CommandTable<Notebook> = {
  add: {
    arity: [1, Infinity],
    usage: "window ?-option value ...?",
    run(notebook, [path, ...args]) {
      const window = notebook.app.window(path);
      const tab = notebook.slotOf(window);
      if (!tab) notebook.addTab(window, notebook.slots.length, args);
      else
        notebook.configureTab(
          tab,
          stateOf(tab) === "hidden" ? ["-state", "normal", ...args] : args,
        );
      return "";
    },
  },
  forget: onTab((notebook, tab) => notebook.forget(tab)),
  hide: onTab((notebook, tab) => notebook.configureTab(tab, ["-state", "hidden"])),
  identify: identifyCommand({ tab: (notebook, x, y) => notebook.positionOf(notebook.tabAt(x, y)) }),
  index: {
    arity: [1, 1],
    usage: "tab",
    run: (notebook, [tab]) =>
      asString(tab) === "end" ? notebook.slots.length : notebook.positionOf(notebook.findTab(tab)),
  },
  insert: {
    arity: [2, Infinity],
    usage: "index slave ?-option value ...?",
    run(notebook, [position, which, ...args]) {
      const { app, slots } = notebook;
      const index = asString(position) === "end" ? slots.length : notebook.indexOf(position);
      const window =
        asString(which)[0] === "." ? app.window(which) : slots[notebook.indexOf(which)].window;
      const tab = notebook.slotOf(window);
      if (tab) {
        notebook.configureTab(tab, args);
        notebook.insert(tab, index);
      } else notebook.addTab(window, index, args);
      return "";
    },
  },
  select: {
    arity: [0, 1],
    usage: "?tab?",
    run(notebook, [tab]) {
      if (tab === undefined) return notebook.current?.window.path ?? "";
      notebook.select(notebook.tab(tab));
      return "";
    },
  },
  tab: {
    arity: [1, Infinity],
    usage: "tab ?-option ?value??...",
    run(notebook, [which, ...args]) {
      const tab = notebook.tab(which);
      return accessOptions(tab.settings, args, () => notebook.configureTab(tab, args));
    },
  },
  tabs: {
    arity: [0, 0],
    usage: "",
    run: ({ slots }) => pathList(slots.map(({ window }) => window)),
  },
};

export const notebook = defineThemed({
  command: "ttk::notebook",
  className: "TNotebook",
  options,
  type: Notebook,
  order: "add configure cget forget hide identify index insert instate select state tab tabs",
  subcommands,
  bindings: notebookBindings,
  helpers: notebookHelpers,
});
