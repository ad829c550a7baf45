import type { Scheduled, Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";

/** How long events that never let up may keep a key waiting for an idle moment. */
const PATIENCE_MILLISECONDS = 50;

export interface Step {
  /** Whether it is the press of a key or of a button. */
  readonly presses?: "key" | "button";
  run(): Task<unknown>;
}

/**
 * Passes input on to the event loop, in order. Scripts count on their `after idle` work being done
 * before the next key, as it is under a typist's hands, but a network or an input method brings keys
 * in bursts. So a key waits for an idle moment after the press before it.
 */
export class InputQueue {
  private readonly waiting: Step[] = [];
  private isSettled = true;
  private reminders: Scheduled[] = [];

  constructor(private readonly app: Application) {}

  add(step: Step): void {
    this.waiting.push(step);
    this.release();
  }

  private release(): void {
    const { app, waiting } = this;
    while (waiting.length > 0 && (this.isSettled || waiting[0].presses !== "key")) {
      const step = waiting.shift() as Step;
      if (step.presses) this.isSettled = false;
      app.post(() => {
        // Not afterwards: a binding may open a dialog, and wait there for the next key.
        if (step.presses) this.settleWhenIdle();
        return step.run();
      });
    }
  }

  private settleWhenIdle(): void {
    const { engine } = this.app;
    const settle = (): string => {
      this.forgetReminders();
      this.isSettled = true;
      this.release();
      return "";
    };
    this.forgetReminders();
    this.reminders = [
      engine.whenIdle(settle),
      // In two stages, since a slow binding would use up a single one before any idle moment.
      engine.after(PATIENCE_MILLISECONDS, () => {
        this.reminders.push(engine.after(PATIENCE_MILLISECONDS, settle));
        return "";
      }),
    ];
  }

  private forgetReminders(): void {
    for (const reminder of this.reminders.splice(0)) reminder.cancel();
  }
}
