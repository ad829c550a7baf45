// The protocol over a message port. Messages are wrapped, so the port can carry others as well.
import type { Display, DisplayInput, DisplayUpdate } from "./protocol.ts";

/** One end of a channel for structured data, such as a `MessagePort`, a `Worker` or its `self`. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: object) => void): void;
  removeEventListener(type: "message", listener: (event: object) => void): void;
  start?(): void;
}

export interface PortMessage {
  tkUpdates?: readonly DisplayUpdate[];
  tkInput?: DisplayInput;
  /** An application has begun to listen, and may have missed what the screen said before. */
  tkHello?: true;
  /** With `tkHello`, from a thread that blocks: where to put its input. */
  tkMemory?: SharedArrayBuffer;
  /** That memory has input, or has room again. */
  tkLook?: true;
}

/** Listens to a port until the returned function is called. */
export function listen(port: Port, receive: (message: PortMessage) => void): () => void {
  const listener = (event: object): void => receive((event as { data?: PortMessage }).data ?? {});
  port.addEventListener("message", listener);
  port.start?.();
  return () => port.removeEventListener("message", listener);
}

/**
 * A display at the far end of a port, where `mountScreen` of `@tclts/tk/dom` shows it.
 *
 * @example
 * installTk(tcl, { display: portDisplay(self) }); // in a worker
 */
export function portDisplay(port: Port): Display {
  const post = (message: PortMessage): void => port.postMessage(message);
  return {
    connect(send) {
      listen(port, ({ tkInput }) => tkInput && send(tkInput));
      post({ tkHello: true });
    },
    update: (tkUpdates) => post({ tkUpdates }),
  };
}
