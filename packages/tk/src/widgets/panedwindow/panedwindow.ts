import type { Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { alphabetical } from "../../core/alphabetical.ts";
import type { TkWindow } from "../../core/window.ts";
import type { Drawing, Rectangle } from "../../display/drawing.ts";
import { nestingFault } from "../../geometry/container.ts";
import { standardOptions } from "../../options/standard.ts";
import type { OptionType } from "../../options/table.ts";
import { option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { borderDrawings } from "../../toolkit/painting.ts";
import { Widget } from "../../toolkit/widget.ts";
import { frame } from "../frame.ts";
import { clamp } from "../numbers.ts";
import { type Axis, extent, type Pair, Pane, shareOut } from "./pane.ts";

/** Empty or unset, it follows the sashes' relief, yet reads as flat until it has been set. */
const proxyRelief: OptionType<string | undefined> = {
  parse: (given, window, name) => types.optional(types.relief).parse(given, window, name) ?? "",
  print: (name) => name ?? "flat",
};

const { background, bd, bg, cursor, relief } = standardOptions;

export const panedwindowOptions = alphabetical({
  ...{ background, bd, bg, cursor, relief },
  borderWidth: option(types.pixels, "1"),
  handlePad: option(types.pixels, "8"),
  handleSize: option(types.distance, "8"),
  height: extent,
  opaqueResize: option(types.boolean, "1"),
  orient: option(types.orient, "horizontal"),
  proxyBackground: option(types.optional(types.color)),
  proxyBorderWidth: option(types.distance, "2"),
  proxyRelief: option(proxyRelief, "", { dbClass: "Relief", startsUnset: true }),
  sashCursor: option(types.cursor, "", "Cursor"),
  sashPad: option(types.pixels, "0"),
  sashRelief: option(types.relief, "flat", "Relief"),
  sashWidth: option(types.distance, "3", "Width"),
  showHandle: option(types.boolean, "0"),
  width: extent,
});

export class Panedwindow extends Widget<typeof panedwindowOptions> {
  panes: Pane[] = [];
  proxyPoint: Pair = [0, 0];
  /** The outline that stands for a sash while it is dragged. It must lie over the panes. */
  private proxy: TkWindow | undefined;
  private readonly arrangeSoon = this.app.layoutScheduler(() => this.arrange());

  constructor(window: TkWindow) {
    super(window);
    window.on("Map", this.arrangeSoon);
    window.on("Unmap", () => {
      for (const pane of this.panes) pane.window.hide();
    });
  }

  /** The axis along which the panes follow each other. */
  get axis(): Axis {
    return this.options.orient === "horizontal" ? 0 : 1;
  }

  private get crossAxis(): Axis {
    return this.axis ? 0 : 1;
  }

  private get shown(): Pane[] {
    return this.panes.filter(({ options }) => !options.hide);
  }

  /** The room between two panes. */
  private get gap(): number {
    const { sashWidth, sashPad, showHandle, handleSize } = this.options;
    return 2 * sashPad + (showHandle ? Math.max(sashWidth, handleSize) : sashWidth);
  }

  /** The size inside the border. */
  private inner(axis: Axis): number {
    return (axis ? this.window.height : this.window.width) - 2 * this.options.borderWidth;
  }

  paneOf(window: TkWindow): Pane | undefined {
    return this.panes.find((pane) => pane.window === window);
  }

  /** The top left corner of the sash after a pane. */
  sashPoint({ end }: Pane): Pair {
    const { sashWidth, borderWidth } = this.options;
    return this.point(end + ((this.gap - sashWidth) >> 1), borderWidth);
  }

  /** Adds windows, or configures and moves those that are panes already. */
  add(windows: readonly TkWindow[], args: readonly Value[]): void {
    for (const window of windows) this.checkNesting(window);
    const trial = new Pane(this.window);
    const changed = trial.configuration.set(args);
    const { after, before } = trial.options;
    const landmark = after ?? before;
    const neighbour = landmark && this.paneOf(landmark);
    if (landmark && !neighbour) {
      const message = `window "${landmark.path}" is not managed by ${this.path}`;
      throw tclError(message, "TK", "PANEDWINDOW", "UNMANAGED");
    }
    const panes = [...new Set(windows)].map((window) => this.paneOf(window) ?? this.adopt(window));
    for (const pane of panes) {
      pane.configuration.set(args);
      for (const [axis, key] of (["width", "height"] as const).entries()) {
        if (changed.has(key)) pane.fixed[axis] = pane.options[key] ?? 0;
        // A size given to a pane on the screen moves its sash, and leaves the request alone.
        const onlyMoves = this.window.mapped && pane.fixed[axis] > 0;
        if ((changed.has(key) && !onlyMoves) || !this.panes.includes(pane))
          pane.natural[axis] = pane.wanted(axis as Axis);
      }
      if (pane.options.minSize < 0) pane.configuration.store("minSize", 0);
    }
    if (neighbour) {
      const index = this.panes.indexOf(neighbour) + Number(after !== undefined);
      const others = (part: Pane[]): Pane[] => part.filter((pane) => !panes.includes(pane));
      this.panes = [
        ...others(this.panes.slice(0, index)),
        ...panes,
        ...others(this.panes.slice(index)),
      ];
    } else this.panes = [...new Set([...this.panes, ...panes])];
    this.refresh();
  }

  forget(window: TkWindow): void {
    if (!this.paneOf(window)) return;
    this.panes = this.panes.filter((pane) => pane.window !== window);
    for (const { options, configuration } of this.panes) {
      for (const key of ["after", "before"] as const)
        if (options[key] === window) configuration.store(key, "");
    }
    window.manage(undefined);
    window.hide();
    this.refresh();
  }

  /** Moves the sash after a pane. It pushes others along once the panes between are at their least. */
  moveSash(pane: Pane, distance: number): void {
    const { axis, shown } = this;
    const next = shown.findIndex((other) => this.panes.indexOf(other) > this.panes.indexOf(pane));
    if (distance === 0 || next < 1) return;
    for (const each of shown) each.natural[axis] = each.end - each.start - 2 * each.padding(axis);
    const growing = shown[distance > 0 ? next - 1 : next];
    let needed = Math.abs(distance);
    for (const giver of distance > 0 ? shown.slice(next) : shown.slice(0, next).reverse()) {
      const given = clamp(giver.natural[axis] - giver.options.minSize, 0, needed);
      giver.natural[axis] -= given;
      growing.natural[axis] += given;
      needed -= given;
    }
    for (const each of shown) each.fixed[axis] = each.natural[axis];
    this.refresh();
  }

  identify(x: number, y: number): [index: number, part: string] | undefined {
    const { window, options, axis } = this;
    const [along, across] = this.point(x, y);
    const requested = axis ? window.requestedWidth : window.requestedHeight;
    const depth = across - options.borderWidth;
    const room = window.mapped ? this.inner(this.crossAxis) : requested - 2 * options.borderWidth;
    const pane = this.shown.slice(0, -1).find(({ end }) => along >= end && along <= end + this.gap);
    if (!pane || depth < 0 || depth > room) return undefined;
    const { showHandle, handlePad, handleSize } = options;
    const isHandle = showHandle && depth >= handlePad && depth <= handlePad + handleSize;
    return [this.panes.indexOf(pane), isHandle ? "handle" : "sash"];
  }

  placeProxy(x: number, y: number): void {
    const { window, options, app } = this;
    const { borderWidth, sashWidth } = options;
    const along = Math.min(Math.max(0, this.point(x, y)[0]), this.inner(this.axis));
    this.proxyPoint = this.point(along, borderWidth);
    if (!window.viewable) return;
    const { toplevel } = window;
    if (!this.proxy || this.proxy.destroyed) {
      this.proxy = app.createWindow(`${toplevel.parent ? toplevel.path : ""}.#proxy${window.id}`);
      frame.build(this.proxy, [
        ...["-background", options.proxyBackground ?? options.background],
        ...["-relief", options.proxyRelief || options.sashRelief],
        ...["-borderwidth", options.proxyBorderWidth],
      ]);
    }
    const [left, top] = this.proxyPoint;
    const size = this.point(sashWidth, this.inner(this.crossAxis));
    this.proxy.placeIn(window, left, top, ...size);
  }

  forgetProxy(): void {
    if (this.proxy) this.app.finish(this.proxy.destroy());
    this.proxy = undefined;
  }

  override measure(): void {
    const { borderWidth, width = 0, height = 0 } = this.options;
    const { axis, crossAxis, shown, window } = this;
    const end = this.line(shown.map((pane) => pane.claim(axis)));
    const depths = shown.map((pane) => pane.wanted(crossAxis) + 2 * pane.padding(crossAxis));
    const [wide, tall] = this.point(end + borderWidth, Math.max(0, ...depths) + 2 * borderWidth);
    window.requestSize(width > 0 ? width : wide, height > 0 ? height : tall);
    window.setInsets(borderWidth);
    if (window.mapped) this.arrangeSoon();
  }

  override resized(): void {
    if (this.window.mapped) this.arrangeSoon();
  }

  override paint(): Drawing[] {
    const { options, window, axis } = this;
    const { background: fill, borderWidth, sashWidth, sashRelief: relief, handleSize } = options;
    const area = ([x, y]: Pair, [width, height]: Pair): Rectangle => ({ x, y, width, height });
    const drawings: Drawing[] = [];
    for (const pane of this.shown.slice(0, -1)) {
      const sash = area(this.sashPoint(pane), this.point(sashWidth, this.inner(this.crossAxis)));
      const aria = { role: "separator", orientation: axis ? "horizontal" : "vertical" };
      drawings.push({ kind: "box", ...sash, fill, relief, borderWidth: 1, hint: "sash", aria });
      if (!options.showHandle) continue;
      const corner = this.point(
        pane.end + ((this.gap - handleSize) >> 1),
        borderWidth + options.handlePad,
      );
      drawings.push({
        kind: "box",
        ...area(corner, [handleSize, handleSize]),
        fill,
        relief: "raised",
        borderWidth: 1,
      });
    }
    return [...drawings, ...borderDrawings(window, options)];
  }

  override dispose(): void {
    for (const { window } of this.panes) this.forget(window);
    this.forgetProxy();
    super.dispose();
  }

  /** Turns along and across into x and y, or back. */
  private point(along: number, across: number): Pair {
    return this.axis ? [across, along] : [along, across];
  }

  /** Lines the panes up at the given sizes, and tells where the last ends. */
  private line(sizes: readonly number[]): number {
    let at = this.options.borderWidth;
    for (const [index, pane] of this.shown.entries()) {
      pane.start = at;
      pane.end = at + sizes[index] + 2 * pane.padding(this.axis);
      at = pane.end + this.gap;
    }
    return at - this.gap;
  }

  private arrange(): void {
    const { axis, crossAxis, shown, gap, window } = this;
    if (this.destroyed || !window.mapped) return;
    const sizes = shareOut(shown, axis, this.inner(axis) - gap * (shown.length - 1));
    this.line(sizes);
    for (const pane of this.panes) if (pane.options.hide) pane.window.hide();
    for (const [index, pane] of shown.entries()) {
      const depth = this.inner(crossAxis) - 2 * pane.padding(crossAxis);
      // Panes that do not fit at their least are cut off at the far edge.
      const left =
        this.options.borderWidth + this.inner(axis) - pane.start - 2 * pane.padding(axis);
      const [start, length] = pane.fit(axis, pane.start, Math.min(sizes[index], left));
      const [edge, breadth] = pane.fit(crossAxis, this.options.borderWidth, depth);
      pane.window.placeIn(window, ...this.point(start, edge), ...this.point(length, breadth));
    }
    this.redraw();
  }

  private adopt(window: TkWindow): Pane {
    const pane = new Pane(window);
    window.manage({
      name: "panedwindow",
      container: this.window,
      lost: () => this.forget(window),
      requested: () => {
        // Once the panes are on the screen, only the user and the script move the sashes.
        if (this.window.mapped) return this.arrangeSoon();
        pane.takeRequest();
        this.refresh();
      },
    });
    return pane;
  }

  private checkNesting(window: TkWindow): void {
    const refuse = (what: string, code: string) =>
      tclError(`can't add ${what}`, "TK", "GEOMETRY", code);
    if (window === this.window) throw refuse(`${window.path} to itself`, "SELF");
    if (window.wm) throw refuse(`toplevel ${window.path} to ${this.path}`, "TOPLEVEL");
    if (nestingFault(window, this.window))
      throw refuse(`${window.path} to ${this.path}`, "HIERARCHY");
  }
}
