import { InputSender } from "../display/input-sender.ts";
import { listen, type Port } from "../display/port.ts";
import type { DomDisplay } from "./display.ts";

/** Drives a display from a port, until the returned function is called. */
export function showPort(port: Port, display: DomDisplay): () => void {
  const sender = new InputSender(port);
  display.connect((input) => sender.send(input));
  const stop = listen(port, (message) => {
    const { tkHello, tkUpdates } = message;
    sender.hear(message);
    if (tkHello) display.introduce();
    if (tkUpdates) display.update(tkUpdates);
  });
  display.send({ type: "replay" });
  return () => {
    stop();
    display.destroy();
  };
}
