import { TclError } from "@tclts/core";
import { unite } from "@tclts/core/internal";
import { familyOf, familySteps } from "../runtime/family.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Memory } from "../runtime/memory/memory.ts";
import { clearTimer, now, startTimer, type TimerHandle } from "../runtime/platform.ts";
import { unwindingOf } from "../runtime/unwinding.ts";
import type { Limits } from "./interp.ts";

const NOUNS = {
  maxSteps: "step",
  timeout: "time",
  maxValueSize: "value size",
  maxMemory: "memory",
};

/** Steps between two checks where the count alone cannot tell when the next is due. */
const CLOSE_WATCH = 100;
/** The same where values are limited too. Such a script is not trusted, and one step can be long. */
const CLOSEST_WATCH = 10;

/** A script passed one of the application's limits. Scripts can neither catch nor forge it. */
export class LimitError extends TclError {
  /** The option that was exceeded. */
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits) {
    super(`${NOUNS[limit]} limit exceeded`, `TCLTS LIMIT ${limit}`);
    this.limit = limit;
  }

  override get name(): string {
    return "LimitError";
  }
}
unite("LimitError", LimitError);

/** Enforces the application's limits on an interpreter and all its descendants. */
export class Supervisor {
  /** Makes the error with which all scripts are being stopped. */
  private verdict: (() => TclError) | undefined;
  private readonly maxSteps: number;
  private readonly timeout: number;
  private lastStep = Infinity;
  private timeLeft = Infinity;
  private deadline = Infinity;
  private timer: TimerHandle;
  private busy = false;

  constructor(
    private readonly interp: Interpreter,
    limits: Limits,
  ) {
    const [maxSteps, timeout, maxValueSize, maxMemory] = Object.keys(NOUNS).map((name) => {
      const { [name as keyof Limits]: limit = Infinity } = limits;
      if (typeof limit === "number" && limit >= 0) return limit;
      throw new RangeError(`${name} must be a number that is not negative, but is ${limit}`);
    });
    this.maxSteps = maxSteps;
    this.timeout = timeout;
    interp.limited = Math.min(maxSteps, timeout, maxValueSize, maxMemory) < Infinity;
    // No character or element takes less than a byte.
    interp.maxValueSize = Math.min(maxValueSize, maxMemory);
    interp.sizeExceeded = () =>
      this.exceed(maxMemory < maxValueSize ? "maxMemory" : "maxValueSize");
    if (maxMemory < Infinity)
      interp.memory = new Memory(interp, maxMemory, () => this.exceed("maxMemory"));
    interp.epoch++;
    interp.scheduler.watchdog = () => this.check();
    interp.events.onBusy = (busy) => this.setBusy(busy);
  }

  /** Readies the interpreter for a call from the application. */
  admit(): void {
    const { interp } = this;
    if (this.busy || interp.deleted) {
      this.confirm();
      return;
    }
    if (this.verdict) interp.events.automatic = true;
    this.verdict = undefined;
    this.timeLeft = this.timeout;
    if (this.maxSteps < Infinity) this.lastStep = familySteps(interp) + this.maxSteps;
    if (this.maxSteps < Infinity || this.timeout < Infinity || interp.memory) interp.pollSoon();
  }

  /** Fails if scripts are being stopped, even though some command has swallowed the error. */
  confirm(): void {
    if (this.verdict) throw this.verdict();
  }

  /** Makes every script fail, at its next step or in its wait. Returns such an error. */
  stop(makeError: () => TclError): TclError {
    const verdict = (): TclError => {
      const error = makeError();
      unwindingOf(error).escapes = () => true;
      return error;
    };
    this.verdict = verdict;
    clearTimer(this.timer);
    this.interp.events.automatic = false;
    for (const member of familyOf(this.interp)) {
      member.pollSoon();
      member.interruptWaits(verdict);
    }
    return verdict();
  }

  private exceed(limit: keyof Limits): TclError {
    return this.verdict?.() ?? this.stop(() => new LimitError(limit));
  }

  private check(): number {
    const { interp, lastStep, deadline } = this;
    this.confirm();
    if (deadline < Infinity && now() > deadline) throw this.exceed("timeout");
    const left = lastStep === Infinity ? Infinity : lastStep - familySteps(interp);
    if (left < 0) throw this.exceed("maxSteps");
    interp.memory?.noteSteps(familySteps(interp));
    if (interp.memory || (deadline < Infinity && interp.maxValueSize < Infinity))
      return Math.min(left, CLOSEST_WATCH);
    const shared = left < Infinity && interp.children.size > 0;
    return shared || deadline < Infinity ? Math.min(left, CLOSE_WATCH) : left;
  }

  private setBusy(busy: boolean): void {
    this.busy = busy;
    if (this.timeout === Infinity) return;
    if (busy) {
      this.deadline = now() + this.timeLeft;
      this.watchClock();
    } else {
      this.timeLeft = this.deadline - now();
      clearTimer(this.timer);
    }
  }

  /** A script that waits takes no steps, so only a timer can stop it. */
  private watchClock(): void {
    const delay = Math.min(Math.max(0, this.deadline - now()), 2 ** 31 - 1);
    this.timer = startTimer(
      () => (now() < this.deadline ? this.watchClock() : this.exceed("timeout")),
      delay,
    );
  }
}
