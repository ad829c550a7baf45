import { asInt, asString, type Value } from "@tclts/core";
import { type CommandTable, tclError } from "@tclts/interp/extension";
import {
  type Changes,
  Configuration,
  type Drawing,
  OptionTable,
  type OptionType,
  option,
  pathList,
  type Rectangle,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import { clamp } from "../../widgets/numbers.ts";
import { control } from "../control.ts";
import { axis, boxOf, contains, type Size } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import type { Look } from "../style/look.ts";
import { defineThemed, identifyCommand, orientOption, passiveOptions } from "../widget.ts";
import { accessOptions, ContentWidget, checkContent } from "./content.ts";

const options = {
  orient: orientOption("vertical"),
  width: option(types.integer, "0"),
  height: option(types.integer, "0"),
  ...passiveOptions,
};

const weight: OptionType<number> = {
  parse(value) {
    if (asInt(value) >= 0) return asInt(value);
    throw tclError("-weight must be nonnegative", "TTK", "PANE", "WEIGHT");
  },
  print: Number,
};

const paneOptions = { weight: option(weight, "0") };
let paneTable: OptionTable<typeof paneOptions> | undefined;

interface Pane {
  window: TkWindow;
  settings: Configuration<typeof paneOptions>;
  /** The length that it asked for, or that the user gave it. */
  wanted: number;
  /** Where it ends and its sash starts. */
  end: number;
}

class Panedwindow extends ContentWidget<typeof options, Pane> {
  private sashLayout!: Layout;

  constructor(window: TkWindow) {
    super(window, "panedwindow");
  }

  private get sashLook(): Look {
    return this.sashLayout.lookOf(this.state, () => undefined);
  }

  private get sashThickness(): number {
    return this.sashLayout.measure(this.sashLook)[Number(!this.isHorizontal)];
  }

  protected override changesFixedOption(changed: Changes<typeof options>): boolean {
    return super.changesFixedOption(changed) || changed.has("orient");
  }

  protected override restyle(): void {
    super.restyle();
    this.sashLayout = this.layout.part(this.isHorizontal ? "Vertical.Sash" : "Horizontal.Sash");
  }

  override configure(args: readonly Value[]): void {
    super.configure(args);
    // A size given to a window that is not shown yet lets a script restore its sashes.
    const length = this.options[axis(this.isHorizontal)[1]];
    if (length > 0 && !this.window.mapped) this.share(length);
  }

  addPane(window: TkWindow, index: number, args: readonly Value[]): void {
    checkContent(window, this.window);
    if (this.slotOf(window))
      throw tclError(`${window.path} already added`, "TTK", "PANE", "PRESENT");
    paneTable ??= new OptionTable(paneOptions, false);
    const settings = new Configuration(paneTable, this.window);
    settings.set(args);
    this.insert({ window, settings, wanted: this.requestOf(window)[0], end: 0 }, index);
  }

  /** Moves a sash, which pushes others along. */
  moveSash(index: number, position: number): void {
    const { slots, sashThickness } = this;
    const last = slots.length - 1;
    // Until the window has a size, the far bound is the lower one, and it wins.
    const bounded = (sash: number, wanted: number): number =>
      Math.min(wanted, slots[last].end - (last - sash) * sashThickness);
    const at = bounded(index, Math.max(position, index * sashThickness));
    let start = 0;
    for (const [other, pane] of slots.entries()) {
      const pushed = at + (other - index) * sashThickness;
      if (other === index) pane.end = at;
      else if (other < last)
        pane.end = bounded(other, (other < index ? Math.min : Math.max)(pane.end, pushed));
      pane.wanted = Math.max(0, pane.end - start);
      start = pane.end + sashThickness;
    }
    this.placePanes();
  }

  sashAt(x: number, y: number): Value {
    const index = this.sashBoxes().findIndex((box) => contains(box, x, y));
    return index < 0 ? "" : index;
  }

  override elementAt(x: number, y: number): string {
    const box = this.sashBoxes().find((sash) => contains(sash, x, y));
    return (box && this.sashLayout.place(this.sashLook, box).nodeAt(x, y)?.name) ?? "";
  }

  protected override cursorAt(x: number, y: number): string | undefined {
    return this.sashAt(x, y) === ""
      ? undefined
      : `sb_${this.isHorizontal ? "h" : "v"}_double_arrow`;
  }

  protected override requested(pane: Pane): void {
    // Once a pane is shown, its length is the user's to change.
    if (!pane.window.mapped) pane.wanted = this.requestOf(pane.window)[0];
    super.requested(pane);
  }

  protected override naturalSize(): Size {
    const breadth = this.slots.reduce(
      (most, { window }) => Math.max(most, this.requestOf(window)[1]),
      0,
    );
    const [wide, tall] = this.isHorizontal
      ? [this.wantedLength, breadth]
      : [breadth, this.wantedLength];
    const { width, height } = this.options;
    return [width > 0 ? width : wide, height > 0 ? height : tall];
  }

  override resized(): void {
    this.share(this.window[axis(this.isHorizontal)[1]]);
    this.placePanes();
  }

  override paint(): Drawing[] {
    const orientation = this.isHorizontal ? "vertical" : "horizontal";
    return this.sashBoxes().flatMap((box): Drawing[] => [
      { kind: "box", ...box, aria: { role: "separator", orientation } },
      ...this.sashLayout.place(this.sashLook, box).paint(),
    ]);
  }

  private get wantedLength(): number {
    return this.slots.reduce(
      (sum, { wanted }) => sum + wanted,
      (this.slots.length - 1) * this.sashThickness,
    );
  }

  private requestOf({
    requestedWidth,
    requestedHeight,
  }: TkWindow): [length: number, breadth: number] {
    return this.isHorizontal
      ? [requestedWidth, requestedHeight]
      : [requestedHeight, requestedWidth];
  }

  /** Divides a length among the panes: what is over or missing goes by their weights. */
  private share(length: number): void {
    const { slots, sashThickness } = this;
    const weightOf = ({ wanted, settings }: Pane): number =>
      wanted > 0 ? settings.values.weight : 0;
    const total = slots.reduce((sum, pane) => sum + weightOf(pane), 0);
    const spare = length - this.wantedLength;
    const each = total > 0 ? Math.floor(spare / total) : 0;
    let rest = spare - each * total;
    let start = 0;
    for (const [index, pane] of slots.entries()) {
      const extra = total > 0 ? Math.min(rest, weightOf(pane)) : 0;
      const following = slots.length - 1 - index;
      const end = start + Math.max(0, pane.wanted + each * weightOf(pane) + extra);
      pane.end =
        following > 0
          ? clamp(end, start, length - following * sashThickness)
          : Math.max(start, length);
      rest -= extra;
      start = pane.end + sashThickness;
    }
  }

  private strip(start: number, length: number): Rectangle {
    const [offset, extent] = axis(this.isHorizontal);
    return { ...boxOf(this.window), [offset]: start, [extent]: length };
  }

  private sashBoxes(): Rectangle[] {
    return this.slots.slice(0, -1).map(({ end }) => this.strip(end, this.sashThickness));
  }

  private placePanes(): void {
    let start = 0;
    for (const { window, end } of this.slots) {
      const { x, y, width, height } = this.strip(start, end - start);
      window.placeIn(this.window, x, y, width, height);
      start = end + this.sashThickness;
    }
    this.redraw();
  }
}

const subcommands: CommandTable<Panedwindow> = {
  add: {
    arity: [1, Infinity],
    usage: "window",
    run(paned, [path, ...args]) {
      paned.addPane(paned.app.window(path), paned.slots.length, args);
      return "";
    },
  },
  forget: {
    arity: [1, 1],
    usage: "pane",
    run(paned, [pane]) {
      paned.forget(paned.slots[paned.indexOf(pane)]);
      return "";
    },
  },
  identify: identifyCommand({ sash: (paned, x, y) => paned.sashAt(x, y) }, "sash"),
  insert: {
    arity: [2, Infinity],
    usage: "index slave ?-option value ...?",
    run(paned, [position, path, ...args]) {
      const window = paned.app.window(path);
      const index = asString(position) === "end" ? paned.slots.length : paned.indexOf(position);
      const pane = paned.slotOf(window);
      pane?.settings.set(args);
      if (pane) paned.insert(pane, index);
      else paned.addPane(window, index, args);
      return "";
    },
  },
  pane: {
    arity: [1, Infinity],
    usage: "pane ?-option value ...?",
    run(paned, [which, ...args]) {
      const { settings } = paned.slots[paned.indexOf(which)];
      return accessOptions(settings, args, () => settings.set(args, paned.relayout));
    },
  },
  panes: {
    arity: [0, 0],
    usage: "",
    run: ({ slots }) => pathList(slots.map(({ window }) => window)),
  },
  sashpos: {
    arity: [1, 2],
    usage: "index ?newpos?",
    run(paned, [given, position]) {
      const index = asInt(given);
      if (index < 0 || index >= paned.slots.length - 1) {
        throw tclError(`sash index ${index} out of range`, "TTK", "PANE", "SASH_INDEX");
      }
      if (position !== undefined) paned.moveSash(index, asInt(position));
      return paned.slots[index].end;
    },
  },
};

export const panedwindow = defineThemed({
  command: "ttk::panedwindow",
  className: "TPanedwindow",
  options,
  type: Panedwindow,
  order: "add configure cget forget identify insert instate pane panes sashpos state",
  subcommands,
  bindings: {
    "<1>": "ttk::panedwindow::Press %W %x %y",
    "<B1-Motion>": "ttk::panedwindow::Drag %W %x %y",
    "<ButtonRelease-1>": "ttk::panedwindow::Release %W %x %y",
  },
  helpers: {
    "ttk::panedwindow::Press": control("x y", (paned, x, y) => {
      const sash = paned.ask("identify", x, y);
      if (sash === "") paned.press();
      else paned.press("sash", x, y, Number(sash), Number(paned.ask("sashpos", sash)));
      const [, sashPos = "-"] = paned.gesture.start;
      paned.publish("panedwindow", {
        pressed: Number(sash !== ""),
        pressX: x,
        pressY: y,
        sash,
        sashPos,
      });
    }),
    "ttk::panedwindow::Drag": control("x y", (paned, x, y) => {
      const { gesture } = paned;
      const moved = paned.option("-orient").startsWith("h")
        ? Number(x) - gesture.x
        : Number(y) - gesture.y;
      if (gesture.part === "sash") paned.ask("sashpos", gesture.start[0], gesture.start[1] + moved);
    }),
    "ttk::panedwindow::Release": control("x y", (paned) => {
      paned.press();
      paned.publish("panedwindow", { pressed: 0 });
    }),
  },
});
