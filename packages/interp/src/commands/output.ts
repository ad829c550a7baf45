import { asString } from "@tclts/core";
import { encodeUtf8 } from "../encodings/utf8.ts";
import type { CommandTable } from "../runtime/command.ts";

export const outputCommands: CommandTable = {
  puts: {
    arity: [1, 3],
    usage: "?-nonewline? ?channelId? string",
    run({ host }, args) {
      const words = args.map(asString);
      const text = `${words.pop()}${words[0] === "-nonewline" ? "" : "\n"}`;
      if (words.at(-1) === "stderr") host.stderr?.write?.(encodeUtf8(text));
      else host.stdout?.write?.(encodeUtf8(text));
      return "";
    },
  },
};
