import { formatList, type Value } from "@tclts/core";
import type { Command } from "../../runtime/command.ts";
import { inFrame } from "../../runtime/evaluate.ts";
import { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome, Task } from "../../runtime/outcome.ts";
import { logText, tclError, toTclError } from "../../runtime/unwinding.ts";

/** The commands of an interpreter that only its ancestors can invoke. */
export class HiddenCommands {
  private readonly commands = new Map<string, Command>();

  constructor(private readonly interp: Interpreter) {
    interp.onDelete.add(() => {
      for (const command of this.commands.values()) interp.commands.delete(command);
    });
  }

  get names(): string[] {
    return [...this.commands.keys()].filter((name) => this.get(name));
  }

  hide(name: string, token: string): void {
    const { commands, globalNamespace } = this.interp;
    if (token.includes("::")) {
      const message = "cannot use namespace qualifiers in hidden command token (rename)";
      throw tclError(message, "TCL", "VALUE", "HIDDENTOKEN");
    }
    const command = commands.find(name, globalNamespace);
    if (!command) throw tclError(`unknown command "${name}"`, "TCL", "LOOKUP", "COMMAND", name);
    if (command.namespace !== globalNamespace) {
      const message = "can only hide global namespace commands (use rename then hide)";
      throw tclError(message, "TCL", "HIDE", "NON_GLOBAL");
    }
    if (this.get(token)) {
      const message = `hidden command named "${token}" already exists`;
      throw tclError(message, "TCL", "HIDE", "ALREADY_HIDDEN");
    }
    this.adopt(command, token);
  }

  /** Hides a command of any namespace. */
  adopt(command: Command, token: string): void {
    this.interp.commands.unlink(command);
    this.commands.set(token, command);
  }

  expose(token: string, name: string): void {
    const { commands, globalNamespace } = this.interp;
    if (name.includes("::")) {
      const message = "cannot expose to a namespace (use expose to toplevel, then rename)";
      throw tclError(message, "TCL", "EXPOSE", "NON_GLOBAL");
    }
    const command = this.need(token, "unknown hidden command");
    if (globalNamespace.commands.has(name)) {
      throw tclError(`exposed command "${name}" already exists`, "TCL", "EXPOSE", "COMMAND_EXISTS");
    }
    this.commands.delete(token);
    commands.add(globalNamespace, name, command);
  }

  /** Runs a hidden command in the current frame, or else in a new one for `namespace`. */
  invoke(token: string, args: Value[], namespace: string | undefined): Outcome {
    const { interp } = this;
    const { top, globalNamespace } = interp;
    const command = this.need(token, "invalid hidden command name");
    const frame =
      namespace === undefined
        ? top.borrowing(top.scope)
        : new Frame(interp, top, undefined, globalNamespace.ensure(namespace));
    function* call(): Task {
      try {
        return yield interp.callCommand(command, args, token);
      } catch (thrown) {
        const error = toTclError(thrown);
        logText(interp, error, formatList([token, ...args]));
        throw error;
      }
    }
    return inFrame(interp, frame, () => interp.run(call()), undefined);
  }

  private get(token: string): Command | undefined {
    if (this.commands.get(token)?.deleted) this.commands.delete(token);
    return this.commands.get(token);
  }

  private need(token: string, complaint: string): Command {
    const command = this.get(token);
    if (command) return command;
    throw tclError(`${complaint} "${token}"`, "TCL", "LOOKUP", "HIDDENTOKEN", token);
  }
}
