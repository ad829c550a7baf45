import { asString, TclError } from "@tclts/core";
import type { Session } from "../session.ts";
import type { CallbackFunction, Step } from "./callback.ts";
import type { Holder } from "./holder.ts";
import { CallbackRunner } from "./runner.ts";

const COMMAND = "R_call";

/** Gives functions addresses by which scripts can call them, for as long as they have a holder. */
export class CallbackRegistry {
  private count = 0;
  private readonly addresses = new WeakMap<CallbackFunction, string>();
  private readonly live = new Map<string, { run: CallbackFunction; holders: number }>();

  constructor(private readonly session: Session) {}

  /** The script that runs `steps`. It contains no text of the caller's but checked field letters. */
  script(steps: readonly Step[], holder: Holder): string {
    const commandOf = (step: Step): string =>
      step === "break" ? step : [this.hold(step.run, holder), ...step.fields].join(" %");
    return steps.map(commandOf).join(";");
  }

  release(holder: Holder): void {
    for (const run of holder.functions) {
      const address = this.addressOf(run);
      const entry = this.live.get(address);
      if (entry && --entry.holders === 0) this.live.delete(address);
      delete holder.env[`${COMMAND} ${address}`];
    }
    holder.functions.clear();
    holder.variables.clear();
  }

  private hold(run: CallbackFunction, holder: Holder): string {
    if (this.count === 0) this.defineCommand();
    const address = this.addressOf(run);
    const command = `${COMMAND} ${address}`;
    if (!holder.functions.has(run)) {
      holder.functions.add(run);
      holder.env[command] = run;
      this.live.set(address, { run, holders: (this.live.get(address)?.holders ?? 0) + 1 });
    }
    return command;
  }

  private addressOf(run: CallbackFunction): string {
    const address = this.addresses.get(run) ?? `0x${(++this.count).toString(16)}`;
    this.addresses.set(run, address);
    return address;
  }

  private defineCommand(): void {
    const runner = new CallbackRunner(this.session);
    this.session.engine.define(
      `::${COMMAND}`,
      {
        arity: [1, Infinity],
        usage: "address ?arg ...?",
        run: (live, args) => {
          const [address, ...words] = args.map(asString);
          const entry = live.get(address);
          if (entry) return runner.run(entry.run, words);
          throw new TclError(`callback "${address}" has been released`, "TCLTS RELEASED");
        },
      },
      this.live,
    );
  }
}
