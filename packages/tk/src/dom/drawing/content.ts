import type { Drawing, Rectangle } from "../../display/drawing.ts";
import type { DisplayUpdate, WindowState } from "../../display/protocol.ts";
import { arrangeChildren, create, rectangleCss, setAria } from "../elements.ts";
import { createElementFor, drawElement, type ElementDrawing, type Resources } from "./element.ts";
import { Surface } from "./surface.ts";

type Key = string | number;

interface Item {
  drawing: Drawing;
  /** Missing if it is drawn on the surface. */
  element?: HTMLElement;
  /** For a control such as a menu entry: bears its role, and holds what is drawn on it. */
  part?: HTMLElement;
}

const contains = (area: Rectangle, { x, y }: ElementDrawing): boolean =>
  x >= area.x && y >= area.y - 1 && x < area.x + area.width && y < area.y + area.height - 1;

/** What is drawn in one window. Its elements come first in the window's own. */
export class Content {
  private readonly byKey = new Map<Key, Item>();
  private items: Item[] = [];
  private surface: Surface | undefined;
  private needsArranging = false;

  constructor(
    private readonly window: { readonly element: HTMLElement; readonly state: WindowState },
    private readonly resources: Resources,
  ) {}

  get drawings(): Drawing[] {
    return this.items.map(({ drawing }) => drawing);
  }

  update({ changed, order }: DisplayUpdate & { type: "draw" }): void {
    const { byKey } = this;
    for (const [key, drawing] of changed) {
      const item = byKey.get(key) ?? { drawing };
      byKey.set(key, item);
      this.draw(item, drawing, true);
    }
    if (order) {
      this.items = order.map((key) => byKey.get(key) as Item);
      if (byKey.size > order.length) this.keepOnly(new Set(order));
      this.needsArranging = true;
    }
    this.finish();
  }

  /** Draws again what shows an image, or with none given, all that depends on the window. */
  refresh(image?: number): void {
    for (const item of this.items) {
      const { drawing } = item;
      const showsImage = drawing.kind === "image" && drawing.image === image;
      if (image === undefined ? this.surface && item.element : showsImage)
        this.draw(item, drawing, false);
    }
    this.finish();
  }

  private keepOnly(keys: Set<Key>): void {
    for (const [key, item] of this.byKey) {
      if (keys.has(key)) continue;
      this.erase(item);
      this.byKey.delete(key);
    }
  }

  private erase(item: Item): void {
    item.element?.remove();
    item.part?.remove();
    item.element = item.part = undefined;
    this.needsArranging = true;
  }

  private draw(item: Item, drawing: Drawing, isIntact: boolean): void {
    const { surface, origin } = this.window.state;
    const { kind, aria } = drawing;
    const old = item.drawing;
    item.drawing = drawing;
    if (item.element && (old.kind !== kind || !old.aria !== !aria)) this.erase(item);
    if (kind === "shape" || (surface && (kind === "text" || kind === "image"))) return;
    const before = item.element && (old as ElementDrawing);
    item.element ??= createElementFor(drawing);
    drawElement(item.element, drawing, isIntact ? before : undefined, this.resources);
    if (origin && kind !== "box") item.element.style.translate = `${-origin[0]}px ${-origin[1]}px`;
    if (aria && kind !== "text") {
      item.part ??= create("div", "part");
      item.part.style.cssText = rectangleCss(drawing);
      // The inner element undoes the offset, so that what it holds keeps the window's coordinates.
      const inner = (item.part.firstChild as HTMLElement | null) ?? create("div", "", item.part);
      inner.style.cssText = `left:${-drawing.x}px;top:${-drawing.y}px`;
    }
    if (aria) setAria(item.part ?? item.element, before?.aria, aria);
    if (!before || item.part) this.needsArranging = true;
  }

  private finish(): void {
    if (this.window.state.surface && !this.surface) {
      this.surface = new Surface(this.resources, () => [this.window.state, this.drawings]);
      this.needsArranging = true;
    }
    this.surface?.invalidate();
    if (this.needsArranging) this.arrange();
    this.needsArranging = false;
  }

  private arrange(): void {
    const outermost: Node[] = this.surface ? [this.surface.element] : [];
    const groups = new Map([[this.window.element as Node, outermost]]);
    let open: { area: Rectangle; nodes: Node[] } | undefined;
    for (const { drawing, element, part } of this.items) {
      if (!element || drawing.kind === "shape") continue;
      if (part) {
        open = { area: drawing as Rectangle, nodes: [] };
        outermost.push(part);
        groups.set(part.firstChild as Node, open.nodes);
      } else if (
        open &&
        (drawing.key === "border" || drawing.key === "ring" || !contains(open.area, drawing))
      )
        open = undefined;
      (open?.nodes ?? outermost).push(element);
    }
    for (const [parent, nodes] of groups) arrangeChildren(parent, nodes);
  }
}
