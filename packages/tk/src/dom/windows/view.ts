import type { Accessibility } from "../../display/drawing.ts";
import type { DisplayUpdate, WindowState } from "../../display/protocol.ts";
import { Content } from "../drawing/content.ts";
import type { Resources } from "../drawing/element.ts";
import { create, rectangleCss, setAria } from "../elements.ts";
import { TextField } from "../input/text-field.ts";
import { cursorCss } from "./cursors.ts";
import type { Frame } from "./frame.ts";

const SCROLLING_ROLES = /^(listbox|tree|treegrid|grid|table)$/;
const NAMED_ROLES = /^(textbox|spinbutton|combobox|listbox|slider)$/;

/** A window as an element. */
export class View {
  readonly element = create("div", "window");
  readonly content: Content;
  /** Only a toplevel has one. */
  frame: Frame | undefined;
  field: TextField | undefined;
  private css = "";
  private aria: Accessibility | undefined;
  /** Child windows lie above drawings, and new ones above the rest until they are stacked. */
  private level = 1e6;

  constructor(
    public state: WindowState,
    private readonly resources: Resources,
  ) {
    this.content = new Content(this, resources);
    this.element.setAttribute("data-path", state.path);
    this.element.setAttribute("data-class", state.className);
  }

  /** The element that has the role, and takes the page's focus. */
  get control(): HTMLElement {
    return this.field?.element ?? this.element;
  }

  /** Whether it shows rows, which a finger should scroll rather than select. */
  get scrolls(): boolean {
    const { role = "", multiline } = this.state.aria ?? {};
    return multiline === true || SCROLLING_ROLES.test(role);
  }

  update(state: WindowState): void {
    const { element, state: before } = this;
    const { background, cursor, toplevel, textInput } = state;
    this.state = state;
    let css = rectangleCss(toplevel ? { ...state, x: 0, y: toplevel.menubarHeight } : state);
    if (background) css += `background-color:${background};`;
    if (cursor) css += `cursor:${cursorCss(cursor)};`;
    // A half-typed Hebrew word would pass for a reversed one.
    if (textInput) css += "--order:normal;";
    if (css !== this.css) element.style.cssText = `${css}z-index:${this.level}`;
    this.css = css;
    if (!state.mapped || !before.mapped) element.hidden = !state.mapped;
    if (this.field && textInput !== this.field.kind) {
      this.describe(undefined);
      this.field.remove();
      this.field = undefined;
    }
    this.describe(state.aria);
    const isReshaped = state.width !== before.width || state.height !== before.height;
    const hasShifted = state.surface && (isReshaped || `${state.origin}` !== `${before.origin}`);
    if (hasShifted || background !== before.background) this.content.refresh();
  }

  /** Gives a window that takes text its form control, which takes over the role. */
  provideField(): TextField | undefined {
    const { textInput, aria, origin } = this.state;
    if (this.field || !textInput) return this.field;
    this.describe(undefined);
    this.element.ariaLabel = null;
    this.field = new TextField(textInput, this.element, this.resources.fonts);
    this.field.mirror(this.content.drawings, origin);
    this.describe(aria);
    this.borrowLabel();
    return this.field;
  }

  draw(update: DisplayUpdate & { type: "draw" }): void {
    this.content.update(update);
    const isComposite =
      this.state.aria?.role && !this.state.textInput && this.element.hasAttribute("tabindex");
    if (isComposite) this.element.ariaActiveDescendantElement = this.content.currentPart ?? null;
    this.field?.mirror(this.content.drawings, this.state.origin);
    this.borrowLabel();
  }

  setLevel(level: number): void {
    if (this.frame) this.frame.element.style.zIndex = `${level}`;
    else if (level !== this.level) this.element.style.zIndex = `${level}`;
    this.level = level;
  }

  remove(): void {
    this.content.stop();
    this.element.remove();
    this.frame?.remove();
  }

  private describe(aria: Accessibility | undefined): void {
    setAria(this.control, this.aria, aria);
    this.aria = aria;
  }

  /** Tk does not tie labels to fields, but programs nearly always put the label just before. */
  private borrowLabel(): void {
    const { aria, element } = this;
    if (aria?.label || !NAMED_ROLES.test(aria?.role ?? "")) return;
    const previous = element.previousElementSibling;
    if (previous?.matches("[data-class$=Label]")) this.control.ariaLabel = previous.textContent;
  }
}
