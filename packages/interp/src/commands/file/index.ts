import { asString } from "@tclts/core";
import { openFile } from "../../channels/drivers/file.ts";
import { channelNames } from "../../channels/table.ts";
import { extension, rootname } from "../../files/path.ts";
import { currentDirectory, environment, filesOf, nativePath } from "../../files/resolve.ts";
import { attempt, optional, posixCode, posixError } from "../../host/posix-error.ts";
import type { CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { attributesCommand } from "./attributes.ts";
import { globCommand } from "./glob.ts";
import { nameCommands } from "./names.ts";
import { operationCommands, randomName } from "./operations.ts";
import { statusCommands } from "./status.ts";

/** Makes an empty file that only its owner can read, and gives its name. */
function createTemporary(interp: Interpreter, template: string): string {
  const files = filesOf(interp);
  const preferred = environment(interp, "TMPDIR") ?? "";
  const isFolder = optional(() => files.stat(preferred))?.type === "directory";
  const standard = isFolder && files.permits(preferred, "write") ? preferred : "/tmp";
  const cut = template.lastIndexOf("/") + 1;
  const parent = template.slice(0, cut) || standard;
  const name = template.slice(cut);
  for (;;) {
    const path = nativePath(
      interp,
      `${parent}/${rootname(name) || "tcl"}_${randomName()}${extension(name)}`,
    );
    try {
      files.open(path, { write: true, create: true, exclusive: true, permissions: 0o600 }).close();
      return path;
    } catch (thrown) {
      const code = posixCode(thrown);
      if (code !== "EEXIST") throw posixError("can't create temporary file", code);
    }
  }
}

const channelCommands: CommandTable = {
  channels: {
    arity: [0, 1],
    usage: "?pattern?",
    run: (interp, args) => channelNames(interp, args[0]),
  },
  tempfile: {
    arity: [0, 2],
    usage: "?nameVar? ?template?",
    run(interp, [variable, template = ""]) {
      const path = createTemporary(interp, asString(template));
      if (variable !== undefined) interp.setVar(variable, path);
      const channel = openFile(interp, path, { read: true, write: true });
      if (variable === undefined) optional(() => filesOf(interp).unlink(path));
      return channel.name;
    },
  },
};

const directoryCommands: CommandTable = {
  cd: {
    arity: [0, 1],
    usage: "?dirName?",
    run(interp, [name = "~"]) {
      const path = nativePath(interp, name);
      const context = `couldn't change working directory to "${asString(name)}"`;
      attempt(context, () => filesOf(interp).chdir(path));
      return "";
    },
  },
  glob: globCommand,
  pwd: { arity: [0, 0], usage: "", run: currentDirectory },
};

export function installFileCommands(interp: Interpreter): void {
  interp.defineEnsemble("file", {
    attributes: attributesCommand,
    ...nameCommands,
    ...statusCommands,
    ...operationCommands,
    ...channelCommands,
  });
  interp.defineAll(directoryCommands);
}
