import type { Interpreter } from "../../runtime/interpreter.ts";
import { configureCommand, controlCommands } from "./control.ts";
import { processCommands } from "./exec.ts";
import { openCommand } from "./open.ts";
import { transferCommands } from "./transfer.ts";

/** Defines `chan`, and the older commands that do the same. */
export function installChannels(interp: Interpreter): void {
  const table = { ...controlCommands, ...transferCommands, configure: configureCommand };
  interp.defineEnsemble("chan", table);
  const { blocked, close, eof, event, seek, tell } = controlCommands;
  interp.defineAll({ close, eof, seek, tell, fblocked: blocked, fileevent: event });
  interp.defineAll({ fconfigure: configureCommand, open: openCommand });
  interp.defineAll(transferCommands);
  interp.defineAll(processCommands);
}
