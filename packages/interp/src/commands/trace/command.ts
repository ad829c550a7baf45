import type { Command } from "../../runtime/command.ts";
import { toTclError, unwindingOf } from "../../runtime/unwinding.ts";
import { requireCommand } from "../namespace/lookup.ts";
import { runCallback, type ScriptTrace, type TraceKind } from "./kind.ts";

type Watcher = Parameters<Command["watch"]>[0];

/** The commands whose rename traces are running, and so do not fire again. */
class Renaming {
  readonly commands = new Set<Command>();
}

export const commandTraces: TraceKind = {
  choices: ["delete", "rename"],
  operations: ["rename", "delete"],
  add(interp, name, operations, prefix) {
    const command = requireCommand(interp, name);
    const renaming = interp.state(Renaming).commands;
    const watcher: Watcher = (oldName, newName) => {
      const operation = newName === "" ? "delete" : "rename";
      if (!operations.includes(operation) || !command.watchers?.includes(watcher)) return;
      if (operation === "rename" && renaming.has(command)) return;
      renaming.add(command);
      try {
        interp.now(() => runCallback(interp, prefix, oldName, newName, operation));
      } catch (thrown) {
        if (unwindingOf(toTclError(thrown)).escapes?.(interp)) throw thrown;
      } finally {
        renaming.delete(command);
      }
    };
    const trace: ScriptTrace = { operations, prefix, remove: () => command.unwatch(watcher) };
    command.watch(Object.assign(watcher, trace));
  },
  list(interp, name) {
    const { watchers = [] } = requireCommand(interp, name);
    return watchers.filter((watcher): watcher is Watcher & ScriptTrace => "prefix" in watcher);
  },
};
