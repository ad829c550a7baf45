import type { ChildProcess } from "node:child_process";
import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  unlinkSync,
  writeSync,
} from "node:fs";
import type { Writable } from "node:stream";
import { FileSystemError } from "../../host/file-system.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import { builtin } from "../builtin.ts";
import { NodeStream } from "../stream.ts";
import type { HostProcesses, Pipeline, PipelineEnd, RunningPipeline } from "./pipeline.ts";

type Exit = PipelineEnd["exits"][number];
type Place = number | "pipe" | Writable;

/** A file without a name, which lasts while some process has it open. */
function scratchFile(content: Uint8Array = NO_BYTES): number {
  const path = `${builtin("os").tmpdir()}/tclts-${Math.random().toString(36).slice(2)}`;
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  for (let at = 0; at < content.length; ) {
    at += writeSync(descriptor, content, at, content.length - at, at);
  }
  return descriptor;
}

/** Gives all of a scratch file, and closes it. */
function drain(descriptor: number | undefined): Uint8Array {
  if (descriptor === undefined) return NO_BYTES;
  const bytes = new Uint8Array(fstatSync(descriptor).size);
  readSync(descriptor, bytes, 0, bytes.length, 0);
  closeSync(descriptor);
  return bytes;
}

/** Node says only later why a program did not start. */
function startFailure(program: string, directory = "."): Error {
  const path = program.startsWith("/") ? program : `${directory}/${program}`;
  const code = program.includes("/") && existsSync(path) ? "EACCES" : "ENOENT";
  return Object.assign(new FileSystemError(code), { path: program });
}

/** The program and its arguments, each of which the operating system ends at a null character. */
function invocation(words: readonly string[]): [string, string[]] {
  const [program, ...args] = words.map((word) => word.split("\0", 1)[0]);
  if (program === "") throw startFailure(program);
  return [program, args];
}

function start(pipeline: Pipeline): RunningPipeline {
  const { commands, input, directory: cwd, env } = pipeline;
  const relays: ChildProcess[] = [];
  const children: ChildProcess[] = [];
  const launch = (words: readonly string[], stdio: Place[]): ChildProcess => {
    const child = builtin("child_process").spawn(...invocation(words), { stdio, cwd, env });
    child.on("error", () => {});
    if (child.pid === undefined) throw startFailure(words[0], cwd);
    return child;
  };
  // Node makes pipes only for a new process, so one with several writers needs a process to relay it.
  const relay = (): ChildProcess => {
    const copy = [process.execPath, "-e", "process.stdin.pipe(process.stdout)"];
    relays.unshift(launch(existsSync("/bin/cat") ? ["/bin/cat"] : copy, ["pipe", "pipe", 2]));
    return relays[0];
  };
  const source = input instanceof Uint8Array ? scratchFile(input) : input;
  const captured = pipeline.errors === "capture" ? scratchFile() : undefined;
  let outputRelay: ChildProcess | undefined;
  let errorRelay: ChildProcess | undefined;
  try {
    if (pipeline.output === "pipe" && pipeline.errors === "output") outputRelay = relay();
    if (pipeline.errors === "pipe") errorRelay = relay();
    let output: Place = outputRelay?.stdin ?? pipeline.output;
    const errors =
      typeof pipeline.errors === "number"
        ? pipeline.errors
        : (captured ?? errorRelay?.stdin ?? output);
    // The last goes first, since each needs the input of the one after it.
    for (const command of commands.toReversed()) {
      const from = command === commands[0] ? source : "pipe";
      children.unshift(
        launch(command.words, [from, output, command.mergeErrors ? output : errors]),
      );
      output = children[0].stdin as Writable;
    }
  } catch (thrown) {
    drain(captured);
    for (const child of [...children, ...relays]) {
      child.stdin?.destroy();
      child.stdout?.destroy();
    }
    throw thrown;
  } finally {
    if (input instanceof Uint8Array) closeSync(source as number);
  }
  for (const child of [...children.slice(1), ...relays]) child.stdin?.destroy();
  const { stdin } = children[0];
  const { stdout } = outputRelay ?? children[children.length - 1];
  return {
    pids: children.map((child) => child.pid ?? 0),
    input: stdin ? new NodeStream(stdin, false) : undefined,
    output: stdout ? new NodeStream(stdout, true) : undefined,
    errors: errorRelay?.stdout ? new NodeStream(errorRelay.stdout, true) : undefined,
    ended: Promise.all(children.map(exitOf)).then((exits) => ({ exits, errors: drain(captured) })),
    detach() {
      for (const child of [...children, ...relays]) child.unref();
    },
  };
}

function exitOf(child: ChildProcess): Promise<Exit> {
  return new Promise((resolve) => {
    child.on("exit", (code, signal) =>
      resolve({ pid: child.pid ?? 0, status: signal ?? code ?? 0 }),
    );
  });
}

/** Runs the commands one after the other, with files between them. */
function run(pipeline: Pipeline): PipelineEnd & { output: Uint8Array } {
  const { commands, input, directory: cwd, env } = pipeline;
  const output = pipeline.output === "pipe" ? scratchFile() : undefined;
  const captured = pipeline.errors === "capture" ? scratchFile() : undefined;
  const last = output ?? pipeline.output;
  const errors = typeof pipeline.errors === "number" ? pipeline.errors : (captured ?? last);
  const exits: Exit[] = [];
  let from = input === "pipe" ? NO_BYTES : input;
  try {
    for (const command of commands) {
      const words = invocation(command.words);
      const source = typeof from === "number" ? from : scratchFile(from);
      const between = command === commands.at(-1) ? undefined : scratchFile();
      const to = between ?? last;
      const stdio = [source, to, command.mergeErrors ? to : errors];
      const result = builtin("child_process").spawnSync(...words, { stdio, cwd, env });
      if (source !== from) closeSync(source);
      from = drain(between);
      if (result.error) throw startFailure(words[0], cwd);
      exits.push({ pid: result.pid, status: result.signal ?? result.status ?? 0 });
    }
  } catch (thrown) {
    drain(output);
    drain(captured);
    throw thrown;
  }
  return { exits, output: drain(output), errors: drain(captured) };
}

export const processes: HostProcesses = { start, run };
