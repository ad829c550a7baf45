import type { Accessibility, Drawing, Rectangle } from "../../display/drawing.ts";
import type { DisplayUpdate, WindowState } from "../../display/protocol.ts";
import { arrangeChildren, create, rectangleCss, setAria } from "../elements.ts";
import { DrawnElement, type ElementDrawing, type Resources } from "./element.ts";
import { type Figure, Surface } from "./surface.ts";

type Key = string | number;

interface Item extends Figure {
  readonly key: Key;
  /** The last order that listed it. */
  listed: number;
  /** Missing if it is drawn on the surface, or would not show. */
  drawn?: DrawnElement;
  /** For a control such as a menu entry: bears its role, and holds what is drawn on it. */
  part?: HTMLElement;
  partCss?: string;
  aria?: Accessibility;
}

const contains = (area: Rectangle, { x, y }: ElementDrawing): boolean =>
  x >= area.x && y >= area.y - 1 && x < area.x + area.width && y < area.y + area.height - 1;

/** What is drawn in one window. Its elements come first in the window's own. */
export class Content {
  private readonly byKey = new Map<Key, Item>();
  private items: Item[] = [];
  private surface: Surface | undefined;
  private orders = 0;

  constructor(
    private readonly window: { readonly element: HTMLElement; readonly state: WindowState },
    private readonly resources: Resources,
  ) {}

  get drawings(): Drawing[] {
    return this.items.map(({ drawing }) => drawing);
  }

  /** The row or entry that the keyboard is on. */
  get currentPart(): HTMLElement | undefined {
    const having = (state: string) =>
      this.items.find(({ drawing }) => drawing.aria?.[state] === true);
    return (having("current") ?? having("selected"))?.part;
  }

  update({ changed, order }: DisplayUpdate & { type: "draw" }): void {
    const { byKey, items: before } = this;
    let onlyShapes = !order;
    for (const [key, drawing] of changed) {
      const item = byKey.get(key);
      onlyShapes &&= drawing.kind === "shape" && item?.drawing.kind === "shape";
      if (!item) byKey.set(key, { key, drawing, listed: 0, isNew: true, stamp: undefined });
      else {
        if (item.drawing.kind !== drawing.kind || !item.drawing.aria !== !drawing.aria) erase(item);
        item.drawing = drawing;
        item.isNew = true;
      }
    }
    if (order) {
      const listed = ++this.orders;
      this.items = order.map((key) => {
        const item = byKey.get(key) as Item;
        item.listed = listed;
        return item;
      });
      for (const item of before) {
        if (item.listed === listed) continue;
        erase(item);
        byKey.delete(item.key);
      }
    }
    if (onlyShapes) this.surface?.invalidate(false);
    else this.refresh();
  }

  /** Brings the elements and the surface up to date. `image` is one that has new pixels. */
  refresh(image?: number): void {
    const { resources, window } = this;
    const { surface, origin } = window.state;
    const showsImage = ({ drawing }: Item) => drawing.kind === "image" && drawing.image === image;
    if (image && !surface && !this.items.some(showsImage)) return;
    if (surface) this.surface ??= new Surface(resources, () => [window.state, this.items]);
    this.surface?.invalidate(image !== undefined);
    const outermost: Node[] = this.surface ? [this.surface.element] : [];
    const parts: [Node, Node[]][] = [];
    let nodes = outermost;
    /** That of the open part. What lies in one is placed from its corner, so a row moves as one. */
    let area: Rectangle | undefined;
    for (const item of this.items) {
      const { drawing } = item;
      if (drawing.kind === "shape") continue;
      const { kind, key, aria } = drawing;
      if (aria && kind !== "text") {
        const css = rectangleCss(drawing);
        item.part ??= create("div", "part");
        if (css !== item.partCss) item.part.style.cssText = item.partCss = css;
        area = drawing;
        nodes = [];
        outermost.push(item.part);
        parts.push([item.part, nodes]);
      } else if (area && (key === "border" || key === "ring" || !contains(area, drawing))) {
        area = undefined;
        nodes = outermost;
      }
      if (this.needsElement(drawing)) {
        const shift = kind === "box" ? undefined : origin;
        const x = drawing.x - (area?.x ?? shift?.[0] ?? 0);
        const y = drawing.y - (area?.y ?? shift?.[1] ?? 0);
        item.drawn?.update(drawing, x, y, showsImage(item));
        item.drawn ??= new DrawnElement(drawing, x, y, resources);
        nodes.push(item.drawn.element);
      } else {
        item.drawn?.remove();
        item.drawn = undefined;
      }
      const described = item.part ?? item.drawn?.element;
      if (described && aria !== item.aria) setAria(described, item.aria, aria);
      item.aria = aria;
    }
    for (const [part, inner] of parts) arrangeChildren(part, inner);
    arrangeChildren(window.element, outermost);
  }

  stop(): void {
    for (const { drawn } of this.items) drawn?.stop();
  }

  private needsElement(drawing: ElementDrawing): boolean {
    const { surface, background } = this.window.state;
    if (drawing.kind !== "box")
      return !surface || drawing.kind === "caret" || drawing.kind === "mark";
    const { fill, borderWidth, borderColor, relief = "flat" } = drawing;
    // Most widgets have a thin border or ring in their own colour.
    const blendsIn = borderWidth === 1 && relief === "flat" && borderColor === background;
    return !!fill || (!!borderWidth && (!blendsIn || !!surface));
  }
}

function erase(item: Item): void {
  item.part?.remove();
  item.drawn?.remove();
  item.drawn = item.part = item.partCss = item.aria = undefined;
}
