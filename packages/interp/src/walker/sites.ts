import type { Value } from "@tclts/core";
import { MethodSite } from "../commands/oo/site.ts";
import { Binding } from "../runtime/binding.ts";
import { type Handler, prefixed } from "../runtime/command.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { take } from "../runtime/step.ts";
import type { CommandNode } from "../syntax/tree.ts";

/** A place where a command is called. */
export class CallSite {
  private readonly binding: Binding | undefined;

  /**
   * @param name - The command's name, if that is a constant.
   * @param handler - Its function, if that is known for good.
   */
  constructor(
    private readonly node: CommandNode | undefined,
    readonly name: Value,
    private readonly handler?: Handler,
  ) {
    this.binding = handler ? undefined : new Binding();
  }

  call(frame: Frame, name: Value, args: Value[]): Value | undefined {
    const { interp } = frame;
    const { binding } = this;
    frame.site = this.node;
    if (binding === undefined) return take(frame, (this.handler as Handler)(interp, args, name));
    const command = interp.commands.resolve(binding, name, frame.namespace);
    return take(frame, interp.callCommand(command, args, name));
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
