// Commands that act on windows of any class.
import { asList, asString, TclList } from "@tclts/core";
import { type CommandSpec, choose, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";

function restackCommand(verb: string, where: "above" | "below"): CommandSpec<Application> {
  return {
    arity: [1, 2],
    usage: `window ?${where}This?`,
    run(app, [path, other]) {
      if (app.window(path).restack(where, other === undefined ? other : app.window(other)))
        return "";
      const message = `can't ${verb} "${asString(path)}" ${where} "${asString(other)}"`;
      throw tclError(message, "TK", "RESTACK", verb.toUpperCase());
    },
  };
}

export const windowCommands: TkModule = {
  commands: {
    raise: restackCommand("raise", "above"),
    lower: restackCommand("lower", "below"),
    destroy: {
      arity: [0, Infinity],
      usage: "?window ...?",
      *task(app, paths) {
        for (const path of paths) yield* app.windows.get(asString(path))?.destroy() ?? [];
        return "";
      },
    },
    bind: {
      arity: [1, 3],
      usage: "window ?pattern? ?command?",
      run(app, [given, ...rest]) {
        const tag = asString(given);
        if (tag.startsWith(".")) app.window(tag);
        try {
          return app.events.bindings.command(tag, rest);
        } catch (error) {
          // No binding exists for a bad sequence, so only making one is an error.
          if (asString(rest[1] ?? "") !== "") throw error;
          return "";
        }
      },
    },
    bindtags: {
      arity: [1, 2],
      usage: "window ?taglist?",
      run(app, [path, list]) {
        const window = app.window(path);
        if (list === undefined) return new TclList([...window.bindTags]);
        // As in Tk, a list that cannot be read leaves the default tags.
        window.customTags = undefined;
        const tags = asList(list).map(asString);
        window.customTags = tags.length > 0 ? tags : undefined;
        return "";
      },
    },
    focus: {
      arity: [0, Infinity],
      usage: "?option? ?window?",
      run(app, args, name) {
        const { focus } = app;
        const [first, path] = args.map(asString);
        if (first === undefined) return focus.window?.path ?? "";
        if (args.length === 1 && /^(\.|$)/.test(first)) {
          if (first !== "") focus.set(app.window(first));
          return "";
        }
        const option = choose(first, ["-displayof", "-force", "-lastfor"]);
        if (args.length !== 2) throw wrongArgs(name, `${option} window`);
        if (option === "-force" && path === "") return "";
        const window = app.window(path);
        if (option === "-lastfor") return focus.lastFor(window).path;
        if (option === "-displayof") return focus.window?.path ?? "";
        focus.set(window, true);
        return "";
      },
    },
    tkwait: {
      arity: [2, 2],
      usage: "variable|visibility|window name",
      *task(app, [kind, name]) {
        const option = choose(kind, ["variable", "visibility", "window"]);
        if (option === "variable") return yield* app.engine.waitForVar(asString(name));
        const window = app.window(name);
        let isVisible = false;
        const stop = window.on("Visibility", () => {
          isVisible = option === "visibility";
        });
        yield* app.engine.serveUntil(() => isVisible || !app.windowsById.has(window.id));
        stop();
        if (isVisible || option === "window") return "";
        const message = `window "${window.path}" was deleted before its visibility changed`;
        throw tclError(message, "TK", "WAIT", "PREMATURE");
      },
    },
    bell: {
      arity: [0, 3],
      usage: "?-displayof window? ?-nice?",
      run(app, args, name) {
        for (let index = 0; index < args.length; index++) {
          if (choose(args[index], ["-displayof", "-nice"]) === "-nice") continue;
          if (++index === args.length) throw wrongArgs(name, "?-displayof window? ?-nice?");
          app.window(args[index]);
        }
        app.presenter.send({ type: "bell" });
        return "";
      },
    },
  },
};
