// `ttk::style`, and the commands that switch themes.

import { asList, asString, TclList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  choose,
  subcommands,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import { type Application, helper, type TkModule } from "../../toolkit/index.ts";
import type { Element } from "../elements/element.ts";
import { imageElement } from "../elements/image.ts";
import { layoutNotFound } from "./layout.ts";
import { parseLayout, printLayout } from "./layout-spec.ts";
import { pairs, parseStates } from "./states.ts";
import { type Style, Theme } from "./theme.ts";
import { Themes } from "./themes.ts";

const THEME_PACKAGE = "ttk::theme::";
const STANDARD_THEMES = ["alt", "clam", "classic", "default"];
const CREATE_USAGE = "name ?-option value ...?";

const themeOf = (app: Application): Theme => app.state(Themes).current;

/** `configure` and `map`, which differ only in their table. */
function styleTable(
  table: "settings" | "maps",
  set: (style: Style, option: string, value: Value) => void,
): CommandSpec<Application> {
  const usage = "style ?-option ?value...??";
  return {
    arity: [1, Infinity],
    usage,
    run(app, [name, ...args], command) {
      const style = themeOf(app).style(asString(name));
      if (args.length === 0) return new TclList([...style[table]].flat());
      if (args.length === 1) return style[table].get(asString(args[0])) ?? "";
      if (args.length % 2) throw wrongArgs(command, usage);
      for (const [option, value] of pairs(args)) set(style, option, value);
      app.state(Themes).changed();
      return "";
    },
  };
}

function* runSettings(app: Application, theme: Theme, script: Value): Task {
  const themes = app.state(Themes);
  const { current } = themes;
  themes.current = theme;
  try {
    return yield app.engine.evaluate(script);
  } finally {
    themes.current = current;
  }
}

const themeCommands: CommandTable<Application> = {
  create: {
    arity: [1, Infinity],
    usage: CREATE_USAGE,
    *task(app, [given, ...args], command) {
      if (args.length % 2) throw wrongArgs(command, CREATE_USAGE);
      const [themes, name] = [app.state(Themes), asString(given)];
      const chosen: Record<string, Value> = { "-parent": "default", "-settings": "" };
      for (const [option, value] of pairs(args))
        chosen[choose(option, Object.keys(chosen))] = value;
      const theme = new Theme(name, themes.get(chosen["-parent"]));
      if (themes.byName.has(name))
        throw tclError(`Theme ${name} already exists`, "TTK", "THEME", "EXISTS");
      themes.byName.set(name, theme);
      return yield* runSettings(app, theme, chosen["-settings"]);
    },
  },
  names: {
    arity: [0, Infinity],
    usage: "",
    run: (app) => new TclList([...app.state(Themes).byName.keys()]),
  },
  settings: {
    arity: [2, 2],
    usage: "theme script",
    task: (app, [name, script]) => runSettings(app, app.state(Themes).get(name), script),
  },
  use: {
    arity: [0, 1],
    usage: "?theme?",
    run(app, [name]) {
      const themes = app.state(Themes);
      if (name === undefined) return themes.current.name;
      themes.current = themes.get(name);
      themes.changed();
      return "";
    },
  },
};

function borrowedElement(app: Application, name: string, args: readonly Value[]): Element {
  if (args.length < 1 || args.length > 2) {
    throw tclError('wrong # args: should be "theme ?element?"', "TCL", "WRONGARGS");
  }
  const [source, wanted] = [app.state(Themes).get(args[0]), asString(args[1] ?? name)];
  const found = themeOf(app).isFlat ? source.element(wanted) : source.inheritedElement(wanted);
  return found?.[1] ?? { options: "" };
}

const elementCommands: CommandTable<Application> = {
  create: {
    arity: [2, Infinity],
    usage: "name type ?-option value ...?",
    run(app, [given, kind, ...args]) {
      const [name, type, { elements }] = [asString(given), asString(kind), themeOf(app)];
      if (type !== "image" && type !== "from") {
        throw tclError(`No such element type ${type}`, "TTK", "LOOKUP", "ELEMENT_TYPE", type);
      }
      const element = type === "image" ? imageElement(app, args) : borrowedElement(app, name, args);
      if (elements.has(name))
        throw tclError(`Duplicate element ${name}`, "TTK", "REGISTER_ELEMENT", "DUPE");
      elements.set(name, element);
      return "";
    },
  },
  names: { arity: [0, 0], usage: "", run: (app) => new TclList([...themeOf(app).elements.keys()]) },
  options: {
    arity: [1, 1],
    usage: "element",
    run: (app, [name]) => themeOf(app).element(asString(name))?.[1].options ?? "",
  },
};

const styleCommands: CommandTable<Application> = {
  configure: styleTable("settings", (style, option, value) => style.settings.set(option, value)),
  map: styleTable("maps", (style, option, map) => style.setMap(option, map)),
  lookup: {
    arity: [2, 4],
    usage: "style -option ?state? ?default?",
    run: (app, [name, option, state = "", fallback = ""]) =>
      themeOf(app).style(asString(name)).lookUp(asString(option), parseStates(state)[0]) ??
      fallback,
  },
  layout: {
    arity: [1, 2],
    usage: "name ?spec?",
    run(app, [given, spec]) {
      const [name, theme] = [asString(given), themeOf(app)];
      if (spec === undefined) {
        const layout = theme.layout(name);
        if (!layout) throw layoutNotFound(name);
        return printLayout(layout);
      }
      theme.layouts.set(name, parseLayout(spec));
      app.state(Themes).changed();
      return "";
    },
  },
  theme: subcommands(themeCommands, { noun: "command" }),
  element: subcommands(elementCommands, { noun: "command" }),
};

export const style: TkModule = {
  commands: {
    "ttk::style": subcommands(styleCommands, { noun: "command" }),
    "ttk::ThemeChanged": helper("", (app) => app.state(Themes).announce()),
    "ttk::setTheme": helper("theme", function* (app, name) {
      if (!app.state(Themes).byName.has(name))
        yield app.invoke("package", "require", THEME_PACKAGE + name);
      yield app.invoke("ttk::style", "theme", "use", name);
      return app.engine.setVar("::ttk::currentTheme", name);
    }),
    "ttk::themes": withParameters(
      "{ptn *}",
      helper("?ptn?", (app, pattern = "*") => {
        const packaged = asList(app.call("package", "names"))
          .map(asString)
          .filter((name) => name.startsWith(THEME_PACKAGE))
          .map((name) => name.slice(THEME_PACKAGE.length));
        const names = new TclList([...new Set([...app.state(Themes).byName.keys(), ...packaged])]);
        return app.call("lsearch", "-all", "-inline", names, pattern);
      }),
    ),
  },
  setup(app) {
    app.engine.setVar("::ttk::currentTheme", "default");
    app.call("package", "provide", "Ttk", app.engine.getVar("tk_patchLevel") ?? "");
    app.engine.offerPackage("tile", "0.8.6", () => "");
    for (const name of STANDARD_THEMES)
      app.engine.offerPackage(THEME_PACKAGE + name, "8.6", () => "");
  },
};
