import type { Rectangle } from "../../display/drawing.ts";
import type { ToplevelState, WindowState } from "../../display/protocol.ts";
import { styleOfType } from "../../display/window-types.ts";
import type { DomDisplay } from "../display.ts";
import { createIcon } from "../drawing/marks.ts";
import { create, setAria } from "../elements.ts";

const EDGES = ["n", "s", "w", "e", "n w", "n e", "s w", "s e"];
/** How much of a title bar must stay on the screen. */
const GRIP = 40;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** What a window manager puts around a toplevel: a title bar, buttons, and edges to drag. */
export class Frame {
  readonly element = create("div", "frame");
  readonly client = create("div", "client");
  state!: WindowState;
  /** Where it is shown while the application has yet to hear of a move. */
  private shownAt: readonly [number, number] | undefined;
  private isDragged = false;
  private wasShown = false;
  private beforeMaximizing: Rectangle | undefined;
  private readonly edges = EDGES.map((sides) => create("div", `edge ${sides}`, this.element));
  private readonly bar = create("div", "title", this.element);
  private readonly icon = create("canvas", "", this.bar);
  private readonly title = create("span", "", this.bar);
  private readonly minimize = this.addButton("Minimize", "M4 8.5h8", () => this.request("iconify"));
  private readonly maximize = this.addButton("Maximize", "M4.5 4.5h7v7h-7z", () =>
    this.toggleSize(),
  );
  private readonly docked = create("button", "");

  constructor(
    private readonly display: DomDisplay,
    /** Whether it lies in the flow of the page, with no decoration. */
    readonly isInline: boolean,
  ) {
    this.addButton("Close", "M4.5 4.5l7 7m0-7l-7 7", () => this.request("close"));
    this.element.append(this.client);
    this.element.classList.toggle("inline", isInline);
    this.docked.onclick = () => this.request("deiconify");
    this.bar.ondblclick = ({ target }) => target === this.title && this.toggleSize();
    this.onDrag(this.bar, (start, dx, dy) => this.drag(start.x + dx, start.y + dy));
    this.edges.forEach((edge, index) => {
      edge.style.cursor = `${EDGES[index].replace(" ", "")}-resize`;
      this.onDrag(edge, (start, dx, dy) => this.stretch(EDGES[index], start, dx, dy));
    });
  }

  get toplevel(): ToplevelState {
    return this.state.toplevel as ToplevelState;
  }

  update(state: WindowState): void {
    const { element, display } = this;
    const appears = state.mapped && !this.state?.mapped;
    this.state = state;
    const { title, decorated, resizable, alpha, transientFor, main, positioned } = this.toplevel;
    const isFramed = styleOfType(this.toplevel.windowType.split(" ")) === "framed";
    const hasFrame = decorated && isFramed && !this.isInline;
    if (positioned && !this.isDragged) this.shownAt = undefined;
    if (state.mapped && !this.wasShown && hasFrame) {
      this.wasShown = true;
      this.correctPlace(...display.desktop.choosePlace(state));
    } else if (state.mapped && hasFrame && !this.isDragged) this.keepCornerInReach();
    if (appears && !this.isInline) display.desktop.reveal(this.rectangle);
    element.hidden = !state.mapped;
    element.classList.toggle("decorated", hasFrame);
    const isDark = this.toplevel.colorScheme === "dark";
    for (const part of [element, this.docked]) part.classList.toggle("dark", isDark);
    if (main) display.root.classList.toggle("night", isDark && display.isWholePage);
    element.style.opacity = `${alpha}`;
    const role = decorated ? (main ? "application" : "dialog") : undefined;
    setAria(element, {}, { role, label: role && title });
    this.title.textContent = this.docked.textContent = title;
    this.minimize.hidden = transientFor !== undefined;
    this.maximize.hidden = this.minimize.hidden || resizable.includes(false);
    this.edges.forEach((edge, index) => {
      const sides = EDGES[index];
      edge.hidden = (/[we]/.test(sides) && !resizable[0]) || (/[ns]/.test(sides) && !resizable[1]);
    });
    if (this.toplevel.state === "iconic") display.desktop.dock.append(this.docked);
    else this.docked.remove();
    this.drawIcon();
    this.place();
  }

  drawIcon(): void {
    const { icon } = this.toplevel;
    this.icon.hidden = !icon;
    if (icon) this.display.images.copy(icon, this.icon);
  }

  remove(): void {
    this.element.remove();
    this.docked.remove();
  }

  /** The window's rectangle as it is shown. */
  get rectangle(): Rectangle {
    const { width, height } = this.state;
    const [x, y] = this.shownAt ?? [this.state.x, this.state.y];
    return { x, y, width, height };
  }

  private correctPlace(x: number, y: number): void {
    const { id, x: fromX, y: fromY } = this.state;
    if (x === fromX && y === fromY) return;
    this.shownAt = [x, y];
    this.display.send({ type: "move", id, x, y, from: [fromX, fromY] });
  }

  /** Centring a window that is larger than the screen puts its corner where no scrolling leads. */
  private keepCornerInReach(): void {
    const [screenWidth, screenHeight] = this.display.desktop.size;
    const { x, y, width, height } = this.rectangle;
    const { menubarHeight } = this.toplevel;
    const left = width > screenWidth ? Math.max(0, x) : x;
    const top = height + menubarHeight > screenHeight ? Math.max(menubarHeight, y) : y;
    if (left !== x || top !== y) this.correctPlace(left, top);
  }

  private place(): void {
    const { style } = this.element;
    const { x, y, width, height } = this.rectangle;
    const { menubarHeight } = this.toplevel;
    style.width = `${width}px`;
    style.height = `${height + menubarHeight}px`;
    if (this.isInline) return;
    style.left = `${x}px`;
    style.top = `${y - menubarHeight}px`;
  }

  private request(type: "close" | "iconify" | "deiconify"): void {
    this.display.send({ type, id: this.state.id });
  }

  private addButton(label: string, outline: string, act: () => void): HTMLElement {
    const button = create("button", "", this.bar);
    button.append(createIcon(outline));
    return Object.assign(button, { ariaLabel: label, tabIndex: -1, onclick: act });
  }

  private onDrag(
    handle: HTMLElement,
    follow: (start: Rectangle, dx: number, dy: number) => void,
  ): void {
    handle.onpointerdown = (down) => {
      const target = down.target as HTMLElement;
      if (down.button !== 0 || target.closest("button")) return;
      const start = this.rectangle;
      target.setPointerCapture(down.pointerId);
      this.isDragged = true;
      handle.onpointermove = ({ clientX, clientY }) =>
        follow(start, Math.round(clientX - down.clientX), Math.round(clientY - down.clientY));
      handle.onpointerup = handle.onpointercancel = () => {
        handle.onpointermove = null;
        this.isDragged = false;
      };
    };
  }

  private drag(toX: number, toY: number): void {
    const [width, height] = this.display.desktop.size;
    const { menubarHeight } = this.toplevel;
    const x = clamp(toX, this.state.width > width ? 0 : GRIP - this.state.width, width - GRIP);
    const y = clamp(toY, menubarHeight, height + menubarHeight);
    this.shownAt = [x, y];
    this.place();
    this.display.send({ type: "move", id: this.state.id, x, y });
  }

  private stretch(sides: string, start: Rectangle, dx: number, dy: number): void {
    const { minSize, maxSize, menubarHeight } = this.toplevel;
    const sign = (low: string, high: string): number =>
      +sides.includes(high) - +sides.includes(low);
    const limited = (size: number, growth: number, axis: number): number =>
      clamp(size + growth, minSize[axis], Math.max(size, maxSize[axis]));
    const width = limited(start.width, sign("w", "e") * dx, 0);
    const height = limited(
      start.height,
      sign("n", "s") * (sides.includes("n") ? Math.max(dy, menubarHeight - start.y) : dy),
      1,
    );
    const x = start.x + (sides.includes("w") ? start.width - width : 0);
    const y = start.y + (sides.includes("n") ? start.height - height : 0);
    this.reshape({ x, y, width, height });
  }

  private toggleSize(): void {
    if (this.maximize.hidden) return;
    const [width, height] = this.display.desktop.size;
    const y = this.toplevel.menubarHeight;
    const restored = this.beforeMaximizing;
    this.beforeMaximizing = restored ? undefined : this.rectangle;
    this.reshape(restored ?? { x: 0, y, width, height: height - y });
  }

  private reshape({ x, y, width, height }: Rectangle): void {
    const { id } = this.state;
    this.shownAt = undefined;
    if (x !== this.state.x || y !== this.state.y) this.display.send({ type: "move", id, x, y });
    this.display.send({ type: "resize", id, width, height });
  }
}
