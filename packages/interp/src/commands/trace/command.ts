import type { Command } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { toTclError, unwindingOf } from "../../runtime/unwinding.ts";
import { locate, requireCommand } from "../namespace/lookup.ts";
import { runCallback, type ScriptTrace, type TraceKind } from "./kind.ts";

type Watcher = Parameters<Command["watch"]>[0];

/** The commands whose rename traces are running, and so do not fire again. */
class Renaming {
  readonly commands = new Set<Command>();
}

/** A renamed command answers to both names while its traces run. Returns how to end that. */
function keepOldName({ commands, globalNamespace }: Interpreter, command: Command, name: string) {
  const [home, tail] = locate(globalNamespace, name);
  if (!home || home.commands.has(tail)) return undefined;
  home.commands.set(tail, command);
  commands.changed(tail);
  return () => {
    if (home.commands.get(tail) === command && command.fullName !== name)
      home.commands.delete(tail);
    for (const each of [tail, command.name]) commands.changed(each);
  };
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
      const dropOldName = keepOldName(interp, command, oldName);
      try {
        interp.now(() => runCallback(interp, prefix, oldName, newName, operation));
      } catch (thrown) {
        if (unwindingOf(toTclError(thrown)).escapes?.(interp)) throw thrown;
      } finally {
        renaming.delete(command);
        dropOldName?.();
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
