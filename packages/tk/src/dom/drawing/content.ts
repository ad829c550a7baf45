import type { Drawing, Rectangle } from "../../display/drawing.ts";
import type { DisplayUpdate, WindowState } from "../../display/protocol.ts";
import { arrangeChildren, create, rectangleCss, setAria } from "../elements.ts";
import { DrawnElement, type ElementDrawing, type Resources } from "./element.ts";
import { Surface } from "./surface.ts";

type Key = string | number;

interface Item {
  drawing: Drawing;
  /** Missing if it is drawn on the surface, or would not show. */
  drawn?: DrawnElement;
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

  /** The row or entry that the keyboard is on. */
  get currentPart(): HTMLElement | undefined {
    const having = (state: string) =>
      this.items.find(({ drawing }) => drawing.aria?.[state] === true);
    return (having("current") ?? having("selected"))?.part;
  }

  update({ changed, order }: DisplayUpdate & { type: "draw" }): void {
    const { byKey } = this;
    for (const [key, drawing] of changed) {
      const item = byKey.get(key) ?? { drawing };
      byKey.set(key, item);
      this.draw(item, drawing);
    }
    if (order) {
      this.items = order.map((key) => byKey.get(key) as Item);
      if (byKey.size > order.length) this.keepOnly(new Set(order));
      this.needsArranging = true;
    }
    this.finish(false);
  }

  /** Draws again what shows an image, or with none given, all that depends on the window. */
  refresh(image?: number): void {
    for (const item of this.items) {
      const { drawing } = item;
      if (image === undefined) this.draw(item, drawing);
      else if (drawing.kind === "image" && drawing.image === image)
        item.drawn?.update(drawing, true);
    }
    this.finish(image !== undefined);
  }

  stop(): void {
    for (const { drawn } of this.items) drawn?.stop();
  }

  private keepOnly(keys: Set<Key>): void {
    for (const [key, item] of this.byKey) {
      if (keys.has(key)) continue;
      this.erase(item);
      this.byKey.delete(key);
    }
  }

  private erase(item: Item): void {
    item.drawn?.remove();
    item.part?.remove();
    item.drawn = item.part = undefined;
    this.needsArranging = true;
  }

  private needsElement(drawing: Drawing): drawing is ElementDrawing {
    const { surface, background } = this.window.state;
    if (drawing.kind !== "box") {
      return surface
        ? drawing.kind === "caret" || drawing.kind === "mark"
        : drawing.kind !== "shape";
    }
    // Most widgets have a thin border or ring in their own colour.
    const { fill, borderWidth, borderColor, relief = "flat", aria } = drawing;
    const isBlank = !fill && borderWidth === 1 && relief === "flat" && borderColor === background;
    return !isBlank || surface !== undefined || aria !== undefined;
  }

  private draw(item: Item, drawing: Drawing): void {
    const { kind, aria } = drawing;
    const old = item.drawing;
    const isNeeded = this.needsElement(drawing);
    item.drawing = drawing;
    if (item.drawn && (!isNeeded || old.kind !== kind || !old.aria !== !aria)) this.erase(item);
    if (!isNeeded) return;
    const isNew = !item.drawn;
    item.drawn?.update(drawing, false);
    item.drawn ??= new DrawnElement(drawing, this.resources);
    const { element } = item.drawn;
    const { origin } = this.window.state;
    if (origin && kind !== "box") element.style.translate = `${-origin[0]}px ${-origin[1]}px`;
    if (aria && drawing.kind !== "text") {
      item.part ??= create("div", "part");
      item.part.style.cssText = rectangleCss(drawing);
      // The inner element undoes the offset, so that what it holds keeps the window's coordinates.
      const inner = (item.part.firstChild as HTMLElement | null) ?? create("div", "", item.part);
      inner.style.cssText = `left:${-drawing.x}px;top:${-drawing.y}px`;
    }
    if (aria) setAria(item.part ?? element, isNew ? undefined : old.aria, aria);
    if (isNew || item.part) this.needsArranging = true;
  }

  private finish(hasNewPixels: boolean): void {
    if (this.window.state.surface && !this.surface) {
      this.surface = new Surface(this.resources, () => [this.window.state, this.drawings]);
      this.needsArranging = true;
    }
    this.surface?.invalidate(hasNewPixels);
    if (this.needsArranging) this.arrange();
    this.needsArranging = false;
  }

  private arrange(): void {
    const outermost: Node[] = this.surface ? [this.surface.element] : [];
    const groups = new Map([[this.window.element as Node, outermost]]);
    let open: { area: Rectangle; nodes: Node[] } | undefined;
    for (const { drawing, drawn, part } of this.items) {
      if (!drawn || drawing.kind === "shape") continue;
      if (part) {
        open = { area: drawing as Rectangle, nodes: [] };
        outermost.push(part);
        groups.set(part.firstChild as Node, open.nodes);
      } else if (
        open &&
        (drawing.key === "border" || drawing.key === "ring" || !contains(open.area, drawing))
      )
        open = undefined;
      (open?.nodes ?? outermost).push(drawn.element);
    }
    for (const [parent, nodes] of groups) arrangeChildren(parent, nodes);
  }
}
