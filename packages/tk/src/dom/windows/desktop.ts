import type { Rectangle } from "../../display/drawing.ts";
import type { WindowState } from "../../display/protocol.ts";
import type { DomDisplay } from "../display.ts";
import { create } from "../elements.ts";
import { TITLE_HEIGHT } from "../styles.ts";
import { Frame } from "./frame.ts";
import { Scrollbars } from "./scrollbars.ts";

const MARGIN = 20;

/** Tk's screen: the element that it was mounted in, or a layer over the whole page. */
export class Desktop {
  readonly frames = new Set<Frame>();
  readonly dock: HTMLElement;
  readonly scrollbars: Scrollbars;
  /** As last measured: asking the page would force a layout in the middle of an update. */
  size: [number, number] = [0, 0];
  private readonly layer: HTMLElement;
  private readonly screen: HTMLElement;
  private readonly darkQuery = matchMedia("(prefers-color-scheme:dark)");
  private inline: Frame | undefined;
  private scrolled: [number, number] = [0, 0];
  private reported = { place: "", fill: "" };

  constructor(private readonly display: DomDisplay) {
    this.layer = create("div", display.layout === "desktop" ? "desktop" : "overlay", display.root);
    this.screen = create("div", "screen", this.layer);
    this.dock = create("div", "dock", this.screen);
    const still = display.layout === "desktop" ? display.root : this.layer;
    this.scrollbars = new Scrollbars(this.layer, still);
    this.layer.addEventListener("scroll", () => {
      this.scrolled = [this.layer.scrollLeft, this.layer.scrollTop];
      this.reportScreen(this.size);
    });
  }

  /** Where the screen's top left corner is in the viewport. */
  get origin(): { x: number; y: number } {
    return this.screen.getBoundingClientRect();
  }

  watch(signal: AbortSignal): void {
    const observer = new ResizeObserver(() => this.report());
    observer.observe(this.screen);
    observer.observe(this.display.root);
    signal.addEventListener("abort", () => observer.disconnect());
    this.darkQuery.addEventListener("change", () => this.reportScreen(this.size), { signal });
    addEventListener("scrollend", () => this.reportPlace(), { capture: true, signal });
  }

  createFrame(state: WindowState): Frame {
    const isInline = this.display.layout !== "desktop" && state.toplevel?.main === true;
    const frame = new Frame(this.display, isInline);
    this.frames.add(frame);
    if (isInline) {
      this.inline = frame;
      this.reported.place = this.reported.fill = "";
      this.layer.before(frame.element);
    } else this.screen.append(frame.element);
    return frame;
  }

  forget(frame: Frame): void {
    this.frames.delete(frame);
    if (frame === this.inline) this.inline = undefined;
  }

  /** The top layer escapes whatever clips, transforms or covers the element in the page. */
  private liftOverlay(): void {
    const { layer } = this;
    if (this.display.layout === "desktop" || !layer.isConnected || !layer.showPopover) return;
    layer.popover = "manual";
    if (!layer.matches(":popover-open")) layer.showPopover();
  }

  /** Tells the application the size of the screen, if that has changed or there are fonts to list. */
  report(fontFamilies?: string[]): void {
    this.liftOverlay();
    // Before it is laid out, as in a hidden panel, the page's size is the best guess.
    const width = this.screen.clientWidth || innerWidth;
    const height = this.screen.clientHeight || innerHeight;
    if (fontFamilies || width !== this.size[0] || height !== this.size[1]) {
      this.reportScreen([width, height], fontFamilies);
    }
    this.size = [width, height];
    this.fitMainWindow();
    this.fitScrollbars();
  }

  /** Lets the user scroll to whatever lies beyond the right or the bottom of the screen. */
  fitScrollbars(): void {
    const [screenWidth, screenHeight] = this.size;
    const reach = [0, 0];
    for (const { isInline, state, toplevel, rectangle } of this.frames) {
      const { x, y, width, height } = rectangle;
      // A tooltip that just crosses the edge is not worth the flicker.
      const counts = toplevel.decorated || width > screenWidth || height > screenHeight;
      if (isInline || !state.mapped || !counts) continue;
      reach[0] = Math.max(reach[0], x + width);
      reach[1] = Math.max(reach[1], y + height + TITLE_HEIGHT);
    }
    this.scrollbars.update([screenWidth, screenHeight + TITLE_HEIGHT], reach);
  }

  /** Scrolls back to a window that a script, which knows nothing of scrolling, has kept on its screen. */
  reveal({ x, y }: Rectangle): void {
    const [left, top] = this.scrolled;
    if (left > Math.max(0, x) || top > Math.max(0, y + TITLE_HEIGHT))
      this.layer.scrollTo(Math.min(left, x), Math.min(top, y + TITLE_HEIGHT));
  }

  private reportScreen([width, height]: [number, number], fontFamilies?: string[]): void {
    const abilities = { fontFamilies, exchangesFiles: true, prefersDark: this.darkQuery.matches };
    this.display.send({ type: "screen", width, height, scrolled: this.scrolled, ...abilities });
  }

  /** Tells the application where the page has put the main window, and how large it must be. */
  fitMainWindow(): void {
    const { display, inline, reported } = this;
    this.reportPlace();
    if (!inline || display.layout !== "fill") return;
    const { clientWidth, clientHeight } = display.root;
    const room = { width: clientWidth, height: clientHeight - inline.toplevel.menubarHeight };
    const fill = `${[room.width, room.height, inline.state.width, inline.state.height]}`;
    if (fill !== reported.fill && clientHeight > 0)
      display.send({ type: "resize", id: inline.state.id, ...room });
    reported.fill = fill;
  }

  /** The page may move the main window at any time, and menus must open beside it. */
  reportPlace(): void {
    const { inline, reported } = this;
    if (!inline?.state.mapped) return;
    const { origin } = this;
    const { left, top } = inline.element.getBoundingClientRect();
    const x = Math.round(left - origin.x);
    const y = Math.round(top - origin.y) + inline.toplevel.menubarHeight;
    const place = `${[x, y, inline.state.x, inline.state.y]}`;
    const isKnown = place === reported.place || (x === inline.state.x && y === inline.state.y);
    if (!isKnown) this.display.send({ type: "move", id: inline.state.id, x, y });
    reported.place = place;
  }

  /** Where a toplevel should first appear: on the screen, and beside the others if there is room. */
  choosePlace({ id, x, y, width, height, toplevel }: WindowState): [number, number] {
    const [screenWidth, screenHeight] = this.size;
    const menubar = toplevel?.menubarHeight ?? 0;
    const others = [...this.frames].filter(({ state }) => state.id !== id && state.mapped);
    const owner = others.find(({ state }) => state.id === toplevel?.transientFor)?.rectangle;
    let place = [x, y];
    if (!toplevel?.positioned && !toplevel?.fullscreen) {
      const edges = others.map(({ rectangle }) => rectangle.x + rectangle.width);
      const free = Math.max(0, ...edges) + MARGIN;
      const step = MARGIN + (others.length % 10) * TITLE_HEIGHT;
      if (owner)
        place = [owner.x + (owner.width - width) / 2, owner.y + (owner.height - height) / 2];
      else place = free + width <= screenWidth ? [free, MARGIN + menubar] : [step, step + menubar];
    }
    const [left, top] = this.scrolled;
    return [
      Math.round(Math.max(left, Math.min(place[0], left + screenWidth - width))),
      Math.round(Math.max(top + menubar, Math.min(place[1], top + screenHeight - height))),
    ];
  }
}
