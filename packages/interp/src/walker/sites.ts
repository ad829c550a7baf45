import type { Value } from "@tclts/core";
import { MethodSite } from "../commands/oo/site.ts";
import { Binding } from "../runtime/binding.ts";
import { type Command, prefixed } from "../runtime/command.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { take } from "../runtime/step.ts";
import type { CommandNode } from "../syntax/tree.ts";

/** A place where a command is called. It remembers what the command's name last meant. */
export class CallSite extends Binding {
  constructor(private readonly node: CommandNode | undefined) {
    super();
  }

  call(frame: Frame, name: Value, args: Value[]): Value | undefined {
    const { interp, namespace } = frame;
    frame.site = this.node;
    const isBound =
      this.boundName === name && this.boundScope === namespace.lookupScope && this.guard.valid;
    const command = isBound
      ? (this.command as Command)
      : interp.commands.resolve(this, name, namespace);
    const { procedure } = command;
    let outcome: Outcome;
    if (interp.stepper !== undefined) outcome = interp.stepper(command, args, name);
    else if (procedure === undefined || command.traced) outcome = command.call(interp, args, name);
    else {
      const home = command.namespace as Namespace;
      // Calling a known function costs far less than calling whichever a field holds.
      outcome =
        procedure.heat.compiled === undefined
          ? procedure.walk(interp, args, name, home, undefined)
          : procedure.enter(interp, args, name, home, undefined);
    }
    return typeof outcome === "object" ? take(frame, outcome) : outcome;
  }
}

/** A place such as `$name word ...`, which most likely calls a method. */
export class ObjectSite {
  private readonly binding = new Binding();
  private readonly method: MethodSite;
  private readonly words: readonly Value[];

  /** @param count - How many arguments follow the word. */
  constructor(
    private readonly node: CommandNode,
    word: string,
    count: number,
  ) {
    this.method = new MethodSite(word, count);
    this.words = [word];
  }

  /** @param args - Those after the word. */
  call(frame: Frame, name: Value, args: Value[]): Value | undefined {
    const { interp } = frame;
    frame.site = this.node;
    const command = interp.commands.resolve(this.binding, name, frame.namespace);
    const namespace = interp.stepper === undefined ? this.method.match(command) : undefined;
    if (namespace === undefined)
      return take(frame, interp.callCommand(command, prefixed(this.words, args), name));
    const { procedure, context } = this.method;
    return take(frame, (procedure as Procedure).enter(interp, args, name, namespace, context));
  }
}
