import type { TclError } from "@tclts/core";
import type { Command } from "../runtime/command.ts";
import { type Continuation, Parked } from "../runtime/fiber.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import { logCommand, toTclError } from "../runtime/unwinding.ts";
import type { CommandNode } from "../syntax/tree.ts";

interface Assumption {
  name: string;
  /** Where the name is looked up, if not where the unit runs. */
  from: Namespace | undefined;
  command: Command;
  inlined: boolean;
}

/** A piece of Tcl compiled to JavaScript, with what it takes for granted. */
export class Unit {
  /** The interpreter's epoch, and the lookup scope, for which it was last found valid. */
  epoch: number;
  scope: object;
  readonly nodes: CommandNode[] = [];
  /** Makes the form that can resume, which most units never need. */
  makeResume!: () => Continuation;
  private resume: Continuation | undefined;
  private readonly assumptions = new Map<string, Assumption>();
  private readonly conditions: (() => boolean)[] = [];
  private readonly validEpochs = new WeakMap<object, number>();

  constructor(
    readonly interp: Interpreter,
    namespace: Namespace,
  ) {
    this.epoch = interp.epoch;
    this.scope = namespace.lookupScope;
    const { precision, maxValueSize } = interp;
    this.require(() => interp.precision === precision && interp.maxValueSize === maxValueSize);
    this.require(() => interp.stepper === undefined);
  }

  /** Adds a condition. Whatever falsifies it must change the interpreter's epoch. */
  require(condition: () => boolean): void {
    this.conditions.push(condition);
  }

  assume(name: string, inlined: boolean, from: Namespace | undefined, home: Namespace) {
    const { commands } = this.interp;
    const command = commands.find(name, from ?? home);
    if (!command || command.traced) return undefined;
    // Such a command differs from one of the namespaces that share this code to the next.
    if (!from && home.lookupScope !== home && command.namespace === home) return undefined;
    const key = `${from?.fullName} ${name}`;
    const known = this.assumptions.get(key);
    this.assumptions.set(key, { name, from, command, inlined: inlined || known?.inlined === true });
    if (inlined) commands.guard(command.name).inlined = true;
    return command;
  }

  /** Whether the code means the same as its source would in a namespace. */
  isValidIn(namespace: Namespace): boolean {
    const { interp } = this;
    const { commands, epoch } = interp;
    const scope = namespace.lookupScope;
    if (this.validEpochs.get(scope) !== epoch) {
      if (!this.conditions.every((condition) => condition())) return false;
      for (const { name, from, command, inlined } of this.assumptions.values()) {
        if (commands.find(name, from ?? namespace) !== command || command.traced) return false;
        if (inlined) commands.guard(command.name).inlined = true;
      }
      this.validEpochs.set(scope, epoch);
    }
    this.epoch = epoch;
    this.scope = scope;
    return true;
  }

  /** Notes in an error that it came from the command with this index. */
  blame(thrown: unknown, node: number, frame: Frame): TclError {
    this.interp.top = frame;
    return node < 0 ? toTclError(thrown) : logCommand(this.interp, thrown, this.nodes[node]);
  }

  park(frame: Frame, site: number, node: number, saved: unknown[] | undefined): Outcome {
    this.resume ??= this.makeResume();
    return this.interp.scheduler.park(new Parked(this.resume, frame, site, node, saved));
  }
}
