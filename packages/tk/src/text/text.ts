import { asBoolean, asString, TclList, type Value } from "@tclts/core";
import { type CommandTable, subcommands } from "@tclts/interp/extension";
import { defineWidget, type TkModule, type TkWindow } from "../toolkit/index.ts";
import { textBindings } from "./bindings/bindings.ts";
import { editingHelpers } from "./bindings/editing.ts";
import { movingHelpers } from "./bindings/moving.ts";
import { selectingHelpers } from "./bindings/selecting.ts";
import { contentCommands } from "./commands/content.ts";
import { dumpCommand } from "./commands/dump.ts";
import { embedCommands } from "./commands/embed.ts";
import { markCommand } from "./commands/mark.ts";
import { searchCommand } from "./commands/search.ts";
import { subcommand } from "./commands/subcommand.ts";
import { tagCommand } from "./commands/tag.ts";
import { viewCommands } from "./commands/view.ts";
import { options } from "./options.ts";
import { Text } from "./widget.ts";

/** What an application's texts have in common. */
class Texts {
  isDebugging = false;
  /** For each window that is being made a peer: the text whose buffer it is to share. */
  readonly originals = new WeakMap<TkWindow, Text>();
}

/** The options that a new peer takes over. */
const INHERITED = ["-startline", "-endline", "-undo", "-maxundo", "-autoseparators"];

function createPeer(original: Text, [path, ...args]: Value[]): Value {
  const { app, configuration } = original;
  const window = app.createWindow(asString(path));
  app.state(Texts).originals.set(window, original);
  original.refreshOptions();
  try {
    textClass.build(window, [
      ...INHERITED.flatMap((name) => [name, configuration.get(name)]),
      ...args,
    ]);
  } catch (error) {
    app.finish(window.destroy());
    throw error;
  }
  return window.path;
}

const widgetCommands: CommandTable<Text> = {
  ...contentCommands,
  ...embedCommands,
  ...viewCommands,
  cget: subcommand(1, 1, "option", (widget, [name]) => {
    widget.refreshOptions();
    return widget.configuration.get(name);
  }),
  configure: subcommand(0, Infinity, "", (widget, args) => {
    widget.refreshOptions();
    return args.length < 2 ? widget.configuration.describe(args[0]) : widget.configure(args);
  }),
  debug: subcommand(0, 1, "boolean", ({ app }, [flag]) => {
    const texts = app.state(Texts);
    if (flag === undefined) return Number(texts.isDebugging);
    texts.isDebugging = asBoolean(flag);
    return "";
  }),
  dump: dumpCommand,
  mark: markCommand,
  peer: subcommands<Text>(
    {
      create: subcommand(1, Infinity, "pathName ?-option value ...?", createPeer),
      names: subcommand(
        0,
        0,
        "",
        (widget) =>
          new TclList(widget.buffer.peers.flatMap((peer) => (peer === widget ? [] : peer.path))),
      ),
    },
    { noun: "peer option" },
  ),
  search: searchCommand,
  tag: tagCommand,
};

const textClass = defineWidget({
  command: "text",
  className: "Text",
  options,
  create: (window) => new Text(window, window.app.state(Texts).originals.get(window)?.buffer),
  subcommands: widgetCommands,
  helpers: { ...editingHelpers, ...movingHelpers, ...selectingHelpers },
});

export const text: TkModule = {
  commands: textClass.commands,
  setup: ({ events }) => events.bindings.addDefaults("Text", textBindings()),
};
