// An interpreter and its descendants: crossing between them, counting their work, deleting them.

import type { Value } from "@tclts/core";
import { leaveLevel } from "./completion.ts";
import { type Continuation, settle } from "./fiber.ts";
import type { Interpreter } from "./interpreter.ts";
import { Failure, Jump, type Outcome } from "./outcome.ts";
import { tclError, unwindingOf } from "./unwinding.ts";

/** An interpreter and all its descendants, parents first. */
export function familyOf(interp: Interpreter): Interpreter[] {
  const family = [interp];
  for (const member of family) for (const child of member.children.values()) family.push(child);
  return family;
}

/** The names that lead from `ancestor` to `interp`, if it is in that one's family. */
export function pathTo(ancestor: Interpreter, interp: Interpreter): Value[] | undefined {
  if (interp === ancestor) return [];
  const { parent } = interp;
  const path = parent && pathTo(ancestor, parent);
  return path && [...path, [...parent.children].find(([, child]) => child === interp)?.[0] ?? ""];
}

/** What making an interpreter counts for, in steps. */
const CREATION_STEPS = 1000;

/** The steps that an interpreter's deleted descendants took. */
class Departed {
  steps = 0;
}

/** The steps of an interpreter and of all descendants that it has ever had. */
export function familySteps(interp: Interpreter): number {
  if (interp.children.size === 0)
    return CREATION_STEPS + interp.steps + interp.state(Departed).steps;
  let steps = 0;
  for (const member of familyOf(interp)) {
    steps += CREATION_STEPS + member.steps + member.state(Departed).steps;
  }
  return steps;
}

/** Runs `work` in `target` for a script of `caller`, and hands over its result or error. */
export function cross(caller: Interpreter, target: Interpreter, work: () => Outcome): Outcome {
  return settle(
    caller,
    () => caller.enter(target, work),
    (result, error) => {
      if (error === undefined) {
        if (target.lastOptions?.value === result) caller.lastOptions = target.lastOptions;
        return result;
      }
      const unwinding = unwindingOf(error);
      unwinding.started = true;
      unwinding.logged = false;
      target.recordError(error);
      return new Failure(error);
    },
  );
}

/** Like {@link cross}. If `target` is running nothing else, a `return` ends there. */
export function crossToTop(caller: Interpreter, target: Interpreter, work: () => Outcome): Outcome {
  if (target.top !== target.globalFrame) return cross(caller, target, work);
  const leave: Continuation = (result, error) => {
    if (error) return new Failure(error);
    return result instanceof Jump ? leaveLevel(target, result) : result;
  };
  return cross(caller, target, () => settle(target, work, leave));
}

function deletedError() {
  const message = "attempt to call eval in deleted interpreter";
  return tclError(message, "TCL", "IDELETE", message);
}

/** Deletes an interpreter and its descendants. Scripts still running there fail at their next step. */
export function deleteInterpreter(interp: Interpreter): void {
  if (interp.deleted) return;
  interp.deleted = true;
  interp.watchdogs.clear();
  interp.watchdogs.add(() => {
    throw deletedError();
  });
  interp.pollSoon();
  interp.interruptWaits(deletedError);
  for (const child of [...interp.children.values()]) deleteInterpreter(child);
  if (interp.parent) interp.parent.state(Departed).steps += familySteps(interp);
  for (const callback of interp.onDelete) despiteScripts(callback);
  deleteWatchedCommands(interp);
  interp.events.forget(interp);
}

/** Only commands whose owners are listening need to go; the rest is garbage. */
function deleteWatchedCommands(interp: Interpreter): void {
  for (const namespace of interp.globalNamespace.tree()) {
    if (!namespace.isFilled) continue;
    for (const command of namespace.commands.values()) {
      if (command.watchers) despiteScripts(() => interp.commands.delete(command));
    }
  }
}

function despiteScripts(cleanUp: () => void): void {
  try {
    cleanUp();
  } catch {
    // Traces and destructors fail in a deleted interpreter, which must not stop the rest.
  }
}
