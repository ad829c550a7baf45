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

  /** Passes messages on to another port and back, until the returned function is called. */
  join(port: Port): () => void {
    const dataOf = (event: object): unknown => Reflect.get(event, "data");
    const outward = (event: object): void => port.postMessage(dataOf(event));
    const inward = (event: object): void => this.postMessage(dataOf(event));
    this.addEventListener("message", outward);
    port.addEventListener("message", inward);
    port.start?.();
    return () => {
      this.removeEventListener("message", outward);
      port.removeEventListener("message", inward);
    };
  }

  deliver(data: unknown): void {
    for (const listener of this.listeners) listener({ data });
  }
}
