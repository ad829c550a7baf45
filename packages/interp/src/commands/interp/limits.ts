// `interp limit`. The application's own limits are in api/supervisor.ts.
import { asInt, asString, type TclError, TclList, type Value } from "@tclts/core";
import { reportBackgroundError } from "../../runtime/background-error.ts";
import { choose } from "../../runtime/choice.ts";
import { wrongArgs } from "../../runtime/command.ts";
import { caught } from "../../runtime/completion.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { clearTimer, startTimer, type TimerHandle } from "../../runtime/platform.ts";
import { tclError, toTclError, unwindingOf } from "../../runtime/unwinding.ts";

type Settings = Map<string, Value>;

/** Steps between two looks at the clock, unless the granularity asks for more. */
const STEPS_PER_CLOCK_READING = 100;

export function operationError(message: string, code: string): TclError {
  return tclError(message, "TCL", "OPERATION", "INTERP", code);
}

function atLeast(least: number, noun: string, value: Value): number {
  const number = asInt(value);
  if (number < least) throw operationError(`${noun} must be at least ${least}`, "BADVALUE");
  return number;
}

abstract class Limit {
  /** The step count or the time that may not be passed. */
  bound: number | undefined = undefined;
  abstract granularity: number;
  /** For each interpreter that has set one, the script that may raise the limit. */
  private readonly handlers = new Map<Interpreter, Value>();
  private handling = false;
  private readonly watchdog = (): number => this.check();

  constructor(protected readonly interp: Interpreter) {}

  /** Its own options, after `-command` and `-granularity`, each followed by its value. */
  protected abstract describe(): Value[];
  protected abstract parseBound(settings: Settings): number | undefined;
  protected abstract isExceeded(): boolean;
  protected abstract error(): TclError;
  protected abstract check(): number;

  configure(caller: Interpreter, args: Value[], usage: () => TclError): Value {
    const { handlers, granularity } = this;
    const current = ["-command", handlers.get(caller) ?? "", "-granularity", granularity];
    current.push(...this.describe());
    const options = current.filter((_, index) => index % 2 === 0) as string[];
    if (args.length === 0) return new TclList(current);
    if (args.length === 1) return current[2 * options.indexOf(choose(args[0], options)) + 1];
    if (args.length % 2 === 1) throw usage();
    const settings: Settings = new Map();
    for (let index = 0; index < args.length; index += 2) {
      settings.set(choose(args[index], options), args[index + 1]);
    }
    const bound = this.parseBound(settings);
    this.granularity = atLeast(1, "granularity", settings.get("-granularity") ?? granularity);
    const handler = settings.get("-command");
    if (handler !== undefined) handlers.set(caller, handler);
    this.set(bound);
    return "";
  }

  set(bound: number | undefined): void {
    const { interp, watchdog } = this;
    this.bound = bound;
    if (bound === undefined) interp.watchdogs.delete(watchdog);
    else interp.watchdogs.add(watchdog);
    interp.pollSoon();
  }

  /** Fails if the limit is exceeded even after its handlers have had their say. */
  protected enforce(): void {
    if (this.handling || !this.isExceeded()) return;
    this.handling = true;
    try {
      for (const [owner, script] of [...this.handlers]) runHandler(owner, script);
    } finally {
      this.handling = false;
    }
    if (this.isExceeded()) throw this.failure();
  }

  private failure(): TclError {
    const error = this.error();
    unwindingOf(error).escapes = (interp) => interp === this.interp;
    return error;
  }
}

function runHandler(owner: Interpreter, script: Value): void {
  try {
    owner.now(() => owner.evaluateGlobal(script));
  } catch (thrown) {
    reportBackgroundError(owner, caught(owner, thrown));
  }
}

class CommandLimit extends Limit {
  granularity = 1;

  protected describe(): Value[] {
    return ["-value", this.bound ?? ""];
  }

  protected parseBound(settings: Settings): number | undefined {
    const value = settings.get("-value") ?? this.bound ?? "";
    return asString(value) === "" ? undefined : atLeast(0, "command limit value", value);
  }

  /** The steps left, given that the count is looked at only once in `granularity` steps. */
  private get remaining(): number {
    const { bound = Infinity, granularity } = this;
    return (Math.floor(bound / granularity) + 1) * granularity - 1 - this.interp.steps;
  }

  protected isExceeded(): boolean {
    return this.remaining < 0;
  }

  protected error(): TclError {
    return tclError("command count limit exceeded", "TCL", "LIMIT", "COMMANDS");
  }

  protected check(): number {
    this.enforce();
    return this.remaining;
  }
}

class TimeLimit extends Limit {
  granularity = 10;
  private nextReading = 0;
  private timer: TimerHandle;

  constructor(interp: Interpreter) {
    super(interp);
    interp.onDelete.add(() => clearTimer(this.timer));
  }

  override set(bound: number | undefined): void {
    super.set(bound);
    this.nextReading = this.interp.steps + this.granularity;
    this.setTimer();
  }

  protected describe(): Value[] {
    const { bound } = this;
    if (bound === undefined) return ["-milliseconds", "", "-seconds", ""];
    return ["-milliseconds", bound % 1000, "-seconds", Math.floor(bound / 1000)];
  }

  protected parseBound(settings: Settings): number | undefined {
    const [seconds, milliseconds] = ["seconds", "milliseconds"].map((unit) => {
      const value = settings.get(`-${unit}`);
      return value === undefined ? value : asString(value) && atLeast(0, unit, value);
    });
    if (seconds === "") {
      if (typeof milliseconds !== "number") return undefined;
      const message = "may only set -milliseconds if -seconds is not also being reset";
      throw operationError(message, "BADUSAGE");
    }
    if (milliseconds === "") {
      const message = "may only reset -milliseconds if -seconds is also being reset";
      throw operationError(message, "BADUSAGE");
    }
    if (seconds === undefined && milliseconds === undefined) return this.bound;
    const { bound = 0 } = this;
    return (
      Number(seconds ?? Math.floor(bound / 1000)) * 1000 + Number(milliseconds ?? bound % 1000)
    );
  }

  protected isExceeded(): boolean {
    return Date.now() >= (this.bound ?? Infinity);
  }

  protected error(): TclError {
    return tclError("time limit exceeded", "TCL", "LIMIT", "TIME");
  }

  protected check(): number {
    const due = this.nextReading - this.interp.steps;
    if (due > 0) return due;
    this.enforce();
    return Math.max(this.granularity, STEPS_PER_CLOCK_READING);
  }

  /** A script that waits takes no steps, so only a timer can stop it. */
  private setTimer(): void {
    clearTimer(this.timer);
    if (this.bound === undefined || this.interp.deleted) return;
    const delay = Math.min(Math.max(0, this.bound - Date.now()), 2 ** 31 - 1);
    this.timer = startTimer(() => (this.isExceeded() ? this.expire() : this.setTimer()), delay);
  }

  private expire(): void {
    const { interp } = this;
    this.nextReading = 0;
    interp.pollSoon();
    try {
      if (interp.isWaiting) this.enforce();
    } catch (thrown) {
      interp.interruptWaits(() => toTclError(thrown));
    }
  }
}

/** As in Tcl, the child of a limited interpreter shares its deadline and has no commands to spend. */
export function inheritLimits(parent: Interpreter, child: Interpreter): void {
  for (const type of [CommandLimit, TimeLimit]) {
    const { bound, granularity } = parent.state<Limit>(type);
    if (bound === undefined) continue;
    const limit = child.state<Limit>(type);
    limit.granularity = granularity;
    limit.set(type === TimeLimit ? bound : 0);
  }
}

/** Reads or changes a limit. `name` stands for the words before its type. */
export function configureLimit(
  caller: Interpreter,
  target: Interpreter,
  [word, ...args]: Value[],
  name: Value,
): Value {
  const type = choose(word, ["commands", "time"], "limit type");
  if (caller === target) throw operationError("limits on current interpreter inaccessible", "SELF");
  const limit = target.state<Limit>(type === "time" ? TimeLimit : CommandLimit);
  return limit.configure(caller, args, () => wrongArgs(name, `${type} ?-option value ...?`));
}
