import { asString, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { ANY_BUTTON, BUTTON_1, isKeyEvent } from "../events/event.ts";
import { parseSequence } from "../events/sequence.ts";
import { BindingTable, type TkEvent } from "../toolkit/index.ts";
import type { Canvas } from "./canvas.ts";
import type { Bounds } from "./geometry/region.ts";
import { toItemId } from "./item-list.ts";
import type { Item } from "./items/item.ts";
import { compileTagExpression, isTagExpression, type TagTest } from "./tag-expression.ts";

/** Tracks the item under the pointer, and runs the bindings of items and tags. */
export class ItemEvents {
  current: Item | undefined;
  /** By item id, tag or tag expression. */
  private readonly bindings: BindingTable<number | string>;
  private readonly expressions = new Map<string, TagTest>();
  /** The latest event that told where the pointer is. */
  private position: TkEvent | undefined;
  private state = 0;
  /** The pointer has left the current item, which stays current until the buttons are up. */
  private hasStrayed = false;
  private isLeaving = false;
  private readonly pickWhenIdle: () => void;

  constructor(private readonly canvas: Canvas) {
    this.bindings = new BindingTable(canvas.app);
    this.pickWhenIdle = canvas.idleTask(() => this.pick());
  }

  /** The `bind` subcommand. */
  bind([target, ...args]: Value[]): Value {
    const id = toItemId(target);
    const tag = asString(target);
    if (id !== undefined && !this.canvas.items.byId.has(id))
      throw tclError(`item "${tag}" doesn't exist`, "TK", "LOOKUP", "CANVAS_ITEM", tag);
    if (isTagExpression(tag)) this.expressions.set(tag, compileTagExpression(tag));
    // Unlike `bind`, this checks a sequence even if the tag has no bindings.
    if (args.length === 1) parseSequence(asString(args[0]));
    return this.bindings.command(id ?? tag, args);
  }

  forget(item: Item): void {
    this.bindings.delete(item.id);
    if (this.current === item) this.current = undefined;
  }

  /** Another item may have come under the pointer. */
  recheck(): void {
    if (this.position && this.position.type !== "Leave") this.pickWhenIdle();
  }

  *handle(event: TkEvent): Task<void> {
    const { type, state = 0, button = 0 } = event;
    const buttonBit = button > 0 ? (BUTTON_1 << (button - 1)) & ANY_BUTTON : 0;
    if (isKeyEvent(type)) yield* this.fire(event, this.canvas.focusItem);
    else if (type === "Virtual") yield* this.fire(event, this.current);
    else if (type === "ButtonRelease") {
      this.state = state;
      yield* this.fire(event, this.current);
      yield* this.track({ ...event, state: state & ~buttonBit });
    } else if (/^(Button|Motion|Enter|Leave)/.test(type)) {
      yield* this.track(event);
      if (type === "Button") this.state |= buttonBit;
      if (type === "Button" || type === "Motion") yield* this.fire(event, this.current);
    }
  }

  private track(event: TkEvent): Task {
    this.position = event;
    this.state = event.state ?? 0;
    return this.pick();
  }

  private *pick(): Task {
    const { canvas, position } = this;
    if (!position || this.isLeaving || canvas.destroyed) return "";
    const isHeld = (this.state & ANY_BUTTON) !== 0;
    const found = position.type === "Leave" ? undefined : this.itemAt(position);
    if (found === this.current && !this.hasStrayed) return "";
    const crossing = (type: "Enter" | "Leave"): TkEvent => ({
      ...position,
      type,
      detail: "NotifyAncestor",
    });
    if (found !== this.current && !(this.hasStrayed && isHeld)) {
      this.isLeaving = true;
      try {
        yield* this.fire(crossing("Leave"), this.current);
      } finally {
        this.isLeaving = false;
      }
    }
    this.hasStrayed = found !== this.current && isHeld;
    if (this.hasStrayed || canvas.destroyed) return "";
    // The script may have deleted the item that was found.
    this.makeCurrent(found && canvas.items.byId.get(found.id));
    yield* this.fire(crossing("Enter"), this.current);
    return "";
  }

  private makeCurrent(item: Item | undefined): void {
    const { items } = this.canvas;
    const previous = this.current;
    this.current = item;
    if (previous) items.removeTag(previous, "current");
    if (item) items.addTag(item, "current");
    previous?.activeChanged();
    item?.activeChanged();
  }

  private itemAt(event: TkEvent): Item | undefined {
    const { items, view, options } = this.canvas;
    const [x, y] = [(event.x ?? 0) + view.origin[0], (event.y ?? 0) + view.origin[1]];
    const point: Bounds = [x, y, x, y];
    for (let item = items.highest; item; item = item.below) {
      const isCandidate = item.isNear(point, options.closeEnough) && item.state === "normal";
      if (isCandidate && item.region.distance(x, y) <= options.closeEnough) return item;
    }
    return undefined;
  }

  private *fire(event: TkEvent, item: Item | undefined): Task<void> {
    if (!item || this.bindings.isEmpty || this.canvas.destroyed) return;
    const matching = [...this.expressions]
      .filter(([, test]) => test(item.tags))
      .map(([tag]) => tag);
    yield* this.bindings.fire(event, ["all", ...item.tags, item.id, ...matching]);
  }
}
