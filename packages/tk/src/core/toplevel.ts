import type { Value } from "@tclts/core";
import { addErrorInfo, type Task } from "@tclts/interp/extension";
import type { ToplevelState } from "../display/protocol.ts";
import { styleOfType } from "../display/window-types.ts";
import type { Picture } from "./images.ts";
import type { GeometryManager, TkWindow } from "./window.ts";

type Pair = [number, number];

/** A size in characters or the like: `base` units go with the requested size, and each is `step`. */
export interface SizeGrid {
  base: Pair;
  step: Pair;
  /** The widget that set it with `-setgrid`. */
  owner?: TkWindow;
}

class DefaultIcon {
  icon: Picture | undefined;
}

/** The room that the default maximum size leaves for a frame. */
const FRAME_SIZE: Pair = [15, 30];

/** The window manager's side of a toplevel or a menu. Call {@link update} after changing a field. */
export class Toplevel implements GeometryManager {
  readonly name = "wm";
  title: string | undefined;
  state: ToplevelState["state"] = "normal";
  overrideRedirect = false;
  transientFor: TkWindow | undefined;
  /** From `wm geometry` or the user, in grid units if there is a grid. It overrides the request. */
  size: Pair | undefined;
  /** From the left and the top of the screen, or the opposite edges as `fromEnd` says. */
  position: Pair = [0, 0];
  fromEnd = [false, false];
  positioned = false;
  minSize: Pair = [1, 1];
  maxSize: Pair | undefined;
  resizable: [boolean, boolean] = [true, true];
  grid: SizeGrid | undefined;
  alpha = 1;
  topmost = false;
  zoomed = false;
  fullscreen = false;
  /** What the window is for, as in `wm attributes -type`, most preferred first. */
  types: readonly string[] = [];
  readonly protocols = new Map<string, Value>();
  /** What `wm` subcommands that have no effect in a browser were last given. */
  readonly hints = new Map<string, Value>();
  menubar: TkWindow | undefined;
  /** The container that it fills, if it was created with `-use`. */
  host: TkWindow | undefined;
  /** Has the geometry worked out again at idle time. */
  readonly update: () => void;
  private wasMapped = false;
  private icon: Picture | undefined;
  private hiddenWithOwner = false;
  private awaitsFirstMap = false;

  /** @param mapWhenIdle - False for a menu, which starts withdrawn. */
  constructor(
    readonly window: TkWindow,
    mapWhenIdle = true,
  ) {
    const { app } = window;
    window.wm = this;
    window.manage(this);
    app.toplevels.push(window);
    this.restacked();
    this.update = app.layoutScheduler(() => {
      if (!this.awaitsFirstMap || this.host) this.arrange();
    });
    if (mapWhenIdle) this.mapWhenSettled();
    else this.state = "withdrawn";
  }

  get menubarHeight(): number {
    return this.menubar?.requestedHeight ?? 0;
  }

  /** In grid units if there is a grid. */
  get effectiveMaxSize(): Pair {
    const { width, height } = this.window.app.screen;
    return this.maxSize ?? this.toUnits([width - FRAME_SIZE[0], height - FRAME_SIZE[1]]);
  }

  /** What `wm geometry` says. */
  get geometry(): string {
    const [width, height] = this.toUnits([this.window.width, this.window.height]);
    const [x, y] = this.position.map(
      (offset, axis) => `${this.fromEnd[axis] ? "-" : "+"}${offset}`,
    );
    return `${width}x${height}${x}${y}`;
  }

  requested(): void {
    this.update();
  }

  lost(): void {
    const { window } = this;
    const { toplevels, focus } = window.app;
    focus.deactivate(window);
    if (!this.host) toplevels.splice(toplevels.indexOf(window), 1);
    for (const { wm } of toplevels) if (wm?.transientFor === window) wm.transientFor = undefined;
    this.state = "withdrawn";
  }

  /** Makes the window the content of a container. Neither outlives the other. */
  embedIn(host: TkWindow): void {
    const { window } = this;
    const { app } = window;
    app.toplevels.splice(app.toplevels.indexOf(window), 1);
    this.host = host;
    host.embedded = window;
    host.on("Configure", this.update);
    host.on("Destroy", () => app.finish(window.destroy()));
    window.on("Destroy", () => app.post(() => host.destroy()));
  }

  /** Puts the top left corner at a point of the screen, at once. */
  moveTo(x: number, y: number): void {
    this.position = [x, y];
    this.fromEnd = [false, false];
    this.positioned = true;
    this.arrange();
  }

  /** Does what `wm state` does: a window that has yet to appear waits for its layout. */
  requestState(state: ToplevelState["state"]): void {
    this.hiddenWithOwner = false;
    if (this.awaitsFirstMap) this.state = state;
    else this.setState(state);
  }

  /** @param isDefault - Makes it also the icon of windows that have none of their own. */
  setIcon(icon: Picture, isDefault: boolean): void {
    const { app } = this.window;
    const shared = app.state(DefaultIcon);
    if (this.icon && this.icon !== shared.icon) app.presenter.forgetPicture(this.icon);
    this.icon = icon;
    if (isDefault) shared.icon = icon;
    this.update();
  }

  setState(state: ToplevelState["state"]): void {
    const { window } = this;
    const { app } = window;
    const { mapped } = window;
    this.state = state;
    if (state !== "withdrawn") this.arrange();
    if (state === "normal") {
      if (!mapped) window.restack("above");
      window.map();
      // As under a bare X server, only the first window gets the focus when there is no display.
      const takesFocus = app.presenter.display
        ? app.focus.window
        : !window.parent && !this.wasMapped;
      if (!mapped && takesFocus && !this.isPopup) app.focus.activate(window);
      this.wasMapped = true;
    } else {
      window.unmap();
      app.focus.deactivate(window);
    }
    app.presenter.touch(window);
    for (const { wm } of [...app.toplevels]) {
      if (wm?.transientFor === window && mapped !== window.mapped) wm.followOwner(window.mapped);
    }
  }

  /** For `-setgrid`: makes sizes count in a widget's units, or with no grid ends that. */
  setGrid(owner: TkWindow | undefined, grid?: Omit<SizeGrid, "owner">): void {
    const old = this.grid;
    if (owner && old?.owner && old.owner !== owner) return;
    if (!grid && this.size) this.size = this.toPixels(this.size);
    else if (grid && !old && this.wasMapped) this.size = undefined;
    this.grid = grid && { ...grid, owner };
    this.update();
  }

  /** Shows a child above the window's own area, across its width, as tall as it requests. */
  setMenubar(menubar: TkWindow | undefined): void {
    this.menubar?.manage(undefined);
    this.menubar?.unmap();
    this.menubar = menubar;
    menubar?.manage({
      name: "menubar",
      requested: this.update,
      lost: () => this.setMenubar(undefined),
    });
    this.update();
  }

  /** Whether it is a pop-up, which has no frame and is never made the active window. */
  get isPopup(): boolean {
    return this.overrideRedirect || styleOfType(this.types) === "popup";
  }

  /** Keeps topmost windows above the others. */
  restacked(): void {
    const level = ({ wm }: TkWindow): number => Number(wm?.topmost);
    this.window.app.toplevels.sort((a, b) => level(a) - level(b));
  }

  userMoved(x: number, y: number): void {
    this.moveTo(Math.round(x), Math.round(y) - this.menubarHeight);
  }

  userResized(width: number, height: number): void {
    this.size = this.toUnits([Math.round(width), Math.round(height)]);
    this.arrange();
  }

  /** Does what a click on the close button does. */
  *requestClose(): Task<void> {
    const { engine } = this.window.app;
    const script = this.protocols.get("WM_DELETE_WINDOW");
    if (script === undefined) return yield* this.window.destroy();
    try {
      yield engine.evaluateGlobal(script);
    } catch (thrown) {
      const context = '(command for "WM_DELETE_WINDOW" window manager protocol)';
      engine.backgroundError(addErrorInfo(engine.caught(thrown), context));
    }
  }

  describe(): ToplevelState {
    const { window, state, positioned, resizable, menubarHeight, alpha } = this;
    const windowType = this.types.join(" ");
    const icon = this.icon ?? window.app.state(DefaultIcon).icon;
    return {
      ...{ state, positioned, resizable, menubarHeight, alpha, windowType },
      title: this.title ?? window.name,
      main: !window.parent,
      colorScheme: window.app.colorScheme,
      decorated: !this.isPopup,
      minSize: this.toPixels(this.minSize),
      maxSize: this.toPixels(this.effectiveMaxSize),
      transientFor: this.transientFor?.id,
      icon: icon && window.app.presenter.pictureId(icon),
      fullscreen: this.fullscreen,
    };
  }

  /** A transient is hidden and shown along with its owner. */
  followOwner(isShown: boolean): void {
    if (isShown ? !this.hiddenWithOwner : this.state !== "normal") return;
    this.hiddenWithOwner = !isShown;
    this.setState(isShown ? "normal" : "withdrawn");
  }

  /** Waits for the layouts inside, so that the window first appears at its final size. */
  private mapWhenSettled(rounds = 100): void {
    const { window } = this;
    this.awaitsFirstMap = true;
    window.app.engine.whenIdle(() => {
      this.awaitsFirstMap = false;
      if (window.destroyed || window.wm !== this) return "";
      if (window.app.pendingLayouts > 0 && rounds > 0) this.mapWhenSettled(rounds - 1);
      else if (this.transientFor?.wm?.state === "withdrawn") this.followOwner(false);
      else this.setState(this.state);
      return window.app.events.flushNotices();
    });
  }

  private get requestedSize(): Pair {
    return [this.window.requestedWidth, this.window.requestedHeight];
  }

  private toPixels(units: Pair): Pair {
    const { grid } = this;
    if (!grid) return units;
    return this.requestedSize.map(
      (size, axis) => size + (units[axis] - grid.base[axis]) * grid.step[axis],
    ) as Pair;
  }

  private toUnits(pixels: Pair): Pair {
    const { grid } = this;
    if (!grid) return pixels;
    return this.requestedSize.map(
      (size, axis) => grid.base[axis] + Math.trunc((pixels[axis] - size) / grid.step[axis]),
    ) as Pair;
  }

  private arrange(): void {
    const { window, menubar, menubarHeight } = this;
    if (window.destroyed || window.wm !== this) return;
    if (this.host) {
      this.host.requestSize(...(this.size ?? this.requestedSize));
      window.moveResize(0, 0, this.host.width, this.host.height);
      return;
    }
    const { screen, presenter } = window.app;
    const room = [screen.width, screen.height - menubarHeight];
    const fills = this.fullscreen || this.zoomed;
    const [least, most] = [
      this.toPixels(this.minSize),
      this.maxSize && this.toPixels(this.maxSize),
    ];
    const size = (this.size ? this.toPixels(this.size) : this.requestedSize).map((wanted, axis) =>
      fills ? room[axis] : Math.max(1, least[axis], Math.min(wanted, most?.[axis] || Infinity)),
    );
    const [x, y] = this.position.map((offset, axis) => {
      if (fills) return 0;
      return this.fromEnd[axis] ? room[axis] - offset - size[axis] : offset;
    });
    window.moveResize(x, y + menubarHeight, size[0], size[1]);
    menubar?.moveResize(0, -menubarHeight, size[0], menubarHeight);
    menubar?.map();
    presenter.touch(window);
  }
}
