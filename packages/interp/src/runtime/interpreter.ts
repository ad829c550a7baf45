import { asString, TclDict, TclError, TclList, type Value } from "@tclts/core";
import { withBudget } from "@tclts/core/internal";
import type { Host } from "../host/host.ts";
import { ParseCache } from "../syntax/cache.ts";
import { afterFirst, Command, type CommandSpec, type CommandTable } from "./command.ts";
import { CommandRegistry } from "./command-registry.ts";
import { finalValue } from "./completion.ts";
import type { Coroutine } from "./coroutine.ts";
import { Ensemble, ensembleOptions } from "./ensemble.ts";
import { evaluateIn } from "./evaluate.ts";
import { EventLoop } from "./event-loop.ts";
import {
  type Blocker,
  type Continuation,
  drive,
  Fiber,
  Parked,
  type Request,
  Scheduler,
} from "./fiber.ts";
import { Frame } from "./frame.ts";
import type { Holding, Memory } from "./memory/memory.ts";
import { Namespace } from "./namespace.ts";
import {
  type Completion,
  Failure,
  Interruption,
  Jump,
  type Outcome,
  orThrow,
  SUSPENDED,
  type Task,
} from "./outcome.ts";
import { breathe, clearTimer, now, startTimer } from "./platform.ts";
import type { Compiler, Walker } from "./tiers.ts";
import { type ScriptLabel, tclError, tooDeep, toTclError, unwindingOf } from "./unwinding.ts";
import { getVariable, setVariable, tryGetVariable, write } from "./variables/access.ts";

/** Steps between two looks at the clock and the limits. */
const FUEL = 5000;
/** The longest that a thread stays blocked, in milliseconds, before the limits are checked. */
const LIMIT_WATCH = 20;
/** Calls, runs or passes after which code is offered to the compiler. */
const HOTNESS = { auto: 50, compiler: 0, walker: Infinity };

export type Tier = keyof typeof HOTNESS;

/** A Tcl interpreter as commands see it. Applications get the smaller `Interp`. */
export class Interpreter {
  readonly globalNamespace = new Namespace("", undefined);
  readonly globalFrame = new Frame(this, undefined, undefined, this.globalNamespace);
  /** The innermost evaluation. */
  top: Frame = this.globalFrame;
  /** Steps left until {@link poll} is due. */
  fuel = FUEL;
  /** The depth from which a new frame must first {@link makeRoom}. */
  depthAlarm = 0;
  recursionLimit = 1000;
  /** Changes whenever planned and compiled code must check its assumptions again. */
  epoch = 0;
  hotness: number;
  /** How many procedures have run and units have been compiled: see `noteCode`. */
  codeCount = 0;
  tailcalls = 0;
  readonly commands = new CommandRegistry(this);
  readonly parses = new ParseCache();
  readonly scheduler: Scheduler;
  readonly events: EventLoop;
  coroutine: Coroutine | undefined = undefined;
  /** While set, all code is walked and every command passes through it. Bump `epoch` with it. */
  stepper: ((command: Command, args: Value[], name: Value) => Outcome) | undefined = undefined;
  /** The last `return` that ended normally and carried extra options. */
  lastOptions: Jump | undefined = undefined;
  lastError: TclError | undefined = undefined;
  /** Digits for printing doubles, from `tcl_precision`; 0 for the shortest. Bump `epoch` with it. */
  precision = 0;
  /** The most characters or elements that a value may have. Bump `epoch` with it. */
  maxValueSize = Infinity;
  /** Whether the application has set any limit, so that values must count their work. */
  limited = false;
  /** Set if there is a limit on memory. All code is then walked, and `maxValueSize` is finite. */
  memory: Memory | undefined;
  /** Limits. Each may throw, or else returns how many steps may pass before it is asked again. */
  readonly watchdogs = new Set<() => number>();
  /** How long a script may run before JavaScript's event loop gets a turn, in milliseconds. */
  timeSlice = 16;
  /** Hears of `exit` and of broken limits in jobs that the event loop ran by itself. */
  onUncaught: (error: TclError) => void = (error) => this.warn(`${error.errorInfo}\n`);
  /** Writes to standard error. Whoever gives it channels sets this. */
  warn: (text: string) => void = () => {};
  /** Whether it is a safe interpreter. Set before its commands are installed. */
  safe = false;
  deleted = false;
  readonly children = new Map<string, Interpreter>();
  /** Called when it is deleted, by which time it runs no more scripts. */
  readonly onDelete = new Set<() => void>();
  private fuelGiven = FUEL;
  private stepsBefore = 0;
  private readonly states = new Map<unknown, unknown>();
  /** For each script now waiting, a way to end the wait with an error. */
  private readonly waits = new Set<(error: TclError) => void>();

  constructor(
    readonly host: Host,
    readonly tier: Tier,
    readonly walker: Walker,
    readonly compiler: Compiler,
    readonly parent?: Interpreter,
  ) {
    this.hotness = HOTNESS[tier];
    this.memory = parent?.memory;
    this.scheduler = parent?.scheduler ?? new Scheduler();
    this.events = parent?.events ?? new EventLoop(this);
  }

  /** The frame whose variables are visible. */
  get scope(): Frame {
    return this.top.scope;
  }

  get namespace(): Namespace {
    return this.top.namespace;
  }

  /** This interpreter's instance of a class, made on first use. Commands keep their state in one. */
  state<State>(type: new (interp: Interpreter) => State): State {
    let state = this.states.get(type) as State | undefined;
    if (state === undefined) {
      state = new type(this);
      this.states.set(type, state);
    }
    return state;
  }

  // Defining commands. `defineAll` and `defineEnsemble` are for setting a new interpreter up.

  define(name: string, spec: CommandSpec): Command {
    const command = this.commands.addNamed(name, Command.from(spec));
    if (spec.procedure) {
      command.builtin = command.fullName;
      this.commands.libraryProcedures.set(command.builtin, spec);
    }
    return command;
  }

  defineAll(table: CommandTable, namespace = this.globalNamespace): void {
    const define = (): void => {
      for (const name in table) {
        const command = Command.from(table[name]);
        command.builtin = namespace.qualify(name);
        if (table[name].procedure)
          this.commands.libraryProcedures.set(command.builtin, table[name]);
        if (name.includes("::")) this.commands.addNamed(name, command, namespace);
        else this.commands.install(namespace, name, command);
      }
    };
    if (namespace === this.globalNamespace) define();
    else namespace.fillLater(define);
  }

  /**
   * Defines an ensemble whose subcommands are commands in `home`, as Tcl's own are.
   *
   * @param nested - Further subcommands and the ensembles they lead to, in turn.
   */
  defineEnsemble(
    name: string,
    table: CommandTable,
    home = `::tcl::${name}`,
    nested: Value[] = [],
  ): Ensemble {
    const namespace = this.globalNamespace.ensure(home);
    this.defineAll(table, namespace);
    const ensemble = new Ensemble(namespace, () => {
      const pairs = Object.keys(table).flatMap((key) => [key, namespace.qualify(key)]);
      return ensembleOptions(TclDict.of([...pairs, ...nested]));
    });
    this.commands.addNamed(name, ensemble.command);
    return ensemble;
  }

  // Variables. Names may be qualified, and may name array elements.

  getVar(name: Value, scope = this.top.scope): Value {
    return getVariable(this, scope, asString(name));
  }

  /** The value of a variable, or nothing if it cannot be read. */
  tryGetVar(name: Value, scope = this.top.scope): Value | undefined {
    return tryGetVariable(this, scope, asString(name));
  }

  /** Returns the variable's value afterwards, which a trace may have changed. */
  setVar(name: Value, value: Value, scope = this.top.scope): Value {
    return setVariable(this, scope, asString(name), this.memory?.adopt(value) ?? value);
  }

  /** Publishes a caught error in `errorInfo` and `errorCode`. */
  recordError(error: TclError): void {
    this.lastError = error;
    try {
      const { variables } = this.globalNamespace;
      write(this, variables.obtain("errorInfo"), "::errorInfo", undefined, error.errorInfo);
      write(this, variables.obtain("errorCode"), "::errorCode", undefined, error.errorCode);
    } catch (thrown) {
      // A script that turned these into arrays has chosen to do without.
      if (unwindingOf(toTclError(thrown)).escapes?.(this)) throw thrown;
    }
  }

  // Running code. Return the outcome, or yield it in a task.

  /** Runs a script with the variables of `scope`. `label` names it in error traces. */
  evaluate(script: Value, label?: ScriptLabel, scope = this.top.scope): Outcome {
    return evaluateIn(this, this.top.borrowing(scope), script, label);
  }

  evaluateGlobal(script: Value, label?: ScriptLabel): Outcome {
    return this.evaluate(script, label, this.globalFrame);
  }

  /** Runs one command, found from `namespace`. It adds nothing to an error's trace. */
  invoke(words: readonly Value[], namespace = this.top.namespace): Outcome {
    if (words.length === 0) return "";
    const command = this.commands.find(asString(words[0]), namespace) ?? this.commands.missing;
    return this.callCommand(command, afterFirst(words), words[0]);
  }

  invokeGlobal(words: readonly Value[]): Outcome {
    return this.evaluateGlobal(new TclList(words));
  }

  callCommand(command: Command, args: Value[], name: Value): Outcome {
    const { stepper } = this;
    return stepper === undefined ? command.call(this, args, name) : stepper(command, args, name);
  }

  run(task: Task): Outcome {
    return drive(this, task, "");
  }

  /** Passes the value of `outcome` to `next`, now or once there is one. Jumps and errors skip it. */
  andThen(outcome: Outcome, next: (value: Value) => Outcome): Outcome {
    if (outcome !== SUSPENDED) return outcome instanceof Interruption ? outcome : next(outcome);
    return this.park((result, error) => {
      if (error) return new Failure(error);
      return result instanceof Jump ? result : next(result);
    });
  }

  /** Runs `work` for a caller that cannot be suspended. In it, waiting and yielding are errors. */
  now(work: () => Outcome): Completion {
    this.scheduler.barriers++;
    try {
      return orThrow(new Fiber(this, work).run("")) as Completion;
    } finally {
      this.scheduler.barriers--;
    }
  }

  /** Runs `work`, which uses another interpreter, as a step of this one's current script. */
  enter(other: Interpreter, work: () => Outcome): Outcome {
    return new Fiber(other, work).runWithin(this);
  }

  /** Runs `work` for the application, to its end. It can wait only through a `blocker`. */
  runSync(work: () => Outcome, blocker?: Blocker): Value {
    const { scheduler, events } = this;
    const { synchronous, blocker: outerBlocker } = scheduler;
    scheduler.synchronous = true;
    scheduler.blocker = blocker;
    events.countScript(1);
    try {
      return finalValue(
        this,
        this.guarded(() => this.now(work)),
      );
    } finally {
      scheduler.synchronous = synchronous;
      scheduler.blocker = outerBlocker;
      events.countScript(-1);
    }
  }

  /** Runs `work` for the application on a fiber of its own, which may wait. */
  async start(work: () => Outcome): Promise<Value> {
    const { scheduler, events } = this;
    let holding: Holding | undefined;
    events.countScript(1);
    try {
      // Called from within a script, it must not inherit that script's frames or barriers.
      if (scheduler.fiber) await undefined;
      const fiber = new Fiber(this, work, this.globalFrame);
      holding = { owned: fiber, shared: [] };
      this.memory?.holdings.add(holding);
      let result: Completion = "";
      let error: TclError | undefined;
      for (;;) {
        // The first look at the clock is slow in Node, and the command may never need one.
        scheduler.sliceEnd = this.timeSlice === Infinity ? Infinity : now() + this.timeSlice;
        const outcome: Outcome = orThrow(this.guarded(() => fiber.run(result, error)));
        if (outcome !== SUSPENDED) return finalValue(this, outcome as Completion);
        error = undefined;
        try {
          result = await scheduler.request;
        } catch (thrown) {
          error = toTclError(thrown);
        }
      }
    } finally {
      if (holding) this.memory?.holdings.delete(holding);
      events.countScript(-1);
    }
  }

  // Suspension

  get canWait(): boolean {
    return this.scheduler.barriers === 0 && this.scheduler.fiber !== undefined;
  }

  /** Suspends the script until a promise settles. A rejection becomes a Tcl error. */
  wait(promise: PromiseLike<Completion>, onInterrupt?: () => void): Outcome {
    if (!this.canWait) {
      promise.then(undefined, () => {});
      throw this.cannotWait();
    }
    return this.suspend(
      new Promise<Completion>((resolve, reject) => {
        const interrupt = (error: TclError): void => {
          this.waits.delete(interrupt);
          onInterrupt?.();
          reject(error);
        };
        this.waits.add(interrupt);
        this.scheduler.interrupt = interrupt;
        // It must be gone before the script resumes, or an interruption would be lost on it.
        const forget = (): boolean => this.waits.delete(interrupt);
        promise.then(forget, forget);
        promise.then(resolve, reject);
      }),
    );
  }

  /** Ends every wait of this interpreter's scripts with an error. */
  interruptWaits(error: () => TclError): void {
    for (const interrupt of this.waits) interrupt(error());
  }

  get isWaiting(): boolean {
    return this.waits.size > 0;
  }

  /** Pauses the script. Where it cannot be suspended, a host that is able to may block instead. */
  sleep(milliseconds: number): Outcome {
    if (milliseconds <= 0) return "";
    if (this.canWait) {
      const end = now() + milliseconds;
      let timer: unknown;
      const elapsed = new Promise<Value>((resolve) => {
        timer = startTimer(() => resolve(""), Math.min(Math.ceil(milliseconds), 2 ** 31 - 1));
      });
      const waited = this.wait(elapsed, () => clearTimer(timer));
      return this.andThen(waited, () => this.sleep(end - now()));
    }
    if (this.scheduler.blocker) {
      const end = now() + milliseconds;
      for (let left = milliseconds; left > 0; left = end - now()) this.block("sleep", left);
      return "";
    }
    if (this.scheduler.synchronous || !this.host.block || milliseconds === Infinity) {
      throw this.cannotWait();
    }
    this.host.block(milliseconds);
    return "";
  }

  /** In a blocking call, stops the thread for at most so long. Elsewhere it does nothing. */
  block(kind: keyof Blocker, milliseconds: number): void {
    const { scheduler } = this;
    if (!scheduler.blocker) return;
    // No timer can end the wait when a time limit passes.
    const watched = this.watchdogs.size > 0 || this.events.root.limited;
    scheduler.blocker[kind](
      Math.max(0, watched ? Math.min(milliseconds, LIMIT_WATCH) : milliseconds),
    );
    scheduler.sliceEnd = now() + this.timeSlice;
    this.checkLimits();
  }

  suspend(request: Request): Outcome {
    this.scheduler.request = request;
    return SUSPENDED;
  }

  /** For a caller that got `SUSPENDED`: saves the rest of its work. Return the result. */
  park(continuation: Continuation): Outcome {
    return this.scheduler.park(new Parked(continuation, this.top));
  }

  // Limits

  /** How many steps have run. A step is about one command. */
  get steps(): number {
    return this.stepsBefore + this.fuelGiven - this.fuel;
  }

  /** Makes the running script {@link poll} at its next step. */
  pollSoon(): void {
    this.refuel(-1);
  }

  /** Counts a step of a loop that may not run any command. */
  step(alwaysPoll = false): Outcome {
    return --this.fuel < 0 || alwaysPoll ? this.poll() : "";
  }

  /** Counts work done inside a command that cannot be suspended, so that limits can stop it. */
  spend(steps: number): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.checkLimits();
  }

  /** Checks the limits, and lets JavaScript's event loop have a turn if one is due. */
  poll(): Outcome {
    this.checkLimits();
    const { blocker, sliceEnd } = this.scheduler;
    if (blocker && (sliceEnd === Infinity || now() >= sliceEnd)) this.block("wait", 0);
    if (this.timeSlice === Infinity || !this.canWait || now() < this.scheduler.sliceEnd) return "";
    return this.wait(breathe());
  }

  /** What to do before entering a frame when `depthAlarm` or `fuel` says so. */
  makeRoom(): Outcome {
    if (this.top.depth >= this.recursionLimit) throw tooDeep();
    return this.fuel < 0 ? this.poll() : this.suspend("unwind");
  }

  /** Fails unless a value of this many characters or elements is allowed. */
  checkSize(size: number): void {
    if (size > this.maxValueSize) throw this.sizeExceeded();
  }

  /** Fails unless there is room for this many more bytes. */
  allocate(bytes: number): void {
    this.memory?.allocate(bytes);
  }

  /** Replaced by whoever sets `maxValueSize`. */
  sizeExceeded: () => TclError = () =>
    tclError("value size limit exceeded", "TCL", "LIMIT", "SIZE");

  private guarded<Result>(work: () => Result): Result {
    // The root pays, because the limits of a child may run scripts in the midst of any operation.
    if (this.parent) return this.parent.guarded(work);
    return withBudget(this.limited ? this : undefined, work);
  }

  private checkLimits(): void {
    // Limit handlers run scripts, which need fuel; a broken limit leaves the tank empty.
    this.refuel(FUEL);
    let allowance = FUEL;
    try {
      if (this.scheduler.watchdog) allowance = Math.min(allowance, this.scheduler.watchdog());
      for (const watchdog of this.watchdogs) allowance = Math.min(allowance, watchdog());
    } catch (thrown) {
      this.pollSoon();
      throw thrown;
    }
    this.refuel(Math.max(0, allowance));
  }

  private refuel(fuel: number): void {
    this.stepsBefore = this.steps;
    this.fuel = this.fuelGiven = fuel;
  }

  private cannotWait(): TclError {
    if (this.scheduler.blocker)
      return new TclError("a blocking call cannot wait for a promise", "TCLTS WAIT");
    const message = this.scheduler.synchronous
      ? "the script has to wait, which eval cannot do: use evalAsync"
      : "cannot wait here: the calling command cannot be suspended";
    return new TclError(message, "TCLTS WAIT");
  }
}
