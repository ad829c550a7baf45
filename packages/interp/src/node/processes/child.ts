import type { ChildProcess } from "node:child_process";
import { closeSync, readFileSync } from "node:fs";
import type { Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import { optional, posixCode } from "../../host/posix-error.ts";
import { builtin } from "../builtin.ts";
import { checkRoomForChild, hasProcessFiles, tryOpenEnd } from "../descriptors.ts";
import { invocation, obstacle, StartFailure } from "./invocation.ts";
import type { Exit, Pipeline } from "./pipeline.ts";

export type Place = number | "pipe" | Readable | Writable;

export interface Child {
  readonly process: ChildProcess;
  readonly exit: Promise<Exit>;
}

const UNKNOWN_SIGNAL = "unknown signal";
const FIRST_UNNAMED_SIGNAL = 32;
/** Where the exit status is in /proc/PID/stat, counting from the field after the name. */
const STATUS_FIELD = 49;
/** Shell scripts name only the descriptors below this. */
const FIRST_SPARE = 10;

/** Gives `start` the child's whole table of descriptors. */
function withDescriptors<Result>(
  standard: readonly Place[],
  { descriptors }: Pipeline,
  start: (stdio: (Place | "ignore")[]) => Result,
): Result {
  // A child makes its standard streams block, so it must not share a pipe's end with this process.
  const copies = standard.map((place, index) =>
    typeof place === "number" && place > 2
      ? tryOpenEnd(place, index === 0 ? "read" : "write")
      : undefined,
  );
  const stdio: (Place | "ignore")[] = standard.map((place, index) => copies[index] ?? place);
  for (let next = 3; next <= Math.max(...descriptors); next++)
    stdio.push(descriptors.includes(next) ? next : "ignore");
  try {
    return start(stdio);
  } finally {
    for (const copy of copies) if (copy !== undefined) closeSync(copy);
  }
}

/** Runs `start`, and names the program in a failure. */
function starting<Result>(program: string, start: () => Result): Result {
  try {
    return start();
  } catch (thrown) {
    throw thrown instanceof StartFailure ? thrown : new StartFailure(program, posixCode(thrown));
  }
}

function diedOfUnnamedSignal(pid: number): boolean {
  const status = optional(() => readFileSync(`/proc/${pid}/stat`, "latin1")) ?? "";
  const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return (Number(fields[STATUS_FIELD]) & 0x7f) >= FIRST_UNNAMED_SIGNAL;
}

/**
 * Node reports death by a signal that has no name as a success. But the child's end closes its
 * `lifeline`, which Node hears of before it collects the status, and until then Linux shows that.
 */
function exitOf(child: ChildProcess, pid: number, lifeline: Socket | undefined): Promise<Exit> {
  let killed = false;
  lifeline?.unref().on("error", () => {});
  lifeline?.resume().on("end", () => {
    killed = diedOfUnnamedSignal(pid);
  });
  return new Promise((resolve) => {
    child.on("exit", (code, signal) => {
      lifeline?.destroy();
      resolve({ pid, status: signal ?? (code || (killed ? UNKNOWN_SIGNAL : 0)) });
    });
  });
}

export function startChild(
  words: readonly string[],
  standard: readonly Place[],
  pipeline: Pipeline,
): Child {
  const { program, args, cwd, env } = invocation(words, pipeline);
  let lifeline: number | undefined;
  const child = withDescriptors(standard, pipeline, (stdio) => {
    if (hasProcessFiles()) {
      while (stdio.length < FIRST_SPARE) stdio.push("ignore");
      lifeline = stdio.push("pipe") - 1;
    }
    return starting(words[0], () => {
      checkRoomForChild(stdio.filter((place) => place === "pipe").length);
      return builtin("child_process").spawn(program, args, { stdio, cwd, env });
    });
  });
  const failure = new Promise<string>((resolve) =>
    child.on("error", (error: NodeJS.ErrnoException) => resolve(error.code ?? "ENOENT")),
  );
  if (child.pid === undefined)
    throw new StartFailure(words[0], obstacle(words[0], pipeline) ?? "ENOENT", failure);
  const line = lifeline === undefined ? undefined : (child.stdio[lifeline] as Socket);
  return { process: child, exit: exitOf(child, child.pid, line) };
}

/** Blocks the thread until the program has ended. */
export function runChild(
  words: readonly string[],
  standard: readonly Place[],
  pipeline: Pipeline,
): Exit {
  const { program, args, cwd, env } = invocation(words, pipeline);
  return starting(words[0], () => {
    const { error, pid, status, signal } = withDescriptors(standard, pipeline, (stdio) =>
      builtin("child_process").spawnSync(program, args, { stdio, cwd, env }),
    );
    if (error) throw error;
    return { pid, status: status ?? (signal || UNKNOWN_SIGNAL) };
  });
}
