import type { Scheduled, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { TkWindow } from "../../core/window.ts";
import type { MenuEntry } from "./entries.ts";
import type { Menu } from "./menu.ts";

/** How long the pointer rests on an entry before a cascade opens, and before an open one closes. */
const OPEN_DELAY = 50;
const CLOSE_DELAY = 300;
/** How far the pointer may slip during the click that posts a menu. */
const CLICK_SLOP = 3;

/** One use of a tree of menus: from the click or key that starts it to the choice or the dismissal. */
export class MenuSession {
  /** The menu at the top of the tree. It holds the grab, so it hears of clicks outside. */
  root: Menu | undefined;
  /** The menubutton that posted it. */
  button: TkWindow | undefined;
  /** The menu that the pointer is over. */
  private hovered: Menu | undefined;
  /** Where the pointer was at the start, until it moves away or is clicked again. */
  private origin: [x: number, y: number] | undefined;
  private firstActive: MenuEntry | undefined;
  private timer: Scheduled | undefined;
  private undo: (() => void)[] = [];

  constructor(private readonly app: Application) {}

  /** The posted menus, from the top down. */
  get chain(): Menu[] {
    const menus: Menu[] = [];
    for (let menu = this.root; menu; menu = menu.submenu) menus.push(menu);
    return menus;
  }

  /** Takes the grab and the focus for a menu that is on the screen. */
  begin(root: Menu, button?: TkWindow, ended?: () => void): void {
    if (this.root === root || !root.window.mapped || root.destroyed) return;
    this.end();
    const { focus, pointer } = this.app;
    const { grab, grabIsGlobal } = pointer;
    const focused = focus.window ?? focus.lastFor(root.window.parent ?? root.window);
    this.root = root;
    this.button = button;
    this.origin = [pointer.x, pointer.y];
    this.firstActive = root.active;
    this.undo = [
      root.window.on("Unmap", () => this.end()),
      root.window.on("Destroy", () => this.end()),
      () => pointer.setGrab(grab?.viewable && !grab.destroyed ? grab : undefined, grabIsGlobal),
      () => focus.set(focused),
      ...(ended ? [ended] : []),
    ];
    pointer.setGrab(root.window, true);
    focus.set(root.window);
    this.publish(focused);
  }

  /** Takes the menus down, and gives the grab and the focus back. */
  end(): void {
    const { root } = this;
    if (!root) return;
    this.root = this.button = this.hovered = undefined;
    this.timer?.cancel();
    for (const step of this.undo.splice(0)) step();
    if (root.kind === "normal") root.unpost();
    else root.closeCascade();
    if (root.kind !== "normal") root.activate(undefined);
    if (!root.destroyed) this.app.events.postVirtual(root.window, "MenuSelect");
    this.publish(undefined);
  }

  /** Programs read these elements, and wait for them to change when a menu is taken down. */
  private publish(focused: TkWindow | undefined): void {
    const { root, button } = this;
    const windows = {
      focus: focused,
      menuBar: root?.isBar ? root.window : undefined,
      popup: root?.kind === "normal" && !button ? root.window : undefined,
      postedMb: button,
    };
    for (const [name, window] of Object.entries(windows))
      this.app.engine.setVar(`::tk::Priv(${name})`, window?.path ?? "");
  }

  /** Makes an entry the active one, and tells the script. */
  *select(menu: Menu, entry: MenuEntry | undefined): Task<void> {
    const old = menu.active;
    menu.activate(entry);
    if (menu.active === old) return;
    yield* this.app.events.dispatch({ type: "Virtual", name: "MenuSelect", window: menu.window });
  }

  /** The pointer is at a point of the screen, as `menu` has heard. */
  *track(menu: Menu, x: number, y: number, isDragging: boolean): Task<void> {
    const { origin, root } = this;
    if (root && origin && Math.hypot(x - origin[0], y - origin[1]) <= CLICK_SLOP) return;
    this.origin = undefined;
    const menus = root ? this.chain : [menu];
    const target = menus.findLast(({ window }) => {
      const [left, top] = [x - window.rootX, y - window.rootY];
      return left >= 0 && top >= 0 && left < window.width && top < window.height;
    });
    this.hovered = target;
    if (!target) return yield* this.leave(menus[menus.length - 1]);
    const entry = target.entries[target.indexAt(x - target.window.rootX, y - target.window.rootY)];
    if (target.isBar && root && !entry) return;
    target.opener?.activate(target.opener.opened);
    if (root) this.app.focus.set(target.window);
    if (entry === target.active && !isDragging) return;
    this.timer?.cancel();
    yield* this.select(target, entry);
    if (!root && target.kind !== "normal") return;
    if (isDragging || target.isBar) return yield* target.openCascade(target.active);
    this.timer = this.app.engine.after(target.opened ? CLOSE_DELAY : OPEN_DELAY, () =>
      target.destroyed ? "" : this.app.invoke(target.path, "postcascade", "active"),
    );
  }

  /** The pointer has left a menu. An entry stays active while its cascade is posted. */
  *leave(menu: Menu): Task<void> {
    if (!(menu.isBar && this.root)) yield* this.select(menu, menu.opened);
  }

  *press(menu: Menu, x: number, y: number): Task<void> {
    const wasOpen = this.root?.opened;
    this.origin = undefined;
    yield* this.track(menu, x, y, true);
    const { hovered } = this;
    if (!hovered || (hovered.isBar && (!hovered.active || hovered.active === wasOpen))) {
      return this.end();
    }
    if (!this.root) {
      let top = hovered;
      while (top.opener) top = top.opener;
      this.begin(top);
      this.origin = undefined;
      this.hovered = hovered;
    }
    yield* hovered.openCascade(hovered.active);
  }

  *release(menu: Menu): Task<void> {
    const { root, origin } = this;
    // The release of the click that posted the menu leaves it up.
    if (root && origin && root.active === this.firstActive) return;
    if (!root && menu.isBar) return;
    const target = root && !origin ? this.hovered : menu;
    if (target?.active) yield* this.choose(target, false);
    else if (!target && !this.isOverButton()) this.end();
    else if (target?.kind !== "normal" && target === root) this.end();
  }

  /** Opens the active entry if it is a cascade, and otherwise ends the session and invokes it. */
  *choose(menu: Menu, byKey: boolean): Task<void> {
    const { active, activeIndex } = menu;
    if (active?.type === "cascade") {
      if (!this.root) this.begin(menu);
      yield* menu.openCascade(active);
      if (byKey && menu.submenu) yield* this.enter(menu.submenu);
      return;
    }
    this.dismiss(menu);
    if (active && !menu.destroyed) yield this.app.invoke(menu.path, "invoke", activeIndex);
  }

  /** Ends the session, or takes down a menu that the script posted by itself. */
  dismiss(menu: Menu): void {
    let top = menu;
    while (top.opener) top = top.opener;
    if (top !== this.root && top.kind === "normal") top.unpost();
    this.end();
  }

  /** Gives a menu the keyboard, with its first entry active unless another is. */
  *enter(menu: Menu): Task<void> {
    this.app.focus.set(menu.window);
    const first = menu.entries.find(({ type, isEnabled }) => isEnabled && type !== "tearoff");
    yield* this.select(menu, menu.active ?? first);
  }

  /** Activates the next entry that can be chosen, going round. */
  *step(menu: Menu, direction: number): Task<void> {
    const usable = menu.entries.filter(
      (entry, index) => entry.isEnabled && menu.cell(index).height,
    );
    const from = menu.active ? usable.indexOf(menu.active) : direction > 0 ? -1 : 0;
    this.timer?.cancel();
    this.app.focus.set(menu.window);
    menu.closeCascade();
    yield* this.select(menu, usable.at((from + direction) % usable.length));
    if (menu.isBar && menu.active?.type === "cascade") yield* this.choose(menu, true);
  }

  /** Goes back from a cascade to the menu that posted it. Tells whether there is one, bars aside. */
  *back({ opener }: Menu): Task<boolean> {
    if (!opener || opener.isBar) return false;
    this.app.focus.set(opener.window);
    opener.closeCascade();
    yield* this.app.events.dispatch({ type: "Virtual", name: "MenuSelect", window: opener.window });
    return true;
  }

  private isOverButton(): boolean {
    const { pointer } = this.app;
    return this.button !== undefined && pointer.windowAt(pointer.x, pointer.y) === this.button;
  }
}
