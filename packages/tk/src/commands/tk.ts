// The `tk` ensemble, and the reporting of background errors.
import { asBoolean, asDouble, asInt, asString, double, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, choose, wrongArgs } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { round } from "../core/screen.ts";
import { Fonts } from "../fonts/fonts.ts";
import { busy } from "./busy.ts";
import { withoutDisplayOf } from "./winfo.ts";

const CARET_USAGE = "window ?-x x? ?-y y? ?-height height?";
const ERROR_DIALOG = "::tk::dialog::error::bgerror";

class Settings {
  usesInputMethods = true;
  readonly caret = { "-height": 0, "-x": 0, "-y": 0 };
}

/** A subcommand that takes `-displayof` and then at most one value. */
function displaySetting(
  noun: string,
  run: (app: Application, value: Value | undefined) => Value,
): CommandSpec<Application> {
  const usage = `?-displayof window? ?${noun}?`;
  return {
    arity: [0, Infinity],
    usage,
    run(app, args, name) {
      const rest = withoutDisplayOf(app, args);
      if (rest.length > 1) throw wrongArgs(name, usage);
      return run(app, rest[0]);
    },
  };
}

const table: CommandTable<Application> = {
  appname: {
    arity: [0, 1],
    usage: "?newName?",
    run(app, [name]) {
      if (name !== undefined) app.name = app.root.name = asString(name);
      return app.name;
    },
  },
  busy,
  caret: {
    arity: [1, Infinity],
    usage: CARET_USAGE,
    run(app, [path, ...args], name) {
      if (args.length > 1 && args.length % 2 !== 0) throw wrongArgs(name, CARET_USAGE);
      const { height } = app.window(path);
      const { caret } = app.state(Settings);
      const key = (option: Value) => choose(option, ["-x", "-y", "-height"], "caret option");
      if (args.length === 0) return new TclList(Object.entries(caret).flat());
      if (args.length === 1) return caret[key(args[0])];
      const given = { "-height": height, "-x": 0, "-y": 0 };
      for (let index = 0; index < args.length; index += 2)
        given[key(args[index])] = asInt(args[index + 1]);
      Object.assign(caret, given);
      return "";
    },
  },
  inactive: displaySetting("reset", ({ events }, reset) => {
    if (reset === undefined) return Date.now() - events.lastInput;
    choose(reset, ["reset"], "option", true);
    events.lastInput = Date.now();
    return "";
  }),
  scaling: displaySetting("factor", (app, factor) => {
    const { screen } = app;
    if (factor === undefined) return double(screen.pixelsPerPoint);
    // X11 keeps the screen's width in whole millimetres, so the factor comes back a little changed.
    const millimetres = round((screen.width * 25.4) / 72 / asDouble(factor));
    screen.pixelsPerMillimetre = screen.width / Math.max(1, Math.min(millimetres, 2 ** 31));
    app.state(Fonts).rescale();
    return "";
  }),
  useinputmethods: displaySetting("boolean", (app, flag) => {
    const settings = app.state(Settings);
    if (flag !== undefined) settings.usesInputMethods = asBoolean(flag);
    return Number(settings.usesInputMethods);
  }),
  windowingsystem: { arity: [0, 0], usage: "", run: () => "x11" },
};

/** Shows an error in a dialog. With nobody there to close one, it is printed instead. */
const bgerror: CommandSpec<Application> = {
  arity: [1, 2],
  usage: "err ?flag?",
  procedure: "err {flag 1}",
  run(app, [message]) {
    const { engine, presenter, root } = app;
    if (engine.hasCommand("::tkerror")) return app.invoke("::tkerror", message);
    if (presenter.display && !root.destroyed && engine.hasCommand(ERROR_DIALOG))
      return app.invoke(ERROR_DIALOG, message);
    return app.invoke("::puts", "stderr", engine.getVar("errorInfo") ?? message);
  },
};

export const tkCommand: TkModule = {
  commands: Object.fromEntries(Object.entries(table).map(([name, spec]) => [`tk::${name}`, spec])),
  setup(app) {
    const map = [...Object.keys(table), "fontchooser"]
      .sort()
      .flatMap((name) => [name, `::tk::${name}`]);
    const create = new TclList([
      "namespace",
      "ensemble",
      "create",
      "-command",
      "::tk",
      "-map",
      new TclList(map),
    ]);
    app.call("namespace", "eval", "::tk", create);
    if (!app.engine.hasCommand("::bgerror")) app.engine.define("::bgerror", bgerror, app);
  },
};
