import type { TclError, Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { StreamDriver } from "../channels/drivers/stream.ts";
import { type ChannelLayer, StreamLayer } from "../channels/drivers/stream-layer.ts";
import { ChannelTable } from "../channels/table.ts";
import { waitForVariable } from "../commands/events.ts";
import { ExitJobs } from "../commands/exit.ts";
import { filesOf } from "../files/resolve.ts";
import { WriteWatchers } from "../files/write-watchers.ts";
import type { FileSystem } from "../host/file-system.ts";
import type { Host, HostStream } from "../host/host.ts";
import { LIBRARY_ROOT } from "../host/library-file-system.ts";
import { MemoryFileSystem } from "../host/memory-file-system.ts";
import { offerToDescendants } from "../packages/inherited.ts";
import { Packages } from "../packages/registry.ts";
import { BackgroundErrors, reportBackgroundError } from "../runtime/background-error.ts";
import type { CommandSpec } from "../runtime/command.ts";
import { caught } from "../runtime/completion.ts";
import type { Job, Scheduled } from "../runtime/event-loop.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import {
  type Completion,
  type Jump,
  type Outcome,
  orThrow,
  type Task,
} from "../runtime/outcome.ts";
import { sizeOf } from "../runtime/rope.ts";
import { runStoppable } from "../runtime/stoppable.ts";
import type { ScriptLabel } from "../runtime/unwinding.ts";
import { Reference } from "../runtime/variables/access.ts";
import { addTrace, removeTrace, type VariableTrace } from "../runtime/variables/traces.ts";
import { unsetVariable } from "../runtime/variables/unset.ts";
import { ObjectKit } from "./object-kit.ts";

/** A command that an extension has defined. */
export interface CommandHandle {
  /** Deletes the command, whatever it has been renamed to. */
  delete(): void;
}

export interface ServeOptions {
  /** Whether to wait for an event or a timer if nothing is ready. */
  wait?: boolean;
  /** Whether to run only an idle job. None is waited for. */
  idleOnly?: boolean;
}

/** Guesses at what an extension's command may keep: of its own, and for each unit of an argument. */
const CALL_BYTES = 1024;
const ARGUMENT_BYTES = 16;

function noted({ memory }: Interpreter, args: Value[]): Value[] {
  // Extensions call each other's commands in loops that take no steps of their own.
  budget.spend(1);
  memory?.note(
    args.reduce<number>((bytes, arg) => bytes + sizeOf(arg) * ARGUMENT_BYTES, CALL_BYTES),
  );
  return args;
}

/**
 * An interpreter as an extension sees it. Unlike `Interp`, it lets commands run scripts that wait:
 * a method that gives an {@link Outcome} must have it returned, or yielded in a `task`.
 *
 * Variables are global ones unless a method says otherwise, and may be qualified names or array elements.
 */
export class Engine {
  /** @internal */
  readonly interpreter: Interpreter;

  /** @internal */
  constructor(interpreter: Interpreter) {
    this.interpreter = interpreter;
  }

  /** What the interpreter can reach outside itself. For files, use {@link files}. */
  get host(): Host {
    return this.interpreter.host;
  }

  /** The files that scripts see, by the names that they use. A safe interpreter has none, and no room. */
  get files(): FileSystem {
    const { interpreter } = this;
    return interpreter.safe ? new MemoryFileSystem({}, { capacity: 0 }) : filesOf(interpreter);
  }

  /** Defines a command, whose handler gets `context` as its first argument. */
  define<Context>(
    name: string,
    spec: CommandSpec<Context>,
    context: Context,
    onDelete?: () => void,
  ): CommandHandle {
    const { interpreter } = this;
    const { arity, usage, rows, procedure, run, task } = spec;
    const command = interpreter.define(
      name,
      run
        ? {
            arity,
            usage,
            rows,
            procedure,
            run: (_, args, word) => run(context, noted(interpreter, args), word),
          }
        : {
            arity,
            usage,
            rows,
            procedure,
            task: (_, args, word) => task(context, noted(interpreter, args), word),
          },
    );
    if (onDelete) command.onDelete(onDelete);
    return { delete: () => interpreter.commands.delete(command) };
  }

  /**
   * Offers a package, which `install` sets up when a script first requires it. The package is
   * provided once `install` has succeeded, and wins over any of that name on the search path.
   */
  offerPackage(name: string, version: string, install: () => Outcome): void {
    this.interpreter.state(Packages).offer(name, version, install);
  }

  /** Offers a package to each interpreter below this one that is not safe, now and in future. */
  offerToChildren(name: string, version: string, install: (child: Engine) => Outcome): void {
    offerToDescendants(this.interpreter, (interpreter) => {
      const child = interpreter.state(Engine);
      child.offerPackage(name, version, () => install(child));
    });
  }

  /**
   * Adds a read-only folder beside `info library`, on any host, and gives its path.
   *
   * @param files - Contents by relative path. A function is called when its file is first used.
   */
  addLibraryFolder(
    name: string,
    files: Readonly<Record<string, string | (() => string | Uint8Array)>>,
  ): string {
    const folder = `${LIBRARY_ROOT}/${name}`;
    filesOf(this.interpreter).add(folder, files);
    return folder;
  }

  /** What it takes to give the interpreter an object system. */
  get objectKit(): ObjectKit {
    return this.interpreter.state(ObjectKit);
  }

  /** Makes a channel of a stream, and gives its name. It reads and writes if the stream does. */
  openChannel(stream: HostStream): string {
    const table = this.interpreter.state(ChannelTable);
    const directions = (["read", "write"] as const).filter((direction) => stream[direction]);
    return table.create(new StreamDriver(stream), directions, table.freshName("stream")).name;
  }

  /**
   * Puts a layer on a socket or a two-way pipeline, until the channel is closed or `chan pop` takes
   * it off. Either calls the layer's `close`, which must close `below` when it has no more to write.
   */
  layerChannel(name: string, wrap: (below: HostStream) => ChannelLayer): Task<void> {
    const { interpreter } = this;
    return new StreamLayer(interpreter.state(ChannelTable).get(name)).attach(interpreter, wrap);
  }

  hasCommand(name: string): boolean {
    return this.interpreter.commands.find(name) !== undefined;
  }

  /**
   * The arguments of a command as its table gives them, as in `usageOf("string", "length")`. Gives
   * nothing for a procedure, or for a subcommand that no table lists.
   */
  usageOf(name: string, ...subcommands: string[]): string | undefined {
    const command = this.interpreter.commands.find(name)?.origin;
    if (command?.ensemble) {
      const [first, ...rest] = subcommands;
      if (first === undefined) return "subcommand ?arg ...?";
      const route = command.ensemble.route(first);
      return route && this.usageOf(`${route.target}`, ...route.inserted.map(String), ...rest);
    }
    let row: Pick<CommandSpec, "arity" | "usage" | "rows"> | undefined = command?.spec;
    for (const word of subcommands)
      row = row?.rows && Object.hasOwn(row.rows, word) ? row.rows[word] : undefined;
    // A command that words its own complaints leaves its usage empty.
    return row?.usage || (row?.arity[1] === 0 ? "" : undefined);
  }

  /** The value of a variable, if it can be read. */
  getVar(name: string): Value | undefined {
    return this.interpreter.tryGetVar(name, this.interpreter.globalFrame);
  }

  /** Sets a variable, and returns the value that its traces left. They cannot wait. */
  setVar(name: string, value: Value): Value {
    return this.reference(name).write(value);
  }

  /** Sets a variable, whose traces may wait. */
  assignVar(name: string, value: Value): Outcome {
    return orThrow(this.reference(name).assign(value));
  }

  unsetVar(name: string): void {
    unsetVariable(this.interpreter, this.interpreter.globalFrame, name, true);
  }

  /** The value of a variable of the running command's caller, if it can be read. */
  getCallerVar(name: string): Value | undefined {
    return this.interpreter.tryGetVar(name);
  }

  /** Sets a variable of the running command's caller, and returns the value that its traces left. */
  setCallerVar(name: string, value: Value): Value {
    return this.interpreter.setVar(name, value);
  }

  /** Traces a variable until it is unset or the returned function is called. */
  traceVar(name: string, trace: VariableTrace): () => void {
    const variable = this.reference(name, "trace").place("trace");
    addTrace(variable, trace);
    return () => removeTrace(variable, trace);
  }

  /** Runs a script with the variables of the running command's caller. */
  evaluate(script: Value, label?: ScriptLabel): Outcome {
    return orThrow(this.interpreter.evaluate(script, label));
  }

  /** Runs a script at global level. `label` names it in error traces. */
  evaluateGlobal(script: Value, label?: ScriptLabel): Outcome {
    return orThrow(this.interpreter.evaluateGlobal(script, label));
  }

  /** Runs one command for the running command's caller. Nothing is substituted. */
  invoke(words: readonly Value[]): Outcome {
    return orThrow(this.interpreter.invoke(words));
  }

  invokeGlobal(words: readonly Value[]): Outcome {
    return orThrow(this.interpreter.invokeGlobal(words));
  }

  run(task: Task): Outcome {
    return orThrow(this.interpreter.run(task));
  }

  /** Runs `work` to its end at once. In it, waiting is an error. */
  now(work: () => Outcome): Completion {
    return this.interpreter.now(work);
  }

  /** Runs `work` at global level as a script of its own, beside any others. It may wait. */
  start(work: () => Outcome): Promise<Value> {
    return this.interpreter.start(work);
  }

  /**
   * Runs `work`, and ends it with an error once `signal` is aborted. The caller can catch that
   * error, and scripts inside `work` cannot. They cannot `yield` out of it either.
   */
  stoppable(signal: AbortSignal, work: () => Outcome): Outcome {
    return orThrow(runStoppable(this.interpreter, signal, work));
  }

  /** A token for each evaluation now under way, innermost first, to key a WeakMap with. */
  *frames(): Generator<object, void> {
    for (let frame: Frame | undefined = this.interpreter.top; frame; frame = frame.caller)
      yield frame;
  }

  /** Whether the running script can be suspended, so that {@link wait} would not fail. */
  get canWait(): boolean {
    return this.interpreter.canWait;
  }

  /** Suspends the script until a promise settles. Events are not served meanwhile. */
  wait(promise: PromiseLike<Value>): Outcome {
    return this.interpreter.wait(promise);
  }

  /** Serves events until `done` says so. Call {@link wake} if that changes outside any event. */
  serveUntil(done: () => boolean): Task<void> {
    return this.interpreter.events.serve(this.interpreter, done);
  }

  /** Runs one event, timer or idle job. The outcome is 1, or 0 if there was none. */
  serveOne({ wait = false, idleOnly = false }: ServeOptions = {}): Outcome {
    return this.run(this.interpreter.events.serveOne(this.interpreter, wait, idleOnly));
  }

  /** Milliseconds until there is something to serve: 0 if there is now, `Infinity` if nothing is planned. */
  timeUntilDue(): number {
    return this.interpreter.events.timeUntilDue();
  }

  /** Serves events until a variable is written, as `vwait` does. */
  waitForVar(name: string): Task {
    return waitForVariable(this.interpreter, name);
  }

  wake(): void {
    this.interpreter.events.wake();
  }

  /** Queues a job for the event loop. */
  post(job: Job): Scheduled {
    return this.interpreter.events.post(this.interpreter, job);
  }

  after(milliseconds: number, job: Job): Scheduled {
    return this.interpreter.events.after(this.interpreter, milliseconds, job);
  }

  whenIdle(job: Job): Scheduled {
    return this.interpreter.events.whenIdle(this.interpreter, job);
  }

  /**
   * Counts memory towards `maxMemory`, until the returned function is called or the interpreter is gone.
   *
   * @param owned - A function that gives the bytes now in use, or an object. That is counted with all
   * that its fields, arrays, maps and sets lead to, but not with what only a closure holds.
   * @param shared - Objects that `owned` leads to, but that are not the script's.
   */
  chargeMemory(owned: object | (() => number), shared: readonly object[] = []): () => void {
    const { memory, onDelete } = this.interpreter;
    if (!memory) return () => {};
    const holding = { owned, shared };
    const release = (): void => {
      memory.holdings.delete(holding);
      onDelete.delete(release);
    };
    memory.holdings.add(holding);
    onDelete.add(release);
    return release;
  }

  /** Calls a function when the interpreter is disposed of. It can run no scripts by then. */
  onDispose(cleanUp: () => void): void {
    this.interpreter.onDelete.add(cleanUp);
  }

  /**
   * Calls a function if the running coroutine is deleted where it yields, which runs no `finally`
   * clause of a task. The returned function withdraws it.
   */
  onAbandon(cleanUp: () => void): () => void {
    const { coroutine } = this.interpreter;
    if (!coroutine) return () => {};
    coroutine.onAbandon ??= new Set();
    coroutine.onAbandon.add(cleanUp);
    return () => coroutine.onAbandon?.delete(cleanUp);
  }

  /** Has `exit` run a job before it ends the script. */
  beforeExit(job: Job): void {
    this.interpreter.state(ExitJobs).jobs.push(job);
  }

  /** Reports the absolute path of each file that a script writes and closes, copies or moves. */
  watchFileWrites(listener: (path: string) => void): void {
    this.interpreter.state(WriteWatchers).listeners.push(listener);
  }

  /** Reports each error, with its file and line, that is on its way to `bgerror`. */
  watchBackgroundErrors(listener: (error: TclError) => void): void {
    this.interpreter.state(BackgroundErrors).listeners.push(listener);
  }

  /** For a `catch` clause: gives the Tcl error, or throws on `exit` and broken limits. */
  caught(thrown: unknown): TclError {
    return caught(this.interpreter, thrown);
  }

  /** Hands an error, or a stray `break` or the like, to `bgerror`. */
  backgroundError(ending: TclError | Jump): void {
    reportBackgroundError(this.interpreter, ending);
  }

  private reference(name: string, verb = "set"): Reference {
    return new Reference(this.interpreter, name, verb, this.interpreter.globalFrame);
  }
}
