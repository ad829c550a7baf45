// Runs in a process of its own, and reports on lines of JSON.
import { writeSync } from "node:fs";
import { createInterp } from "@tclts/interp";
import { installTk } from "@tclts/tk";
import { describeError, endingOf, prepare } from "./calls.ts";

export type Order =
  | { script: string; tk: boolean; timeout: number; clock: "seconds" | "cpuSeconds" }
  | { calls: string[]; size: number };

export interface Report {
  ending: string;
  cpuSeconds: number;
  seconds: number;
  megabytes: number;
}

/** The limits that docs/security.md advises, beside a timeout. */
const ADVISED = { maxSteps: 1e7, maxValueSize: 1e6, maxMemory: 2 ** 27 };

async function report(work: () => string | Promise<string>): Promise<Report> {
  const [usage, start] = [process.cpuUsage(), Date.now()];
  const ending = await work();
  const { user, system } = process.cpuUsage(usage);
  const line: Report = {
    ending,
    cpuSeconds: (user + system) / 1e6,
    seconds: (Date.now() - start) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
  writeSync(1, `${JSON.stringify(line)}\n`);
  return line;
}

/** Has the interpreter's clock show processor time, so that a busy machine does not cut scripts short. */
function useProcessorClock(): void {
  let [readAt, milliseconds] = [-Infinity, 0];
  performance.now = () => {
    if (Date.now() === readAt) return milliseconds;
    const { user, system } = process.cpuUsage();
    [readAt, milliseconds] = [Date.now(), (user + system) / 1000];
    return milliseconds;
  };
}

const order: Order = JSON.parse(process.argv[2]);
if ("script" in order) {
  if (order.clock === "cpuSeconds") useProcessorClock();
  const tcl = createInterp({ ...ADVISED, timeout: order.timeout });
  if (order.tk) installTk(tcl);
  await report(() => tcl.evalAsync(order.script).then(() => "ok", describeError));
} else {
  // With no clock, only the steps that a command spends can stop it.
  const limits = { maxSteps: order.size, maxValueSize: order.size, maxMemory: ADVISED.maxMemory };
  let tcl = prepare(limits);
  for (const call of order.calls) {
    const { ending } = await report(() => {
      const ending = endingOf(() => tcl.eval(call));
      // Most calls are refused, and so leave nothing that would slow the next.
      if (ending === "error") return ending;
      const disposal = endingOf(() => tcl.dispose());
      return disposal === "ok" ? ending : `${disposal} in dispose`;
    });
    if (ending !== "error") tcl = prepare(limits);
  }
}
process.exit();
