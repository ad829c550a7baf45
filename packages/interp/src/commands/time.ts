import { asInt, asString, double, type Value } from "@tclts/core";
import { choose } from "../runtime/choice.ts";
import type { CommandSpec, CommandTable } from "../runtime/command.ts";
import { Jump } from "../runtime/outcome.ts";
import { now } from "../runtime/platform.ts";

/** The time of day, refined by the finer clock that cannot tell it. */
class WallClock {
  private origin = Date.now() - now();

  microseconds(): number {
    const coarse = Date.now();
    const drift = this.origin + now() - coarse;
    // Pull the fine clock into the current millisecond, so that all the clocks agree.
    this.origin -= drift < 0 ? drift : Math.max(0, drift - 0.999);
    return Math.floor(1000 * (this.origin + now()));
  }
}

export const timeCommand: CommandSpec = {
  arity: [1, 2],
  usage: "command ?count?",
  *task(interp, [script, repetitions = 1]) {
    const count = asInt(repetitions);
    const start = now();
    for (let done = 0; done < count; done++) {
      yield interp.step();
      const ending = yield interp.evaluate(script);
      if (ending instanceof Jump) return ending;
    }
    const total = count > 0 ? Math.round(1000 * (now() - start)) : 0;
    const each: Value = count > 1 ? double(total / count) : total;
    return `${asString(each)} microseconds per iteration`;
  },
};

/** The subcommands of `clock` that tell the time. */
export const clockReadings: CommandTable = {
  clicks: {
    arity: [0, 1],
    usage: "?-switch?",
    run: (interp, [unit = "-microseconds"]) =>
      choose(unit, ["-milliseconds", "-microseconds"]) === "-milliseconds"
        ? Date.now()
        : interp.state(WallClock).microseconds(),
  },
  microseconds: {
    arity: [0, 0],
    usage: "",
    run: (interp) => interp.state(WallClock).microseconds(),
  },
  milliseconds: { arity: [0, 0], usage: "", run: () => Date.now() },
  seconds: { arity: [0, 0], usage: "", run: () => Math.floor(Date.now() / 1000) },
};
