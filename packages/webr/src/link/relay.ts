import type { Port } from "@tclts/tk";

/** A port for Tk's display, over some other way of passing messages. */
export class Relay implements Port {
  private readonly listeners = new Set<(event: object) => void>();

  constructor(readonly postMessage: (message: unknown) => void) {}

  addEventListener(_type: "message", listener: (event: object) => void): void {
    this.listeners.add(listener);
  }

  removeEventListener(_type: "message", listener: (event: object) => void): void {
    this.listeners.delete(listener);
  }

  deliver(data: unknown): void {
    for (const listener of this.listeners) listener({ data });
  }
}
