// Serves Tcl's events when native R does: at the prompt, during `Sys.sleep`, and now and then in a computation.
import { TclError } from "@tclts/core";
import { TO_WORKER, type ToPage, type ToWorker } from "../link/messages.ts";
import type { Relay } from "../link/relay.ts";
import type { RHeap } from "./r-heap.ts";
import type { Session } from "./session.ts";

/** In milliseconds: the longest that events keep R waiting, and the least time that R then gets. */
const TURN = 20;
const PAUSE = 10;

export class Pump {
  /** What `tclServiceMode` sets. */
  isOn = true;
  private isServing = false;
  private nextPoll = 0;
  private readonly turn: number;

  constructor(
    private readonly r: RHeap,
    private readonly session: Session,
    private readonly port: Relay,
    private readonly tellPage: (message: ToPage) => void,
  ) {
    this.turn = r.c.addFunction(() => this.takeTurn(), "vi");
    this.serveAtPrompt();
    this.serveWhenPolled();
  }

  /** Our messages share webR's queue of input, and are taken out before webR sees them. */
  private serveAtPrompt(): void {
    const { channel } = this.r.c.webr;
    const read = channel.read.bind(channel);
    const request = channel.request?.bind(channel);
    channel.read = () => {
      for (;;) {
        this.beforeRead();
        const message = read();
        if (!this.take(message)) return message;
      }
    };
    if (!request) return;
    channel.request = async (question, ...rest) => {
      for (;;) {
        if (question.type === "read") this.beforeRead();
        const message = await request(question, ...rest);
        if (!this.take(message)) return message;
      }
    };
  }

  private serveWhenPolled(): void {
    const { r, session } = this;
    const earlier = r.variable(r.c._R_PolledEvents);
    const poll = (): void => {
      if (earlier) r.c.getWasmTableEntry(earlier)();
      if (performance.now() < this.nextPoll) return;
      const { interrupts } = session;
      this.serve();
      this.nextPoll = performance.now() + PAUSE;
      // It was meant for the computation too.
      if (session.interrupts > interrupts) r.c._Rf_onintr();
    };
    r.setVariable(r.c._R_PolledEvents, r.c.addFunction(poll, "v"));
    r.setVariable(r.c._R_wait_usec, PAUSE * 1000);
  }

  private take({ type, data }: { type: string; data?: unknown }): boolean {
    if (type !== TO_WORKER) return false;
    const { display } = data as ToWorker;
    if (display) this.port.deliver(display);
    return true;
  }

  private beforeRead(): void {
    // An interrupt empties the queue, and the display would wait for ever for the notice that was in it.
    this.port.deliver({ tkLook: true });
    if (!this.serve()) return;
    const wakeIn = this.session.engine.timeUntilDue();
    if (wakeIn < Infinity) this.tellPage({ wakeIn: Math.ceil(wakeIn) });
  }

  /** Tells whether it was allowed to. */
  private serve(): boolean {
    if (!this.isOn || this.isServing) return false;
    this.isServing = true;
    try {
      // No jump gets past this, and the handlers of the code that is under way see nothing.
      this.r.c._R_ToplevelExec(this.turn, 0);
    } finally {
      this.isServing = false;
    }
    return true;
  }

  private takeTurn(): void {
    const end = performance.now() + TURN;
    try {
      while (this.isOn && this.session.serveOne() && performance.now() < end);
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
      this.r.print("_REprintf", `[tcl] ${thrown.message}.\n`);
    }
  }
}
