import { asDouble, asInteger, asString, double, TclList, type Value } from "@tclts/core";
import { type CommandSpec, wrongArgs } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { BREAK, CONTINUE, Jump, type Task } from "../runtime/outcome.ts";
import { now } from "../runtime/platform.ts";

const USAGE = "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??";

class Calibration {
  /** Microseconds to take off each run. */
  overhead = 0;
}

interface Measurement {
  count: number;
  microseconds: number;
}

function* measure(
  interp: Interpreter,
  script: Value,
  milliseconds: number,
  most: number,
): Task<Measurement | Jump> {
  const start = now();
  let count = 0;
  let elapsed = 0;
  for (let stopped = false; !stopped && count < most; count++) {
    yield interp.step();
    const ending = yield interp.evaluate(script);
    const code = ending instanceof Jump ? ending.code : CONTINUE;
    if (code !== CONTINUE && code !== BREAK) return ending as Jump;
    elapsed = now() - start;
    stopped = code === BREAK || elapsed >= milliseconds;
  }
  return { count, microseconds: Math.round(1000 * elapsed) };
}

/** Prints a figure with fewer decimals the larger it is: `most` below 10, and at least one. */
function figure(value: number, most: number): string {
  return value.toFixed(Math.max(1, most + 1 - `${Math.floor(value)}`.length));
}

function report({ count, microseconds }: Measurement, overhead: number): Value[] {
  if (count === 0) return [0, "\u00b5s/#", 0, "#", 0, "#/sec", 0, "net-ms"];
  const net = Math.max(0, microseconds - overhead * count);
  const counted = Math.max(1, net);
  const rate = (1e6 * count) / counted;
  return [
    figure(net / count, 6),
    "\u00b5s/#",
    count,
    "#",
    rate >= 1e5 ? Math.floor(rate) : rate.toFixed(rate < 100 ? 3 : rate < 1000 ? 2 : 1),
    "#/sec",
    (counted / 1000).toFixed(3),
    "net-ms",
  ];
}

export const timerateCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: USAGE,
  *task(interp, args, name) {
    const calibration = interp.state(Calibration);
    let { overhead } = calibration;
    let calibrates = false;
    let at = 0;
    for (let option = ""; at < args.length - 1 && option !== "--"; at++) {
      option = asString(args[at]);
      if (option === "-calibrate") calibrates = true;
      else if (option === "-overhead") overhead = asDouble(args[++at]);
      else if (option !== "-direct" && option !== "--") break;
    }
    if (at >= args.length || args.length - at > 3) throw wrongArgs(name, USAGE);
    const [script, time = 1000, limit] = args.slice(at);
    const milliseconds = Number(asInteger(time));
    const most = limit === undefined ? Infinity : Number(asInteger(limit));
    if (calibrates && milliseconds === 0) {
      calibration.overhead = 0;
      return 0;
    }
    const result = yield* measure(interp, script, milliseconds, most);
    if (result instanceof Jump) return result;
    if (!calibrates) return new TclList(report(result, overhead));
    calibration.overhead = result.microseconds / Math.max(1, result.count);
    return new TclList([
      double(calibration.overhead),
      "\u00b5s/#-overhead",
      ...report(result, 0).slice(0, 6),
    ]);
  },
};
