import { listen, type Port, type PortMessage } from "../display/port.ts";
import type { DomDisplay } from "./display.ts";

/** Drives a display from a port, until the returned function is called. */
export function showPort(port: Port, display: DomDisplay): () => void {
  display.connect((tkInput) => port.postMessage({ tkInput } satisfies PortMessage));
  const stop = listen(port, ({ tkHello, tkUpdates }) => {
    if (tkHello) display.introduce();
    if (tkUpdates) display.update(tkUpdates);
  });
  display.send({ type: "replay" });
  return () => {
    stop();
    display.destroy();
  };
}
