// Commands of the `::tk` namespace that dialogs and third-party packages rely on.
import { asString, TclList, type Value } from "@tclts/core";
import { choose, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import { getSelection } from "../commands/selection.ts";
import type { Application } from "../core/application.ts";
import { helper, withParameters } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import type { TkWindow } from "../core/window.ts";

const PRIVATE_VARIABLES = {
  activeItem: "",
  activeMenu: "",
  afterId: "",
  buttons: 0,
  buttonWindow: "",
  dragging: 0,
  focus: "",
  grab: "",
  IMETextMark: "",
  initPos: "",
  inMenubutton: "",
  listboxPrev: "",
  menuBar: "",
  mouseMoved: 0,
  oldGrab: "",
  popup: "",
  postedMb: "",
  pressX: 0,
  pressY: 0,
  prevPos: "",
  selectMode: "char",
  tearoff: 1,
  textanchoruid: 0,
  window: "",
};

/** Where the focus and the grab were before each `tk::SetFocusGrab`. */
class SavedGrabs {
  readonly byKey = new Map<string, { focus?: TkWindow; grab?: TkWindow; isGlobal: boolean }>();
}

/** Takes the ampersands out of a label, and finds the letter that a single one marks. */
function splitAmpersand(label: string): [text: string, underline: number] {
  const parts = label.split("&&");
  const marked = parts.join("x").indexOf("&");
  return [parts.map((part) => part.replaceAll("&", "")).join("&"), marked];
}

/** Rewrites one option of a list, whose value may have an ampersand, as that and `-underline`. */
function underlined(args: string[], option: string): Value[] {
  return args.flatMap((word, index) => {
    if (index % 2 === 0 || args[index - 1] !== option) return word;
    const [text, underline] = splitAmpersand(word);
    return [text, "-underline", underline];
  });
}

function translate(app: Application, ...words: string[]): string {
  return asString(app.call("namespace", "eval", "::tk", new TclList(["::msgcat::mc", ...words])));
}

function altKeyTarget(window: TkWindow, letter: string): TkWindow | undefined {
  const { app, path, className, children } = window;
  if (/^T?(Button|Checkbutton|Label|Radiobutton)$/.test(className)) {
    const [text, index] = ["-text", "-underline"].map((option) =>
      asString(app.call(path, "cget", option)),
    );
    if (text[Number(index)]?.toLowerCase() === letter.toLowerCase()) return window;
  }
  const managed = children.filter(({ wm, manager }) => manager && !wm);
  return managed.map((child) => altKeyTarget(child, letter)).find(Boolean);
}

function* placeWindow(app: Application, path: string, place = "", anchor = ""): Task<void> {
  const { pointer, screen } = app;
  yield app.invoke("wm", "withdraw", path);
  yield app.invoke("update", "idletasks");
  const { requestedWidth: width, requestedHeight: height } = app.window(path);
  const over = place !== "" && "widget".startsWith(place) ? app.windows.get(anchor) : undefined;
  let [x, y] = [
    screen.left + ((screen.width - width) >> 1),
    screen.top + ((screen.height - height) >> 1),
  ];
  if (over?.mapped)
    [x, y] = [over.rootX + ((over.width - width) >> 1), over.rootY + ((over.height - height) >> 1)];
  else if (place !== "" && "pointer".startsWith(place)) {
    const share = "center".startsWith(anchor) ? 0.5 : 0;
    [x, y] = [pointer.x - Math.floor(width * share), pointer.y - Math.floor(height * share)];
  }
  yield app.invoke("wm", "geometry", path, `+${screen.keepInView(x, y, width, height).join("+")}`);
  yield app.invoke("wm", "deiconify", path);
}

export const helpers: TkModule = {
  commands: {
    "tk::PlaceWindow": helper("w ?place? ?anchor?", placeWindow),
    "tk::SetFocusGrab": helper("grab ?focus?", (app, grab, focus = "") => {
      const { pointer } = app;
      const saved = { focus: app.focus.window, grab: pointer.grab, isGlobal: pointer.grabIsGlobal };
      app.state(SavedGrabs).byKey.set(`${grab},${focus}`, saved);
      pointer.setGrab(app.window(grab));
      if (app.windows.has(focus)) app.focus.set(app.window(focus));
    }),
    "tk::RestoreFocusGrab": withParameters(
      "grab focus {destroy destroy}",
      helper("grab focus ?destroy?", function* (app, grab, focus, ending) {
        const { byKey } = app.state(SavedGrabs);
        const saved = byKey.get(`${grab},${focus}`);
        byKey.delete(`${grab},${focus}`);
        if (saved?.focus) app.focus.set(saved.focus);
        if (app.windows.has(grab)) {
          yield app.invoke("grab", "release", grab);
          yield ending === "withdraw"
            ? app.invoke("wm", "withdraw", grab)
            : app.invoke("destroy", grab);
        }
        if (saved?.grab?.mapped) app.pointer.setGrab(saved.grab, saved.isGlobal);
      }),
    ),
    "tk::SaveGrabInfo": helper("w", ({ engine, pointer }) => {
      engine.setVar("::tk::Priv(oldGrab)", pointer.grab?.path ?? "");
      if (pointer.grab)
        engine.setVar("::tk::Priv(grabStatus)", pointer.grabIsGlobal ? "global" : "local");
    }),
    "tk::RestoreOldGrab": helper("", ({ engine, pointer, windows }) => {
      const holder = windows.get(`${engine.getVar("::tk::Priv(oldGrab)")}`);
      if (holder?.viewable)
        pointer.setGrab(holder, `${engine.getVar("::tk::Priv(grabStatus)")}` === "global");
      engine.setVar("::tk::Priv(oldGrab)", "");
    }),
    // There is one screen, and so one `Priv`.
    "tk::ScreenChanged": helper("screen", ({ engine }, screen) => {
      engine.setVar("::tk::Priv(screen)", screen);
    }),
    "tk::GetSelection": withParameters(
      "w {sel PRIMARY}",
      helper("w ?sel?", function* (app, _path, name = "PRIMARY") {
        try {
          return yield* getSelection(app, name, "UTF8_STRING");
        } catch (thrown) {
          app.engine.caught(thrown);
          throw tclError("could not find default selection", "TK", "SELECTION", "NONE");
        }
      }),
    ),
    "tk::CancelRepeat": helper("", (app) => {
      app.call("after", "cancel", app.engine.getVar("::tk::Priv(afterId)") ?? "");
      app.engine.setVar("::tk::Priv(afterId)", "");
    }),
    "tk::UnderlineAmpersand": helper("text", (_, text) => new TclList(splitAmpersand(text))),
    "tk::SetAmpText": helper("widget text", (app, path, text) =>
      app.call(path, "configure", ...underlined(["-text", text], "-text")),
    ),
    "tk::AmpWidget": helper("class path ?arg ...?", (app, command, path, ...args) => {
      app.call(command, path, ...underlined(args, "-text"));
      if (command.endsWith("button"))
        app.call("bind", path, "<<AltUnderlined>>", new TclList([path, "invoke"]));
      return path;
    }),
    "tk::AmpMenuArgs": helper("widget cmd type ?arg ...?", (app, path, action, type, ...args) =>
      app.call(path, action, type, ...underlined(args, "-label")),
    ),
    "tk::FindAltKeyTarget": helper(
      "path char",
      (app, path, letter) => altKeyTarget(app.window(path), letter)?.path,
    ),
    "tk::AltKeyInDialog": helper("path key", function* (app, path, letter) {
      const window = altKeyTarget(app.window(path), letter);
      if (window) yield* app.events.dispatch({ type: "Virtual", name: "AltUnderlined", window });
    }),
    "tk::pkgconfig": {
      ...helper("subcommand ?arg?", (_, given, key) => {
        const isListing = choose(given, ["get", "list"], "subcommand") === "list";
        if (isListing !== (key === undefined))
          throw wrongArgs("tk::pkgconfig", isListing ? "list" : "get key");
        if (isListing) return "fontsystem";
        // Programs ask this to learn whether fonts are scalable and smooth.
        if (key === "fontsystem") return "xft";
        throw tclError("key not known", "TCL", "LOOKUP", "CONFIG", key);
      }),
      procedure: false,
    },
    "tk::mc": helper("src ?arg ...?", translate),
    "tk::mcmax": helper("?arg ...?", (app, ...texts) =>
      Math.max(0, ...texts.map((text) => translate(app, text).length)),
    ),
    "tk::mcmaxamp": helper("?arg ...?", (app, ...texts) =>
      Math.max(0, ...texts.map((text) => splitAmpersand(translate(app, text))[0].length)),
    ),
  },
  setup(app) {
    const { engine } = app;
    engine.setVar("::tk::AlwaysShowSelection", 1);
    engine.setVar("::tk::Priv(screen)", app.call("winfo", "screen", "."));
    for (const [name, value] of Object.entries(PRIVATE_VARIABLES))
      engine.setVar(`::tk::Priv(${name})`, value);
  },
};
