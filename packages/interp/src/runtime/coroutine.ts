import { type TclError, TclList, type Value } from "@tclts/core";
import { Command, wrongArgs } from "./command.ts";
import { Fiber } from "./fiber.ts";
import type { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import { type Completion, type Outcome, SUSPENDED } from "./outcome.ts";
import { releaseFrame } from "./procedure.ts";
import { tclError } from "./unwinding.ts";

/** A fiber that a command resumes and `yield` suspends. */
export class Coroutine {
  readonly command = new Command((_interp, args, name) => this.resume(args, name));
  /** What to do if it is deleted while it has yielded, outermost first. */
  onAbandon: Set<() => void> | undefined = undefined;
  private readonly fiber: Fiber;
  /** The frame below its first; it leads to the current resumer's. */
  private readonly base: Frame;
  private running = false;
  private yielded: Value = "";
  /** The frame in which it last yielded. */
  private innermost: Frame | undefined = undefined;
  /** After `yieldto`: the command to run in the resumer's place, and where to look for it. */
  private relay: [Value[], Namespace] | undefined = undefined;

  constructor(
    private readonly interp: Interpreter,
    words: Value[],
  ) {
    const { namespace } = interp;
    this.base = interp.top.borrowing(interp.globalFrame);
    this.fiber = new Fiber(interp, () => interp.invoke(words, namespace), this.base);
    this.command.owner = this;
    this.command.onDelete(() => this.running || this.abandon());
  }

  /** Suspends the coroutine, which must be the running one. */
  yield(value: Value, relay?: Value[]): Outcome {
    const { interp } = this;
    if (interp.scheduler.fiber !== this.fiber) {
      throw tclError("cannot yield: C stack busy", "TCL", "COROUTINE", "CANT_YIELD");
    }
    this.yielded = value;
    this.innermost = interp.top;
    this.relay = relay && [relay, interp.namespace];
    return interp.suspend("yield");
  }

  resume(args: Value[], name: Value): Outcome {
    if (this.running) {
      throw tclError(`coroutine "${name}" is already running`, "TCL", "COROUTINE", "BUSY");
    }
    if (this.relay !== undefined) return this.proceed(new TclList(args), undefined);
    if (args.length > 1) throw wrongArgs(name, "?arg?");
    return this.proceed(args.length === 0 ? "" : args[0], undefined);
  }

  private proceed(input: Completion, error: TclError | undefined): Outcome {
    const { interp, base } = this;
    const outer = interp.coroutine;
    interp.coroutine = this;
    base.caller = interp.top;
    this.running = true;
    let outcome: Outcome = "";
    try {
      outcome = this.fiber.run(input, error);
    } finally {
      interp.coroutine = outer;
      if (outcome !== SUSPENDED) interp.commands.delete(this.command);
    }
    if (outcome !== SUSPENDED) return outcome;
    if (interp.scheduler.request !== "yield") return this.parkResumer();
    this.running = false;
    base.caller = undefined;
    if (this.command.deleted) this.abandon();
    return this.relay === undefined ? this.yielded : this.handOver(...this.relay);
  }

  /** The coroutine waits for a promise, and so does whoever resumed it. */
  private parkResumer(): Outcome {
    return this.interp.park((result, error) => this.proceed(result, error));
  }

  /** Coroutines may hand over to each other for ever, so the JavaScript stack must not grow. */
  private handOver(words: Value[], namespace: Namespace): Outcome {
    const { interp } = this;
    return interp.andThen(interp.suspend("unwind"), () => interp.invoke(words, namespace));
  }

  private abandon(): void {
    for (const cleanUp of [...(this.onAbandon ?? [])].reverse()) cleanUp();
    for (let frame = this.innermost; frame && frame !== this.base; frame = frame.caller) {
      if (frame.extras) releaseFrame(this.interp, frame);
    }
  }
}
