import type { DomDisplay } from "../display.ts";
import { create } from "../elements.ts";
import type { View } from "../windows/view.ts";

/** Keeps the page's focus and Tk's in step. */
export class Focus {
  /** The window that has Tk's focus, or 0. */
  id = 0;
  /** The page's Tab key enters the application at these, and leaves from them. */
  private readonly gates: HTMLElement[];
  private lastActive: View | undefined;
  private isMoving = false;

  constructor(private readonly display: DomDisplay) {
    const { root } = display;
    this.gates = [create("div", ""), create("div", "")];
    root.prepend(this.gates[0]);
    root.append(this.gates[1]);
    for (const gate of this.gates) gate.tabIndex = 0;
    root.addEventListener("focusin", ({ target }) => this.isMoving || this.entered(target));
    root.addEventListener("focusout", () => {
      setTimeout(() => {
        if (!this.isWithin || !document.hasFocus()) display.send({ type: "activate", id: 0 });
      });
    });
  }

  get isWithin(): boolean {
    return this.display.shadow.activeElement !== null;
  }

  /** Whether taking the focus would rob nothing else in the page of it. */
  get isFree(): boolean {
    return (document.activeElement ?? document.body) === document.body;
  }

  /** Raises a toplevel and gives it the focus. */
  activate(toplevel: View): void {
    if (!this.isWithin) this.moveTo(this.display.views.get(this.id)?.control ?? this.gates[0]);
    if (toplevel.state.toplevel?.decorated)
      this.display.send({ type: "activate", id: toplevel.state.id });
  }

  /** Brings the page's focus to where Tk's is, if `mayTake`. */
  follow(mayTake: boolean): void {
    const { display } = this;
    const view = display.views.get(this.id);
    const toplevel = view && display.toplevelOf(view);
    if (toplevel?.state.toplevel?.decorated) this.lastActive = toplevel;
    for (const frame of display.desktop.frames) {
      frame.element.classList.toggle("active", !!view && frame === this.lastActive?.frame);
    }
    if (!mayTake) return;
    view?.provideField();
    if (view) this.moveTo(view.control);
    if (!this.isWithin) this.moveTo(this.gates[0]);
  }

  /** Readies the browser's own Tab to move on to the rest of the page, if there is such a thing. */
  leave(backwards: boolean): boolean {
    if (this.display.isWholePage) return false;
    this.moveTo(this.gates[backwards ? 0 : 1]);
    return true;
  }

  /** Has an input method hand over what it is composing, which it does on losing the focus. */
  commitComposition(): void {
    const { field } = this.display.viewAt(this.display.shadow.activeElement) ?? {};
    if (!field?.isComposing) return;
    field.element.blur();
    this.moveTo(field.element);
  }

  moveTo(element: HTMLElement): void {
    if (this.display.shadow.activeElement === element) return;
    if (!element.hasAttribute("tabindex")) element.tabIndex = -1;
    this.isMoving = true;
    element.focus({ preventScroll: true });
    this.isMoving = false;
    this.display.viewAt(element)?.field?.restore();
  }

  /** The Tab key, assistive technology or a return to the browser's window brought the focus. */
  private entered(target: EventTarget | null): void {
    const { display } = this;
    const view = display.viewAt(target);
    if (view) {
      display.send({ type: "focus", id: view.state.id });
      return;
    }
    const shown = [this.lastActive, ...display.views.values()].find(
      (other) =>
        other?.element.isConnected && other.state.mapped && other.state.toplevel?.decorated,
    );
    if (shown && this.gates.includes(target as HTMLElement)) this.activate(shown);
  }
}
