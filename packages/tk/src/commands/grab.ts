import { asString, type Value } from "@tclts/core";
import { choose, subcommands, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";

const USAGE = "?-global? window";

function setGrab(app: Application, args: readonly Value[]): Value {
  const isGlobal = args.length > 1 && choose(args[0], ["-global"]) === "-global";
  const window = app.window(args[args.length - 1]);
  if (isGlobal && !window.viewable)
    throw tclError("grab failed: window not viewable", "TK", "GRAB", "UNVIEWABLE");
  app.pointer.setGrab(window, isGlobal);
  return "";
}

const grabSubcommands = subcommands<Application>({
  current: {
    arity: [0, 1],
    usage: "?window?",
    run(app, [path]) {
      if (path !== undefined) app.window(path);
      return app.pointer.grab?.path ?? "";
    },
  },
  release: {
    arity: [1, 1],
    usage: "window",
    run({ pointer }, [path]) {
      if (pointer.grab?.path === asString(path)) pointer.setGrab(undefined);
      return "";
    },
  },
  set: { arity: [1, 2], usage: USAGE, run: setGrab },
  status: {
    arity: [1, 1],
    usage: "window",
    run(app, [path]) {
      if (app.window(path) !== app.pointer.grab) return "none";
      return app.pointer.grabIsGlobal ? "global" : "local";
    },
  },
});

export const grabCommand: TkModule = {
  commands: {
    grab: {
      arity: [0, Infinity],
      usage: USAGE,
      run(app, args, name) {
        if (args.length === 0)
          throw wrongArgs(name, `${USAGE}" or "${asString(name)} option ?arg ...?`);
        const first = asString(args[0]);
        if (!/^(\.|-.)/.test(first)) return app.delegate(grabSubcommands, args, name);
        if (first.startsWith("-")) choose(first, ["-global"]);
        if (args.length !== (first.startsWith("-") ? 2 : 1)) throw wrongArgs(name, USAGE);
        return setGrab(app, args);
      },
    },
  },
};
