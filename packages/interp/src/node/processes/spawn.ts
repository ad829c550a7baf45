import { closeSync, existsSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import type { HostStream } from "../../host/host.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import { builtin } from "../builtin.ts";
import { PipeReader } from "../pipe-reader.ts";
import { NodeStream } from "../stream.ts";
import { type Child, type Place, runChild, startChild } from "./child.ts";
import type { Exit, HostProcesses, Pipeline, PipelineEnd, RunningPipeline } from "./pipeline.ts";
import { truePipe } from "./pipes.ts";
import { drain, scratchFile } from "./scratch.ts";

type End = number | Readable | Writable;

/** The pipes of a pipeline that is starting. Ends that are not taken are closed once it has. */
class Plumbing {
  readonly relays: Child[] = [];
  private readonly ends = new Set<End>();

  constructor(private readonly pipeline: Pipeline) {}

  hold<Held extends End | null>(end: Held): Held {
    if (end !== null) this.ends.add(end);
    return end;
  }

  /** Gives nothing if Node has to make the pipe along with a process, which serves one writer only. */
  pipe(shared: boolean): { read: End; write: End } | undefined {
    const pipe = truePipe() ?? (shared ? this.relay() : undefined);
    return pipe && { read: this.hold(pipe.read), write: this.hold(pipe.write) };
  }

  reader(end: End | null | undefined): HostStream | undefined {
    if (!end || !this.ends.delete(end)) return undefined;
    return typeof end === "number" ? new PipeReader(end) : new NodeStream(end, true);
  }

  writer(end: End | null | undefined): HostStream | undefined {
    if (!end || !this.ends.delete(end)) return undefined;
    const { Socket } = builtin("net");
    return new NodeStream(
      typeof end === "number" ? new Socket({ fd: end, readable: false }) : end,
      false,
    );
  }

  close(): void {
    for (const end of this.ends) {
      if (typeof end === "number") closeSync(end);
      else end.destroy();
    }
  }

  private relay(): { read: End; write: End } {
    const copy = [process.execPath, "-e", "process.stdin.pipe(process.stdout)"];
    const child = startChild(
      existsSync("/bin/cat") ? ["/bin/cat"] : copy,
      ["pipe", "pipe", 2],
      this.pipeline,
    );
    this.relays.push(child);
    return { read: child.process.stdout as Readable, write: child.process.stdin as Writable };
  }
}

function start(pipeline: Pipeline): RunningPipeline {
  const { commands, input, output, errors } = pipeline;
  const plumbing = new Plumbing(pipeline);
  const children: Child[] = [];
  const detach = (): void => {
    for (const child of [...children, ...plumbing.relays]) child.process.unref();
  };
  let captured: number | undefined;
  try {
    const source = input instanceof Uint8Array ? plumbing.hold(scratchFile("input", input)) : input;
    const inputPipe = source === "pipe" ? plumbing.pipe(false) : undefined;
    const outputPipe = output === "pipe" ? plumbing.pipe(errors === "output") : undefined;
    const errorPipe = errors === "pipe" ? plumbing.pipe(true) : undefined;
    if (errors === "capture") captured = scratchFile("error");
    const sink = outputPipe?.write ?? output;
    const errorSink = typeof errors === "number" ? errors : (captured ?? errorPipe?.write ?? sink);
    let from: Place | null = inputPipe?.read ?? source;
    for (const command of commands) {
      const isLast = command === commands.at(-1);
      const pipe = isLast ? outputPipe : plumbing.pipe(command.mergeErrors);
      const to = isLast ? sink : (pipe?.write ?? "pipe");
      const child = startChild(
        command.words,
        [from as Place, to, command.mergeErrors ? to : errorSink],
        pipeline,
      );
      children.push(child);
      plumbing.hold(child.process.stdin);
      from = pipe?.read ?? plumbing.hold(child.process.stdout);
    }
    return {
      pids: children.map((child) => child.process.pid ?? 0),
      input: plumbing.writer(inputPipe?.write ?? children[0].process.stdin),
      unread: pipeline.keepsUnread ? plumbing.reader(inputPipe?.read) : undefined,
      output: plumbing.reader(from as End | null),
      errors: plumbing.reader(errorPipe?.read),
      ended: Promise.all(children.map((child) => child.exit)).then((exits) => ({
        exits,
        errors: drain(captured),
      })),
      detach,
    };
  } catch (thrown) {
    drain(captured);
    detach();
    throw thrown;
  } finally {
    plumbing.close();
  }
}

/** Runs the commands one after the other, with files between them. */
function run(pipeline: Pipeline): PipelineEnd & { output: Uint8Array } {
  const { commands, input } = pipeline;
  const files = new Set<number>();
  const scratch = (...args: Parameters<typeof scratchFile>): number => {
    const file = scratchFile(...args);
    files.add(file);
    return file;
  };
  const take = (file: number | undefined) => (files.delete(file ?? -1) ? drain(file) : NO_BYTES);
  try {
    const last = pipeline.output === "pipe" ? scratch("output") : pipeline.output;
    const captured = pipeline.errors === "capture" ? scratch("error") : undefined;
    const errors = typeof pipeline.errors === "number" ? pipeline.errors : (captured ?? last);
    const exits: Exit[] = [];
    let from = input === "pipe" ? NO_BYTES : input;
    for (const command of commands) {
      const source = typeof from === "number" ? from : scratch("input", from);
      const to = command === commands.at(-1) ? last : scratch("output");
      exits.push(
        runChild(command.words, [source, to, command.mergeErrors ? to : errors], pipeline),
      );
      if (to !== last) from = take(to);
    }
    return { exits, output: take(last), errors: take(captured) };
  } finally {
    for (const file of files) closeSync(file);
  }
}

export const processes: HostProcesses = { start, run };
