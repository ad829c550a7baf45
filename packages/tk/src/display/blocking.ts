// A port for a thread that blocks. It can still post messages, but receives none, so input comes through memory.
import { fromJson } from "./json.ts";
import { listen, type Port, type PortMessage } from "./port.ts";
import type { Display, DisplayInput, DisplayUpdate } from "./protocol.ts";
import { Ring } from "./ring.ts";

/** How long to wait for an answer, in milliseconds, before going on with guesses. */
const PATIENCE = 2000;

/** A display whose input can be waited for by blocking the thread. */
export interface BlockingDisplay extends Display {
  /** Blocks until there is input, which it passes to Tk, or the time has passed. */
  wait(milliseconds: number): void;
}

class MemoryDisplay implements BlockingDisplay {
  private ring = new Ring();
  private decoder = new TextDecoder();
  private unfinished = "";
  private readonly arrived: DisplayInput[] = [];
  private send: (input: DisplayInput) => void = () => {};
  private isAnswering = true;

  constructor(private readonly port: Port) {}

  connect(send: (input: DisplayInput) => void): void {
    this.send = send;
    listen(this.port, ({ tkInput, tkLook }) => {
      if (tkLook) this.ring.swap("wasTold", false);
      // Only a screen that has missed the greeting uses the port.
      if (tkInput?.type === "replay") this.greetAgain();
      this.wait(0);
    });
    this.post({ tkHello: true, tkMemory: this.ring.memory });
    this.expect((input) => input.type === "screen");
  }

  update(tkUpdates: readonly DisplayUpdate[]): void {
    this.post({ tkUpdates });
    // A script that cannot return to the event loop needs true sizes at once.
    for (const update of tkUpdates) {
      if (update.type !== "measure") continue;
      this.expect((input) => input.type === "metrics" && input.characters === update.characters);
    }
  }

  wait(milliseconds: number): void {
    const { arrived } = this;
    this.receive(arrived.length > 0 ? 0 : milliseconds);
    for (let input = arrived.shift(); input; input = arrived.shift()) this.send(input);
  }

  private greetAgain(): void {
    this.wait(0);
    this.ring = new Ring();
    this.decoder = new TextDecoder();
    this.unfinished = "";
    this.post({ tkHello: true, tkMemory: this.ring.memory });
  }

  /** Delivers an answer ahead of other input, for which Tk may not be ready. */
  private expect(isAnswer: (input: DisplayInput) => boolean): void {
    const { arrived } = this;
    const end = performance.now() + PATIENCE;
    while (this.isAnswering) {
      const index = arrived.findIndex(isAnswer);
      if (index >= 0) {
        this.send(arrived.splice(index, 1)[0]);
        return;
      }
      this.receive(end - performance.now());
      if (performance.now() >= end) this.isAnswering = false;
    }
  }

  private receive(milliseconds: number): void {
    const bytes = this.ring.read(milliseconds);
    if (!bytes) return;
    this.isAnswering = true;
    if (this.ring.swap("wantsRoom", false)) this.post({ tkLook: true });
    const lines = this.decoder.decode(bytes, { stream: true }).split("\n");
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() as string;
    for (const line of lines) this.arrived.push(fromJson(line) as DisplayInput);
  }

  private post(message: PortMessage): void {
    this.port.postMessage(message);
  }
}

/**
 * Like `portDisplay`, for a worker that blocks and may never return to its event loop.
 *
 * @throws Error if there is no shared memory, as in a page that is not cross-origin isolated.
 * @example
 * const display = blockingDisplay(self);
 * installTk(tcl, { display });
 * blockingCalls(tcl, display).eval("tkwait window .");
 */
export function blockingDisplay(port: Port): BlockingDisplay {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new Error(
      "a blocking display needs shared memory: serve the page with the headers " +
        "Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp",
    );
  }
  return new MemoryDisplay(port);
}
