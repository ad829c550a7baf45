import { asString } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { type Namespace, splitName } from "../../runtime/namespace.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { lookupError } from "./lookup.ts";

export const renameCommand: CommandSpec = {
  arity: [2, 2],
  usage: "oldName newName",
  run({ commands, namespace }, args) {
    const [oldName, newName] = args.map(asString);
    const command = commands.find(oldName);
    if (!command) {
      const verb = newName === "" ? "delete" : "rename";
      throw lookupError(`can't ${verb} "${oldName}": command doesn't exist`, "COMMAND", oldName);
    }
    if (newName === "") {
      commands.delete(command);
      return "";
    }
    const parts = splitName(newName);
    const home = namespace.descend(parts, 1, true) as Namespace;
    const tail = parts[parts.length - 1];
    if (home.commands.has(tail)) {
      const message = `can't rename to "${newName}": command already exists`;
      throw tclError(message, "TCL", "OPERATION", "RENAME", "TARGET_EXISTS");
    }
    commands.rename(command, home, tail);
    return "";
  },
};
