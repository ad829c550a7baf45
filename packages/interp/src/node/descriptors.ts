import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  statSync,
} from "node:fs";
import { optional } from "../host/posix-error.ts";

// What Linux's /proc lets a process do with descriptors, and Node does not.

/** Node takes every free descriptor up to this one before any program runs. */
const LAST_AT_START = 16;

let available: boolean | undefined;

/** Whether /proc is there, and knows processes by the same numbers as this one does. */
export function hasProcessFiles(): boolean {
  available ??=
    process.platform === "linux" &&
    optional(() => readlinkSync("/proc/self")) === `${process.pid}` &&
    // A process with special rights has these taken from it.
    statSync("/proc/self/fd").uid === process.geteuid?.();
  return available;
}

/** Opens an end of the pipe behind a descriptor. It does not block, whatever others make of theirs. */
export function openEnd(descriptor: number, end: "read" | "write", pid = process.pid): number {
  const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
  return openSync(
    `/proc/${pid}/fd/${descriptor}`,
    (end === "read" ? O_RDONLY : O_WRONLY) | O_NONBLOCK,
  );
}

/** The same, if the descriptor is a pipe and the system allows it. */
export function tryOpenEnd(descriptor: number, end: "read" | "write"): number | undefined {
  if (!hasProcessFiles()) return undefined;
  return optional(() => (fstatSync(descriptor).isFIFO() ? openEnd(descriptor, end) : undefined));
}

/** Throws unless a process can be started with so many new pipes. Node would leak them in failing. */
export function checkRoomForChild(pipes: number): void {
  if (process.platform === "win32") return;
  const taken: number[] = [];
  try {
    // Node needs a pipe of its own, and the first time a descriptor to keep in reserve.
    while (taken.length < 2 * pipes + 3) taken.push(openSync("/dev/null", "r"));
  } finally {
    for (const descriptor of taken) closeSync(descriptor);
  }
}

function openFiles(pid: number): Map<number, string> {
  const folder = `/proc/${pid}/fd`;
  const names = optional(() => readdirSync(folder)) ?? [];
  return new Map(
    names.map((name) => [Number(name), optional(() => readlinkSync(`${folder}/${name}`)) ?? ""]),
  );
}

let inherited: number[] | undefined;

/**
 * The descriptors beyond the standard ones that the process was given, and that Node has marked
 * to be closed in children. Higher ones reach children by themselves.
 */
export function inheritedDescriptors(): readonly number[] {
  if (inherited || !hasProcessFiles()) return inherited ?? [];
  const files = openFiles(process.pid);
  // With no descriptor free nothing can be listed, which is no answer to keep.
  if (files.size === 0) return [];
  const low = [...files].filter(([descriptor]) => descriptor <= LAST_AT_START);
  let parents: Set<string> | undefined;
  // Node's own are event queues, and pipes whose two ends no other process has.
  const isNodes = (target: string): boolean => {
    if (target === "" || target.startsWith("anon_inode:")) return true;
    const holders = [...files].filter(([, other]) => other === target);
    if (!target.startsWith("pipe:") || holders.length !== 2 || holders[0][0] <= 2) return false;
    parents ??= new Set(openFiles(process.ppid).values());
    return !parents.has(target);
  };
  inherited = low
    .filter(([descriptor, target]) => descriptor > 2 && !isNodes(target))
    .map(([descriptor]) => descriptor);
  return inherited;
}
