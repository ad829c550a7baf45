import { writeWarning } from "../../channels/table.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { configureCommand, controlCommands } from "./control.ts";
import { copyCommand } from "./copy.ts";
import { openCommand } from "./open.ts";
import { outsideCommands } from "./outside.ts";
import { reflectionCommands } from "./reflection.ts";
import { transferCommands } from "./transfer.ts";

/** Defines `chan`, and the older commands that do the same. */
export function installChannels(interp: Interpreter): void {
  interp.warn = (text) => writeWarning(interp, text);
  const table = {
    ...controlCommands,
    ...transferCommands,
    ...reflectionCommands,
    configure: configureCommand,
    copy: copyCommand,
  };
  interp.defineEnsemble("chan", table);
  const { blocked, close, eof, event, seek, tell } = controlCommands;
  interp.defineAll({ close, eof, seek, tell, fblocked: blocked, fileevent: event });
  interp.defineAll({
    fconfigure: configureCommand,
    fcopy: copyCommand,
    open: openCommand,
  });
  interp.defineAll(transferCommands);
  interp.defineAll(outsideCommands);
}
