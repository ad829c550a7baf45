// How menus answer the pointer and the keyboard, and the commands that post them.
import { asInt, globMatch } from "@tclts/core";
import { type CommandSpec, type CommandTable, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import { helper, withParameters } from "../../core/helper.ts";
import type { TkWindow } from "../../core/window.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { ANY_BUTTON } from "../../events/event.ts";
import { widgetOf } from "../../toolkit/widget.ts";
import { Clones } from "./clones.ts";
import { Menu } from "./menu.ts";
import { MenuSession } from "./session.ts";

export function menuNamed(app: Application, path: string): Menu {
  const { widget } = app.window(path);
  if (widget instanceof Menu) return widget;
  throw tclError(`"${path}" is not a menu`, "TK", "LOOKUP", "MENU", path);
}

/** A helper command whose first argument is a menu. */
function onMenu(
  usage: string,
  body: (session: MenuSession, menu: Menu, ...args: string[]) => Task<void> | void,
): CommandSpec<Application> {
  return helper(usage, (app, path, ...args) =>
    body(app.state(MenuSession), menuNamed(app, path), ...args),
  );
}

const isPostable = (window: TkWindow): boolean =>
  window.className === "Menubutton" &&
  window.viewable &&
  widgetOf(window)?.options.state !== "disabled";

/** The first menubutton inside a window that underlines a letter, or for "" any. */
function findButton(window: TkWindow, letter: string): TkWindow | undefined {
  if (isPostable(window)) {
    const { text, underline } = widgetOf(window)?.options ?? {};
    const marked = `${text}`[Number(underline)]?.toLowerCase();
    if (letter === "" || marked === letter.toLowerCase()) return window;
  }
  for (const child of window.children) {
    const found = child.wm ? undefined : findButton(child, letter);
    if (found) return found;
  }
  return undefined;
}

const findEntry = (bar: Menu, letter: string): Menu["entries"][number] | undefined =>
  bar.entries.find((entry) =>
    letter === "" ? entry.isEnabled && entry.type !== "tearoff" : entry.answersTo(letter),
  );

function* postByKey(app: Application, button: TkWindow): Task<void> {
  const session = app.state(MenuSession);
  yield app.invoke("tk::MbPost", button.path);
  if (session.root) yield* session.enter(session.root);
}

/** Opens the menu of a window's toplevel that a letter stands for, or for "" the first. */
function* traverseTo(app: Application, path: string, letter: string): Task<void> {
  const session = app.state(MenuSession);
  const from = session.root?.isBar
    ? session.root.window
    : (session.button ?? app.windows.get(path));
  if (!from) return;
  const bar = from.toplevel.wm?.menubar?.widget;
  const entry = bar instanceof Menu && findEntry(bar, letter);
  if (entry) {
    session.begin(bar);
    yield* session.select(bar, entry);
    if (letter !== "" || entry.type === "cascade") yield* session.choose(bar, true);
    return;
  }
  const button = findButton(from.toplevel, letter);
  if (button) yield* postByKey(app, button);
}

/** Goes into or out of a cascade, or else to the next menu of the bar or row of menubuttons. */
function* sideways(session: MenuSession, menu: Menu, direction: number): Task<void> {
  const { root = menu, button } = session;
  if (direction > 0 && !menu.isBar && menu.active?.type === "cascade") {
    return yield* session.choose(menu, true);
  }
  if (direction < 0 && (yield* session.back(menu))) return;
  if (root.isBar) return yield* session.step(root, direction);
  const row = button?.parent?.children.filter(isPostable) ?? [];
  const next = button && row.at((row.indexOf(button) + direction) % row.length);
  if (next && next !== button) yield* postByKey(menu.app, next);
}

const vertically = (direction: number): CommandSpec<Application> =>
  onMenu("menu", (session, menu) => {
    if (!menu.isBar) return session.step(menu, direction);
    return menu.active?.type === "cascade" ? session.choose(menu, true) : undefined;
  });

/** Posts a menu with its corner at a point, or that of an entry, which becomes the active one. */
function* postOverPoint(menu: Menu, x: number, y: number, entry = ""): Task<void> {
  const index = entry === "" ? -1 : menu.index(entry);
  yield menu.app.invoke(menu.path, "post", x, y, ...(index < 0 ? [] : [index]));
  if (!menu.destroyed) yield* menu.app.state(MenuSession).select(menu, menu.entries[index]);
}

export const menuHelpers: CommandTable<Application> = {
  tk_menuSetFocus: helper("menu", (app, path) => {
    const menu = menuNamed(app, path);
    const session = app.state(MenuSession);
    if (!session.root) session.begin(menu);
    app.focus.set(menu.window);
  }),
  tk_popup: onMenu("menu x y ?entry?", function* (session, menu, x, y, entry) {
    session.end();
    yield* postOverPoint(menu, asInt(x), asInt(y), entry);
    session.begin(menu);
  }),
  "tk::FirstMenu": helper("w", (app, path) => traverseTo(app, path, "")),
  "tk::GenerateMenuSelect": helper("menu", (app, path) =>
    app.events.dispatch({ type: "Virtual", name: "MenuSelect", window: app.window(path) }),
  ),
  "tk::MenuButtonDown": onMenu("menu ?rootx? ?rooty?", (session, menu, x, y) =>
    session.press(menu, Number(x ?? menu.app.pointer.x), Number(y ?? menu.app.pointer.y)),
  ),
  "tk::MenuDownArrow": vertically(1),
  "tk::MenuEscape": onMenu("menu", function* (session, menu) {
    if (!(yield* session.back(menu))) session.dismiss(menu);
  }),
  "tk::MenuFind": helper("w char", (app, path, letter) => {
    const window = app.window(path);
    const bar = window.wm?.menubar?.widget;
    return (bar instanceof Menu && findEntry(bar, letter) ? bar : findButton(window, letter))?.path;
  }),
  "tk::MenuFindName": helper("menu s", (app, path, label) => {
    const { entries } = menuNamed(app, path);
    const isIndex = /^(active|last|none)$|^[\d@]/.test(label);
    const index = entries.findIndex(
      ({ options: { label: text } }) =>
        text !== undefined && (isIndex ? text === label : globMatch(label, text)),
    );
    return index < 0 ? "" : index;
  }),
  "tk::MenuFirstEntry": helper("menu", function* (app, path) {
    if (path !== "") yield* app.state(MenuSession).enter(menuNamed(app, path));
  }),
  "tk::MenuInvoke": onMenu("w buttonRelease", (session, menu, isRelease) =>
    isRelease === "1" ? session.release(menu) : session.choose(menu, true),
  ),
  "tk::MenuLeave": onMenu("menu rootx rooty state", (session, menu) => session.leave(menu)),
  "tk::MenuLeftArrow": onMenu("menu", (session, menu) => sideways(session, menu, -1)),
  "tk::MenuMotion": onMenu("menu x y state", function* (session, menu, x, y, state) {
    const { app, window } = menu;
    const [rootX, rootY] = [window.rootX + Number(x), window.rootY + Number(y)];
    const isDragging = (Number(state) & ANY_BUTTON) !== 0;
    const { button } = session;
    const under = button && isDragging ? app.pointer.windowAt(rootX, rootY) : undefined;
    if (under && under !== button && under.toplevel === button?.toplevel && isPostable(under)) {
      yield app.invoke("tk::MbPost", under.path, rootX, rootY);
    } else yield* session.track(menu, rootX, rootY, isDragging);
  }),
  "tk::MenuNextEntry": onMenu("menu count", (session, menu, count) =>
    session.step(menu, asInt(count)),
  ),
  "tk::MenuNextMenu": onMenu("menu direction", (session, menu, direction) =>
    sideways(session, menu, direction === "left" ? -1 : 1),
  ),
  "tk::MenuRightArrow": onMenu("menu", (session, menu) => sideways(session, menu, 1)),
  "tk::MenuUnpost": helper("menu", (app, path) => {
    const widget = app.windows.get(path)?.widget;
    if (widget instanceof Menu) app.state(MenuSession).dismiss(widget);
    else app.state(MenuSession).end();
  }),
  "tk::MenuUpArrow": vertically(-1),
  "tk::PostOverPoint": onMenu("menu x y ?entry?", (_, menu, x, y, entry) =>
    postOverPoint(menu, asInt(x), asInt(y), entry),
  ),
  "tk::TearOffMenu": withParameters(
    "w {x 0} {y 0}",
    helper("w ?x? ?y?", (app, path, x = "0", y = "0") =>
      app.state(Clones).tearOff(menuNamed(app, path), asInt(x), asInt(y)),
    ),
  ),
  "tk::TraverseToMenu": helper("w char", function* (app, path, letter) {
    if (letter !== "") yield* traverseTo(app, path, letter);
  }),
  "tk::TraverseWithinMenu": onMenu("w char", function* (session, menu, letter) {
    const entry = menu.entries.find((candidate) => candidate.answersTo(letter));
    if (!entry) return;
    yield* session.select(menu, entry);
    yield* session.choose(menu, true);
  }),
};

export const menuBindings: Bindings = {
  "<Enter>": 'if {"%m" eq "NotifyNormal"} {tk::MenuMotion %W %x %y %s}',
  "<Leave>": "tk::MenuLeave %W %X %Y %s",
  "<Motion>": "tk::MenuMotion %W %x %y %s",
  "<Button>": "tk::MenuButtonDown %W %X %Y",
  "<ButtonRelease>": "tk::MenuInvoke %W 1",
  "<space>": "tk::MenuInvoke %W 0",
  "<<Invoke>>": "tk::MenuInvoke %W 0",
  "<Return>": "tk::MenuInvoke %W 0",
  "<Escape>": "tk::MenuEscape %W",
  "<<PrevChar>>": "tk::MenuLeftArrow %W",
  "<<NextChar>>": "tk::MenuRightArrow %W",
  "<<PrevLine>>": "tk::MenuUpArrow %W",
  "<<NextLine>>": "tk::MenuDownArrow %W",
  "<Key>": "tk::TraverseWithinMenu %W %A; break",
};

export const traversalBindings: Bindings = {
  "<Alt-Key>": "tk::TraverseToMenu %W %A",
  "<F10>": "tk::FirstMenu %W",
};
