// The `image` and `window` subcommands.
import { asString, TclList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  subcommands,
  tclError,
} from "@tclts/interp/extension";
import { type Embed, EmbeddedImage, EmbeddedWindow } from "../embeds.ts";
import { parseIndex } from "../indices.ts";
import type { Text } from "../widget.ts";
import { subcommand } from "./subcommand.ts";

/** What stands in a line's text for an embedded thing. */
const PLACEHOLDER = "\ufffc";
const USAGE = "index ?-option value ...?";

/** As in Tk, a window that is named before a bad option is destroyed with the failed embedding. */
function configureNewWindow(text: Text, embed: Embed, args: readonly Value[]): void {
  try {
    for (let at = 0; at < args.length; at += 2) embed.configure(text, args.slice(at, at + 2));
  } catch (error) {
    embed.release();
    throw error;
  }
}

function embedCommand(kind: Embed["kind"], noun: string): CommandSpec<Text> {
  const isImage = kind === "image";
  function embedAt(text: Text, index: Value): Embed {
    const { embed } = text.buffer.runAt(parseIndex(text, index));
    if (embed?.kind === kind) return embed;
    const message = `no embedded ${kind} at index "${asString(index)}"`;
    throw tclError(message, "TK", "TEXT", `NO_${kind.toUpperCase()}`);
  }
  return subcommands<Text>(
    {
      cget: subcommand(2, 2, "index option", (text, [index, option]) =>
        embedAt(text, index).configurationIn(text).get(option),
      ),
      configure: subcommand(1, Infinity, USAGE, (text, [index, ...args]) => {
        const embed = embedAt(text, index);
        return args.length < 2
          ? embed.configurationIn(text).describe(args[0])
          : embed.configure(text, args);
      }),
      create: subcommand(1, Infinity, USAGE, (text, [index, ...args]) => {
        const { app, buffer } = text;
        const at = Math.min(parseIndex(text, index), text.lastCharacter);
        const embed: Embed = new (isImage ? EmbeddedImage : EmbeddedWindow)(app, buffer);
        if (isImage) embed.configure(text, args);
        else configureNewWindow(text, embed, args);
        buffer.insert(at, PLACEHOLDER, undefined, embed);
        return isImage ? embed.nameIn(text) : "";
      }),
      names: subcommand(0, 0, "", ({ buffer }) => new TclList([...buffer[`${kind}s`].keys()])),
    },
    { noun },
  );
}

export const embedCommands: CommandTable<Text> = {
  image: embedCommand("image", "option"),
  window: embedCommand("window", "window option"),
};
