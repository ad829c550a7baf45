// Elements that widgets host. They stay in the page's own tree, where its style sheets reach them,
// and show through slots.
import type { Embedding } from "../../display/protocol.ts";
import { create } from "../elements.ts";
import type { View } from "./view.ts";

export class Guests implements Embedding {
  private readonly guests = new Map<number, { element: Element; slot: HTMLElement }>();

  constructor(private readonly shadow: ShadowRoot) {}

  place(id: number, element: object, inset: number): void {
    if (!(element instanceof Element)) throw new TypeError(`a widget cannot host ${element}`);
    let guest = this.guests.get(id);
    if (!guest) {
      guest = { element, slot: create("slot", "guest") };
      element.slot = `window-${id}`;
      guest.slot.setAttribute("name", element.slot);
      this.shadow.host.append(element);
      this.guests.set(id, guest);
    }
    guest.slot.style.inset = `${inset}px`;
  }

  remove(id: number): void {
    const { element, slot } = this.guests.get(id) ?? {};
    this.guests.delete(id);
    slot?.remove();
    // Its owner may have given it to another window since.
    if (element?.slot !== `window-${id}`) return;
    element.removeAttribute("slot");
    element.remove();
  }

  /** Puts each in its window, and keeps the user from those outside a grab. */
  update(views: ReadonlyMap<number, View>, grabId: number): void {
    const grab = views.get(grabId)?.element;
    for (const [id, { slot }] of this.guests) {
      const home = views.get(id)?.element;
      if (slot.parentNode !== home) home?.append(slot);
      slot.inert = grab !== undefined && !grab.contains(slot);
    }
  }

  /** Whether an event is a hosted element's own, and none of Tk's business. */
  owns({ target }: Event): boolean {
    return this.guests.size > 0 && !this.shadow.contains(target as Node);
  }
}
