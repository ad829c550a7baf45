import { toJson } from "./json.ts";
import type { Port, PortMessage } from "./port.ts";
import type { DisplayInput } from "./protocol.ts";
import { Ring } from "./ring.ts";

/** Sends a screen's input through a port, or as lines of JSON through the memory that the application offers. */
export class InputSender {
  private ring: Ring | undefined;
  /** What the ring had no room for. A page cannot wait. */
  private backlog: Uint8Array[] = [];

  constructor(private readonly port: Port) {}

  send(input: DisplayInput): void {
    if (this.ring) {
      this.backlog.push(new TextEncoder().encode(`${toJson(input)}\n`));
      this.flush(this.ring);
    } else this.port.postMessage({ tkInput: input } satisfies PortMessage);
  }

  /** Takes note of a message from the application. */
  hear({ tkHello, tkMemory, tkLook }: PortMessage): void {
    if (tkHello) {
      this.ring = tkMemory && new Ring(tkMemory);
      this.backlog = [];
    }
    if (tkLook && this.ring) this.flush(this.ring);
  }

  private flush(ring: Ring): void {
    const { backlog } = this;
    while (backlog.length > 0) {
      backlog[0] = backlog[0].subarray(ring.write(backlog[0]));
      if (backlog[0].length === 0) backlog.shift();
      // Having asked, it tries once more: the reader may have made room just before.
      else if (ring.swap("wantsRoom", true)) break;
    }
    // For a worker that is back in its event loop. One that never is gets no more than one.
    if (!ring.swap("wasTold", true)) this.port.postMessage({ tkLook: true } satisfies PortMessage);
  }
}
