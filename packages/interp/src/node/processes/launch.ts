import type { Channel } from "../../channels/channel.ts";
import { awaited, type Direction } from "../../channels/driver.ts";
import { openDriver } from "../../channels/drivers/file.ts";
import { StreamDriver } from "../../channels/drivers/stream.ts";
import { ChannelTable } from "../../channels/table.ts";
import type { ProcessWorkings } from "../../commands/channels/outside.ts";
import { encodingsOf } from "../../encodings/catalog.ts";
import { systemTextOf } from "../../encodings/system-text.ts";
import { posixCode, posixError } from "../../host/posix-error.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import { inheritedDescriptors } from "../descriptors.ts";
import { ShellFiles } from "../shell-files.ts";
import { StartFailure } from "./invocation.ts";
import type { Pipeline, RunningPipeline } from "./pipeline.ts";
import { hasTruePipes, preparePipes } from "./pipes.ts";
import { feed, pump } from "./pump.ts";
import { execError, type PipelinePlan, type Redirection } from "./redirection.ts";
import { processes } from "./spawn.ts";

/** How much of a program's name an error message shows. */
const LONGEST_NAME = 150;

/** Which streams the script wants for itself, unless they are redirected. */
export interface Wanted {
  input?: boolean;
  output?: boolean;
  errors?: boolean;
  /** Whether the script stands still until the pipeline has ended. */
  waits?: boolean;
}

/** The permission to run programs, as the Node host gives it. */
export interface NodeProcessAccess extends ProcessWorkings {
  /** Whether children get the descriptors that the process was started with. */
  readonly passesDescriptors?: boolean;
}

/** Connects a pipeline to its files and channels, and starts it. */
export class Launch {
  /** The copies that are still under way. */
  readonly pumps: Promise<void>[] = [];
  private readonly drivers: StreamDriver[] = [];
  private readonly ends: { input?: StreamDriver; output?: StreamDriver; errors?: StreamDriver } =
    {};
  private pipeline!: Pipeline;

  constructor(
    private readonly interp: Interpreter,
    private readonly plan: PipelinePlan,
    private readonly wanted: Wanted,
  ) {}

  /** Opens the redirections, hands the pipeline to `use`, and lets go of them again. */
  *connect<Result>(use: (pipeline: Pipeline) => Result): Task<Result> {
    const { interp, plan, wanted, ends } = this;
    const { host } = interp;
    const preparing = interp.canWait && preparePipes(plan.commands.length + 1);
    if (preparing) yield* awaited(interp, preparing);
    try {
      const text = plan.input?.kind === "text" ? plan.input.name : undefined;
      if (plan.input && text === undefined) ends.input = yield* this.open(plan.input, "read");
      for (const redirection of plan.all) {
        const driver = yield* this.open(redirection, "write");
        if (redirection === plan.output) ends.output = driver;
        if (redirection === plan.errors) ends.errors = driver;
      }
      if (!plan.input && !wanted.input) ends.input = yield* this.inherit("stdin", "read");
      if (!plan.output && !wanted.output) ends.output = yield* this.inherit("stdout", "write");
      if (!plan.errors && !wanted.errors) ends.errors = yield* this.inherit("stderr", "write");
      interp.state(ChannelTable).batch.release();
      // In tclsh, `2>@ stdout` names the child's standard output, wherever that leads.
      const toOwnOutput = ends.errors?.sink.descriptor === 1;
      const merged =
        plan.errors === "output" || toOwnOutput || (ends.errors && ends.errors === ends.output);
      const encodings = encodingsOf(interp);
      const given =
        text === undefined ? undefined : encodings.get(encodings.system.name).encode(text);
      const system = systemTextOf(interp);
      this.pipeline = {
        commands: plan.commands.map((command) => ({
          mergeErrors: command.mergeErrors || toOwnOutput,
          words: command.words.map((word) => system.encode(word)),
        })),
        input: given ?? this.inputDescriptor() ?? (ends.input || wanted.input ? "pipe" : NO_BYTES),
        keepsUnread: ends.input !== undefined,
        output: ends.output?.descriptor("write") ?? "pipe",
        errors: merged
          ? "output"
          : ends.errors
            ? (ends.errors.descriptor("write") ?? "pipe")
            : "capture",
        descriptors: (host.processes as NodeProcessAccess).passesDescriptors
          ? inheritedDescriptors()
          : [],
        directory: host.files instanceof ShellFiles ? host.files.base() : host.files?.cwd(),
        env: this.environment(),
      };
      return use(this.pipeline);
    } catch (thrown) {
      const { program, code, later } =
        thrown instanceof StartFailure
          ? thrown
          : new StartFailure(plan.commands[0].words[0], posixCode(thrown));
      const reason = later && interp.canWait ? yield* awaited(interp, later) : code;
      throw posixError(
        `couldn't execute "${systemTextOf(interp).decode(program).slice(0, LONGEST_NAME)}"`,
        reason,
      );
    } finally {
      for (const driver of this.drivers) driver.release();
    }
  }

  /** Whether the pipeline can run with no help from JavaScript's event loop. */
  get isSelfContained(): boolean {
    const { pipeline, ends } = this;
    return (
      pipeline.input !== "pipe" &&
      pipeline.errors !== "pipe" &&
      !(ends.output && pipeline.output === "pipe")
    );
  }

  /** To be called from `use`. */
  start(): RunningPipeline {
    const running = processes.start(this.pipeline);
    const unwanted = new StreamDriver({});
    for (const side of ["input", "output", "errors"] as const) {
      const stream = running[side];
      const driver = this.ends[side] ?? (this.wanted[side] ? undefined : unwanted);
      if (!stream || !driver) continue;
      driver.retain();
      const copy =
        side === "input" ? feed(driver, running) : pump(new StreamDriver(stream), driver.sink);
      const done = copy.then(() => {
        stream.close?.();
        driver.release();
      });
      this.pumps.push(done);
    }
    return running;
  }

  /** The descriptor of the input, unless the child would miss bytes that were fetched from it. */
  private inputDescriptor(): number | undefined {
    const { input } = this.ends;
    const holdsBytes = input?.standBack();
    // A child that only inherits input may not want it, so it is copied only if the rest comes back in time.
    const mayCopy =
      this.interp.canWait && (this.plan.input || (this.wanted.waits && hasTruePipes()));
    return holdsBytes && mayCopy && !input?.source.terminal ? undefined : input?.descriptor("read");
  }

  private environment(): Record<string, string> {
    const system = systemTextOf(this.interp);
    const env: Record<string, string> = Object.create(null);
    for (const [name, value] of Object.entries(this.interp.host.env ?? {})) {
      if (value !== undefined) env[name] = system.exactVariable(name, value).split("\0", 1)[0];
    }
    return env;
  }

  private *open({ kind, name }: Redirection, direction: Direction): Task<StreamDriver> {
    const { interp } = this;
    if (kind !== "channel") {
      const append = kind === "append";
      const options =
        direction === "read"
          ? { read: true }
          : { write: true, create: true, append, truncate: !append };
      this.drivers.unshift(openDriver(interp, name, options, `${direction} file`));
      return this.drivers[0];
    }
    const channel = interp.state(ChannelTable).get(name);
    const driver = yield* this.share(channel, direction);
    if (driver) return driver;
    const use = direction === "read" ? "reading" : "writing";
    throw execError(`channel "${channel.name}" wasn't opened for ${use}`, "BADCHAN");
  }

  private *inherit(name: string, direction: Direction): Task<StreamDriver | undefined> {
    const channel = this.interp.state(ChannelTable).anywhere(name);
    return channel && (yield* this.share(channel, direction));
  }

  private *share(channel: Channel, direction: Direction): Task<StreamDriver | undefined> {
    const { base } = channel;
    if (!(base instanceof StreamDriver) || !channel.directions.includes(direction))
      return undefined;
    if (direction === "write") yield* channel.attempt("flushing", channel.flush(this.interp));
    return base;
  }
}
