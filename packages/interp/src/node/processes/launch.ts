import type { Channel } from "../../channels/channel.ts";
import type { Direction } from "../../channels/driver.ts";
import { openDriver } from "../../channels/drivers/file.ts";
import { StreamDriver } from "../../channels/drivers/stream.ts";
import { ChannelTable } from "../../channels/table.ts";
import { encodingsOf } from "../../encodings/catalog.ts";
import type { HostStream } from "../../host/host.ts";
import { posixCode, posixError } from "../../host/posix-error.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import type { Pipeline, RunningPipeline } from "./pipeline.ts";
import { execError, type PipelinePlan, type Redirection } from "./redirection.ts";
import { processes } from "./spawn.ts";

/** Which streams the script wants for itself, unless they are redirected. */
export interface Wanted {
  input?: boolean;
  output?: boolean;
  errors?: boolean;
}

/** Copies in the background, between a process and what it cannot reach by a descriptor. */
async function pump(from: StreamDriver, to: HostStream): Promise<void> {
  const news = (stream: HostStream) => new Promise<void>((resolve) => stream.onceReady?.(resolve));
  try {
    for (let bytes = from.take(); bytes?.length !== 0; bytes = from.take()) {
      if (bytes) to.write?.(bytes);
      else await news(from.source);
      while (to.backlog) await news(to);
    }
  } catch {
    // One side has gone, which the other learns when its stream is closed.
  }
}

/** Connects a pipeline to its files and channels, and starts it. */
export class Launch {
  /** The copies of output that are still under way. */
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
      const merged = plan.errors === "output" || (ends.errors && ends.errors === ends.output);
      const encodings = encodingsOf(interp);
      const given =
        text === undefined ? undefined : encodings.get(encodings.system.name).encode(text);
      this.pipeline = {
        commands: plan.commands,
        input:
          given ??
          ends.input?.descriptor("read") ??
          (ends.input || wanted.input ? "pipe" : NO_BYTES),
        output: ends.output?.descriptor("write") ?? "pipe",
        errors: merged
          ? "output"
          : ends.errors
            ? (ends.errors.descriptor("write") ?? "pipe")
            : "capture",
        directory: host.files?.cwd(),
        env: host.env ?? {},
      };
      return use(this.pipeline);
    } catch (thrown) {
      const code = posixCode(thrown);
      throw posixError(`couldn't execute "${(thrown as { path?: string }).path}"`, code);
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
        side === "input" ? pump(driver, stream) : pump(new StreamDriver(stream), driver.sink);
      const done = copy.then(() => {
        stream.close?.();
        driver.release();
      });
      if (side !== "input") this.pumps.push(done);
    }
    return running;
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
