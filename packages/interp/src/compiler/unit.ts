import type { TclError } from "@tclts/core";
import { type Continuation, Parked } from "../runtime/fiber.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import { Failure, type Outcome } from "../runtime/outcome.ts";
import { logCommand, toTclError } from "../runtime/unwinding.ts";
import type { CommandNode } from "../syntax/tree.ts";
import { canPin, type Lookup, stillMeans } from "../walker/premises.ts";

interface Assumption {
  lookup: Lookup;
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

  /** Counts on a name meaning the same whenever the code runs. Gives whether it may. */
  assume(lookup: Lookup, inlined: boolean, home: Namespace): boolean {
    const { name, from, command } = lookup;
    if (command.traced || (inlined && !canPin(lookup))) return false;
    // Such a command differs from one of the namespaces that share this code to the next.
    if (!from && home.lookupScope !== home && command.namespace === home) return false;
    const key = `${from?.fullName} ${name}`;
    const known = this.assumptions.get(key);
    this.assumptions.set(key, { lookup, inlined: inlined || known?.inlined === true });
    if (inlined) this.interp.commands.guard(command.name).inlined = true;
    return true;
  }

  /** Whether the code means the same as its source would in a namespace. */
  isValidIn(namespace: Namespace): boolean {
    const { interp } = this;
    const { epoch } = interp;
    const scope = namespace.lookupScope;
    if (this.validEpochs.get(scope) !== epoch) {
      if (!this.conditions.every((condition) => condition())) return false;
      for (const { lookup, inlined } of this.assumptions.values())
        if (!stillMeans(interp, lookup, namespace, inlined)) return false;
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

  /** The outcome of a fragment that such an error leaves. */
  fail(thrown: unknown, node: number, frame: Frame): Failure {
    return new Failure(this.blame(thrown, node, frame));
  }

  park(frame: Frame, site: number, node: number, saved: unknown[] | undefined): Outcome {
    this.resume ??= this.makeResume();
    return this.interp.scheduler.park(new Parked(this.resume, frame, site, node, saved));
  }
}
