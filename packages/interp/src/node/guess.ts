import { asList, asString, formatList, toBoolean, type Value } from "@tclts/core";
import { findExecutable, isSet } from "../commands/autoload.ts";
import { invalidCommand } from "../runtime/command-registry.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Task } from "../runtime/outcome.ts";
import { tclError } from "../runtime/unwinding.ts";

/** At the prompt, an unknown word may be a program, a reference to history or an abbreviation. */
export function* guessAtPrompt(interp: Interpreter, name: string, args: Value[]): Task {
  const interactive = toBoolean(interp.tryGetVar("tcl_interactive", interp.globalFrame) ?? 0);
  const typed = interp.scope.level === 0 && interp.top.site?.file === undefined;
  if (!interactive || !typed) throw invalidCommand(name);
  const program =
    isSet(interp, "auto_noexec") || !interp.host.processes ? "" : findExecutable(interp, name);
  if (asString(program) !== "")
    return interp.invoke(["::exec", ">&@stdout", "<@stdin", ...asList(program), ...args]);
  const [, event, old, replacement] = /^(?:!(.+)|\^([^^]*)\^([^^]*)\^?)$/s.exec(name) ?? [];
  if (event !== undefined || old !== undefined) {
    const past = yield interp.invoke(["::history", "event", event === "!" ? -1 : (event ?? -1)]);
    if (past instanceof Jump) return past;
    const script = old ? asString(past).split(old).join(replacement) : past;
    yield interp.invoke(["::tclLog", script]);
    yield interp.invoke(["::history", "change", script, 0]);
    return interp.evaluate(script);
  }
  const candidates = interp.globalNamespace.commands
    .keys()
    .filter((command) => name !== "" && command.startsWith(name));
  if (candidates.length === 0) throw invalidCommand(name);
  if (candidates.length === 1) return interp.invoke([candidates[0], ...args]);
  throw tclError(`ambiguous command name "${name}": ${formatList(candidates.sort())}`);
}
