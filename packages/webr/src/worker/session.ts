import { TclError, type Value } from "@tclts/core";
import { createInterp } from "@tclts/interp";
import { type BlockingCalls, blockingCalls } from "@tclts/interp/blocking";
import { type Engine, engineOf, Jump, type Outcome, type Task } from "@tclts/interp/extension";
import { blockingDisplay, installTk, type Port, portDisplay } from "@tclts/tk";
import type { Settings } from "../link/messages.ts";
import type { Crossing } from "./crossing.ts";
import { rHost } from "./host.ts";
import type { RHeap } from "./r-heap.ts";

/** The longest that an interrupt goes unnoticed, in milliseconds. */
const INTERRUPT_WATCH = 50;

const CANNOT_WAIT =
  "cannot wait for events, because the page is not cross-origin isolated: serve it with the headers " +
  "Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp";

function* ignoringJumps(work: () => Outcome): Task {
  const completion = yield work();
  return completion instanceof Jump ? completion.value : completion;
}

/** The interpreter, with Tk. */
export class Session {
  readonly engine: Engine;
  /** How often the user has interrupted Tcl. */
  interrupts = 0;
  private readonly calls: BlockingCalls;
  private depth = 0;

  constructor(
    private readonly r: RHeap,
    private readonly crossing: Crossing,
    { hasScreen, theme }: Settings,
    port: Port,
  ) {
    const canBlock = typeof SharedArrayBuffer !== "undefined";
    const cell = canBlock && new Int32Array(new SharedArrayBuffer(4));
    const screen = hasScreen && canBlock ? blockingDisplay(port) : undefined;
    const tcl = createInterp({ host: rHost(r, crossing) });
    const sleep = (milliseconds: number): void => {
      if (cell && milliseconds > 0)
        Atomics.wait(cell, 0, 0, Math.min(milliseconds, INTERRUPT_WATCH));
      this.checkInterrupt();
    };
    this.engine = engineOf(tcl);
    this.calls = blockingCalls(tcl, {
      sleep,
      wait(milliseconds) {
        if (!canBlock && milliseconds > 0) throw new TclError(CANNOT_WAIT, "TCLTS WAIT");
        screen?.wait(Math.min(milliseconds, INTERRUPT_WATCH));
        sleep(screen ? 0 : milliseconds);
      },
    });
    // R says when events are served. A script that never ends keeps the loop from running by itself.
    void this.engine.start(() => this.engine.wait(new Promise(() => {})));
    installTk(tcl, { display: screen ?? (hasScreen ? portDisplay(port) : undefined), theme });
    tcl.call("wm", "withdraw", ".");
    // Nobody could dismiss Tk's dialog.
    if (!screen) tcl.eval("proc bgerror message {puts stderr $::errorInfo}");
  }

  run(work: () => Outcome): Value {
    const { engine } = this;
    // Inside a callback, a `break` is no error.
    const whole = this.depth > 0 ? () => engine.run(ignoringJumps(work)) : work;
    return this.enter(() => this.calls.run(whole));
  }

  serveOne(): boolean {
    return this.enter(() => this.calls.serveOne());
  }

  private enter<Result>(work: () => Result): Result {
    this.depth++;
    try {
      return this.crossing.intoTcl(work);
    } finally {
      this.depth--;
    }
  }

  private checkInterrupt(): void {
    this.crossing.intoR(() => {
      try {
        this.r.c.webr.channel.handleEvents();
      } catch (jump) {
        this.interrupts++;
        throw jump;
      }
    });
  }
}
