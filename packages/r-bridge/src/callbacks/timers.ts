import { toJs } from "@tclts/core";
import type { Session } from "../session.ts";
import type { Holder } from "./holder.ts";

const SLACK = 16;

/** Keeps the callbacks of `after` only until their timers have fired or been cancelled. */
export class Timers {
  private readonly holders = new Map<string, Holder>();
  private sweepAt = SLACK;

  constructor(private readonly session: Session) {}

  add(id: string, holder: Holder): void {
    this.holders.set(id, holder);
    if (this.holders.size >= this.sweepAt) this.sweep();
  }

  private sweep(): void {
    const { interp, callbacks } = this.session;
    const pending = new Set(toJs(interp.call("after", "info"), ["string"]));
    for (const [id, holder] of this.holders) {
      if (pending.has(id)) continue;
      callbacks.release(holder);
      this.holders.delete(id);
    }
    this.sweepAt = 2 * this.holders.size + SLACK;
  }
}
