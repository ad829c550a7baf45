// Menu bars and torn-off menus are clones: further windows on the entries of one menu.
import { asList, asString, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { TkWindow } from "../../core/window.ts";
import { widgetOf } from "../../toolkit/widget.ts";
import { Menu } from "./menu.ts";

/** The clones of an application, which follow the menus that they were made from. */
export class Clones {
  /** Makes a window a menu. */
  build!: (window: TkWindow, args: readonly Value[]) => Menu;
  private readonly all = new Set<Menu>();
  /** The `-menu` of each toplevel that has one. */
  private readonly menubars = new Map<TkWindow, string>();

  constructor(private readonly app: Application) {}

  /** @param bar - The toplevel whose menu bar the clone is. */
  clone(source: Menu, path: string, type: string, bar?: TkWindow): Menu {
    const window = this.app.createWindow(path);
    bar?.wm?.setMenubar(window);
    const settings = asList(source.configuration.describe()).map((row) => asList(row));
    const args = settings.flatMap(([name, , , , value]) =>
      value === undefined ? [] : [name, value],
    );
    const clone = this.build(window, [...args, "-type", type]);
    const { family, entries, original } = source;
    Object.assign(clone, { family, entries });
    family.push(clone);
    const tags = source.window.bindTags.filter(
      (tag) => tag !== source.path && tag !== original.path,
    );
    window.customTags = [path, original.path, ...tags];
    this.all.add(clone);
    clone.onDestroy(() => this.all.delete(clone));
    clone.refresh();
    this.cloneCascades(clone);
    return clone;
  }

  /** Gives a clone its own copy of each menu that it cascades to, and drops those it has no use for. */
  cloneCascades(clone: Menu): void {
    const { cascades, entries, window } = clone;
    if (clone === clone.original || clone.destroyed) return;
    for (const [entry, copy] of cascades) {
      if (!copy.destroyed && entries.includes(entry) && copy.original.path === entry.options.menu)
        continue;
      if (clone.opened === entry) clone.closeCascade();
      cascades.delete(entry);
      this.app.finish(copy.window.destroy());
    }
    for (const entry of entries) {
      const source = cascades.has(entry) ? undefined : clone.menuOf(entry);
      if (
        !source ||
        source.destroyed ||
        source.family.some((menu) => menu !== source && menu.window.contains(window))
      )
        continue;
      cascades.set(entry, this.clone(source, this.freePath(window, source), "normal"));
    }
  }

  /** A menu may be named before it exists: this makes the clones that have waited for it. */
  menuCreated(path: string): void {
    for (const [toplevel, name] of this.menubars)
      if (name === path) this.setMenubar(toplevel, name);
    for (const clone of [...this.all]) {
      if (clone.entries.some(({ options }) => options.menu === path)) this.cloneCascades(clone);
    }
  }

  setMenubar(toplevel: TkWindow, path: string): void {
    const { app, menubars } = this;
    const old = toplevel.wm?.menubar;
    const source = app.windows.get(path)?.widget;
    if (old?.widget instanceof Menu && old.widget.original === source) return;
    if (old) app.finish(old.destroy());
    if (path === "" && !menubars.has(toplevel)) return;
    if (!menubars.has(toplevel)) toplevel.on("Destroy", () => menubars.delete(toplevel));
    menubars.set(toplevel, path);
    if (source instanceof Menu && !source.destroyed && !toplevel.destroyed) {
      this.clone(source, this.freePath(toplevel, source), "menubar", toplevel);
    }
  }

  /** Makes a window of its own from a menu, and gives its path. */
  *tearOff(menu: Menu, x: number, y: number): Task<string> {
    const { app } = this;
    let home = menu.window;
    while (home.parent && (!home.wm || home.widget instanceof Menu)) home = home.parent;
    let count = 1;
    const path = (): string => `${home.parent ? home.path : ""}.tearoff${count}`;
    while (app.windows.has(path())) count++;
    const torn = this.clone(menu, path(), "tearoff");
    const owner = widgetOf(menu.window.parent);
    const cascade =
      owner instanceof Menu && owner.entries.find((entry) => owner.menuOf(entry) === menu);
    const inherited = cascade ? cascade.options.label : owner?.options.text;
    const title = menu.options.title || asString((inherited as Value | undefined) ?? "");
    if (title !== "") app.call("wm", "title", torn.path, title);
    yield* torn.post(x || menu.window.rootX, y || menu.window.rootY);
    const command = asList(menu.options.tearOffCommand);
    if (torn.destroyed) return "";
    if (command.length > 0) yield app.invoke(...command, menu.path, torn.path);
    return torn.path;
  }

  private freePath(parent: TkWindow, source: Menu): string {
    const { windows, engine } = this.app;
    const stem = `${parent.parent ? parent.path : ""}.${source.path.replaceAll(".", "#")}`;
    let path = stem;
    for (let count = 1; windows.has(path) || engine.hasCommand(path); count++) path = stem + count;
    return path;
  }
}
