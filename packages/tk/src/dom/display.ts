import type { Display, DisplayInput, DisplayUpdate, WindowState } from "../display/protocol.ts";
import { Bell } from "./bell.ts";
import { Images } from "./drawing/images.ts";
import { Templates } from "./drawing/templates.ts";
import { create } from "./elements.ts";
import { downloadFile, pickFiles } from "./files.ts";
import { Fonts } from "./fonts.ts";
import { Focus } from "./input/focus.ts";
import { watchKeyboard } from "./input/keyboard.ts";
import { watchPointer } from "./input/pointer.ts";
import { createStyleSheet } from "./styles.ts";
import { Desktop } from "./windows/desktop.ts";
import { Guests } from "./windows/guests.ts";
import { View } from "./windows/view.ts";

/** A form control costs several times what a widget does. Past so many, one is made when needed. */
const STANDING_FIELDS = 64;

export interface ScreenOptions {
  /**
   * - `inline`, the default: the main window lies in the element, at its own size.
   * - `fill`: the main window takes the element's size, and follows it.
   * - `desktop`: the element is the screen, on which all toplevels have title bars.
   *
   * With the first two, other toplevels and menus float over the whole page.
   */
  layout?: "inline" | "fill" | "desktop";
}

/** Draws an application in a shadow root, and reports what the user does there. */
export class DomDisplay implements Display {
  readonly layout: NonNullable<ScreenOptions["layout"]>;
  readonly shadow = create("div", "").attachShadow({ mode: "open" });
  readonly root = create("div", "root", this.shadow);
  readonly views = new Map<number, View>();
  readonly embedding = new Guests(this.shadow);
  readonly fonts = new Fonts();
  readonly images = new Images();
  readonly templates = new Templates();
  readonly desktop: Desktop;
  readonly focus: Focus;
  send: (input: DisplayInput) => void = () => {};
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly viewsByElement = new WeakMap<EventTarget, View>();
  private readonly viewsWithFields = new Set<View>();
  private readonly bell = new Bell();
  private grabId = 0;
  /** A toplevel that the current batch has mapped. */
  private appeared: View | undefined;
  private hasChangedFrame = false;

  constructor(
    private readonly container: Element,
    { layout = "inline" }: ScreenOptions,
  ) {
    if (!(container instanceof Element))
      throw new TypeError(`Tk needs an element to appear in, not ${container}`);
    if (!["inline", "fill", "desktop"].includes(layout)) {
      throw new TypeError(`layout must be inline, fill or desktop, not "${layout}"`);
    }
    this.layout = layout;
    this.shadow.host.setAttribute("data-layout", layout);
    this.shadow.adoptedStyleSheets = [createStyleSheet()];
    this.desktop = new Desktop(this);
    this.focus = new Focus(this);
  }

  get isWholePage(): boolean {
    return this.layout === "desktop" && this.container === document.body;
  }

  /** Whether a menu or the like is up and holds the pointer. */
  get hasPopup(): boolean {
    const { frames } = this.desktop;
    return (
      this.grabId !== 0 &&
      [...frames].some(({ state, toplevel }) => state.mapped && !toplevel.decorated)
    );
  }

  connect(send: (input: DisplayInput) => void): void {
    this.send = send;
    this.container.append(this.shadow.host);
    watchPointer(this);
    watchKeyboard(this);
    this.watchDensity();
    this.desktop.watch(this.signal);
    this.desktop.report(this.fonts.families());
  }

  /** Greets an application that was already running. */
  introduce(): void {
    this.desktop.report(this.fonts.families());
    this.send({ type: "replay" });
  }

  update(updates: readonly DisplayUpdate[]): void {
    const { focus } = this;
    const [hadFocus, focusId] = [focus.isWithin, focus.id];
    for (const update of updates) this.apply(update);
    this.embedding.update(this.views, this.grabId);
    const { appeared, hasChangedFrame } = this;
    this.appeared = undefined;
    this.hasChangedFrame = false;
    if (hasChangedFrame) {
      this.desktop.fitMainWindow();
      this.desktop.fitScrollbars();
    }
    focus.follow(hadFocus || (focus.id !== 0 && focus.id !== focusId && focus.isFree));
    // A window in the flow of a page waits to be clicked, or it would take the keys that scroll.
    const mayActivate = hadFocus || (focus.isFree && !appeared?.frame?.isInline);
    if (appeared && focus.id === 0 && mayActivate) focus.activate(appeared);
  }

  destroy(): void {
    this.send = () => {};
    this.lifetime.abort();
    this.shadow.host.remove();
    this.bell.close();
    this.reset();
  }

  /** The window that an element is part of. */
  viewAt(target: EventTarget | null): View | undefined {
    const element = target instanceof Element && target.closest(".window");
    return element ? this.viewsByElement.get(element) : undefined;
  }

  toplevelOf(view: View): View {
    const parent = this.views.get(view.state.parent);
    return parent ? this.toplevelOf(parent) : view;
  }

  private apply(update: DisplayUpdate): void {
    const { views } = this;
    switch (update.type) {
      case "reset":
        this.reset();
        break;
      case "window":
        this.show(update.window);
        break;
      case "destroy":
        this.remove(update.id);
        break;
      case "stack":
        for (const [index, id] of update.children.entries()) views.get(id)?.setLevel(index + 3);
        break;
      case "draw":
        views.get(update.id)?.draw(update);
        break;
      case "image":
        this.images.define(update.id, update.width, update.height, update.pixels);
        for (const view of views.values()) view.content.refresh(update.id);
        for (const frame of this.desktop.frames) frame.drawIcon();
        break;
      case "forget-image":
        this.images.forget(update.id);
        break;
      case "focus":
        this.focus.id = update.id;
        break;
      case "grab":
        this.grabId = update.id;
        break;
      case "measure":
        this.send(this.fonts.measure(update.face, update.characters));
        break;
      case "clipboard":
        // If the browser refuses, the text can still be pasted within the application.
        navigator.clipboard?.writeText(update.text).catch(() => {});
        break;
      case "open-files":
        pickFiles(update.accept, update.multiple).then((files) =>
          this.send({ type: "files", request: update.request, files }),
        );
        break;
      case "save-file":
        downloadFile(update);
        break;
      case "bell":
        this.bell.ring();
    }
  }

  private show(state: WindowState): void {
    let view = this.views.get(state.id);
    const wasMapped = view?.state.mapped;
    if (!view) {
      view = new View(state, this);
      this.views.set(state.id, view);
      this.viewsByElement.set(view.element, view);
    }
    view.update(state);
    if (view.field || (state.textInput && this.viewsWithFields.size < STANDING_FIELDS)) {
      this.viewsWithFields.add(view);
      view.provideField();
    }
    if (state.toplevel) {
      view.frame ??= this.desktop.createFrame(state);
      view.frame.update(state);
      this.hasChangedFrame = true;
      if (state.mapped && !wasMapped && state.toplevel.decorated) this.appeared = view;
    } else if (view.frame) {
      view.frame.remove();
      this.desktop.forget(view.frame);
      view.frame = undefined;
    }
    const parent = view.frame?.client ?? this.views.get(state.parent)?.element;
    if (view.element.parentNode !== parent) parent?.append(view.element);
  }

  private remove(id: number): void {
    const view = this.views.get(id);
    view?.remove();
    if (view) this.viewsWithFields.delete(view);
    if (view?.frame) {
      this.desktop.forget(view.frame);
      this.hasChangedFrame = true;
    }
    if (view === this.appeared) this.appeared = undefined;
    this.views.delete(id);
  }

  private reset(): void {
    for (const id of this.views.keys()) this.remove(id);
    this.images.clear();
    this.focus.id = this.grabId = 0;
  }

  /** Zooming, or a move to another monitor, changes how many pixels a surface needs. */
  private watchDensity(): void {
    const redraw = (): void => {
      for (const view of this.views.values()) view.content.refresh();
      this.watchDensity();
    };
    const query = matchMedia(`(resolution:${devicePixelRatio}dppx)`);
    query.addEventListener("change", redraw, { once: true, signal: this.signal });
  }
}
