// Follows the pointer with the `current` mark, and fires the bindings of tags.
import type { Task } from "@tclts/interp/extension";
import { ANY_BUTTON, BUTTON_1, isKeyEvent } from "../events/event.ts";
import type { TkEvent } from "../toolkit/index.ts";
import type { Position } from "./content/position.ts";
import { byPriority, type Tag } from "./content/tags.ts";
import { tagsOf } from "./view/styles.ts";
import type { Text } from "./widget.ts";

export class TagEvents {
  /** The tags under the pointer. */
  private current: Tag[] = [];
  /** The last event that told where the pointer is. */
  private pointer: TkEvent;
  /** While a button is down the current character stays, as under a grab. */
  private isButtonDown = false;

  constructor(private readonly text: Text) {
    this.pointer = { type: "Leave", window: text.window };
  }

  *handle(event: TkEvent): Task<void> {
    const { text } = this;
    const { type, state = 0, button = 1 } = event;
    const held = state & ANY_BUTTON;
    if (type === "Enter" || type === "Leave" || type === "Motion") {
      const isGrabChange = type !== "Motion" && /grab/i.test(event.mode ?? "");
      this.isButtonDown = held !== 0 && !isGrabChange;
      yield* this.pick(event);
      if (type === "Motion") yield* this.fire(event, this.current);
    } else if (isKeyEvent(type)) yield* this.fire(event, this.tagsAt(text.insertMark.position));
    else if (/^(Button|Virtual|MouseWheel)/.test(type)) {
      if (type === "Button") this.isButtonDown = true;
      yield* this.fire(event, this.current);
      if (type !== "ButtonRelease" || held !== BUTTON_1 << (button - 1)) return;
      this.isButtonDown = false;
      yield* this.pick({ ...event, state: state - held });
    }
  }

  /** Finds the character under the pointer, and fires `<Leave>` and `<Enter>` for its tags. */
  *pick(event = this.pointer): Task<void> {
    const { text } = this;
    if (this.isButtonDown || text.destroyed) return;
    this.pointer = event;
    const { x = 0, y = 0 } = event;
    const { area, rows } = text.view;
    const last = rows.at(-1);
    const bottom = Math.min(area.y + area.height, last ? last.y + last.row.height : 0);
    const isOver = x >= area.x && x < area.x + area.width && y >= area.y && y < bottom;
    const old = this.current;
    const now = isOver && event.type !== "Leave" ? this.tagsAt(text.view.positionAt(x, y)) : [];
    this.current = now;
    const crossing = { ...event, detail: "NotifyAncestor" };
    yield* this.fire(
      { ...crossing, type: "Leave" },
      old.filter((tag) => !now.includes(tag)),
    );
    if (text.destroyed) return;
    text.currentMark.moveTo(text.view.positionAt(x, y));
    yield* this.fire(
      { ...crossing, type: "Enter" },
      now.filter((tag) => !old.includes(tag)),
    );
  }

  private tagsAt(at: Position): Tag[] {
    return tagsOf(this.text, this.text.buffer.runAt(at));
  }

  private *fire(event: TkEvent, tags: Tag[]): Task<void> {
    const { buffer, destroyed } = this.text;
    const names = tags.sort(byPriority).map((tag) => tag.name);
    if (names.length > 0 && !destroyed) yield* buffer.bindings.fire(event, names);
  }
}
