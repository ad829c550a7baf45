import type { ServerResponse } from "node:http";
import { toJson } from "../display/json.ts";
import type { Display, DisplayInput, DisplayUpdate } from "../display/protocol.ts";

/** A tab that is this many bytes behind misses updates, and gets the whole state when it is ready. */
const MAX_BACKLOG = 4 << 20;

/** The display in the tab that connected last. Nothing is kept for one: it asks for a replay. */
export class TabDisplay implements Display {
  private stream: ServerResponse | undefined;
  private send: ((input: DisplayInput) => void) | undefined;
  private screen: DisplayInput | undefined;
  private isBehind = false;
  private announce = (): void => {};
  /** Settles when a tab has first described its screen. */
  readonly connected = new Promise<void>((resolve) => {
    this.announce = resolve;
  });

  connect(send: (input: DisplayInput) => void): void {
    this.send = send;
    if (this.screen) send(this.screen);
  }

  update(updates: readonly DisplayUpdate[]): void {
    const { stream } = this;
    if (!stream) return;
    this.isBehind ||= stream.writableLength > MAX_BACKLOG;
    const sent = this.isBehind ? updates.filter(isBeyondReplay) : updates;
    if (sent.length > 0) stream.write(`${toJson(sent)}\n`);
    // The script may go on computing, and Node would hold the data back until it rests.
    stream.socket?.uncork();
  }

  attach(stream: ServerResponse): void {
    this.stream?.end(`${toJson({ reason: "The program is now shown in another tab." })}\n`);
    this.stream = stream;
    this.isBehind = false;
    // Firefox holds a response back until some of its body has come.
    stream.write("[]\n");
    stream.on("drain", () => {
      if (this.stream !== stream || !this.isBehind) return;
      this.isBehind = false;
      this.send?.({ type: "replay" });
    });
    stream.on("close", () => {
      if (this.stream === stream) this.stream = undefined;
    });
  }

  /** Ends the tab's updates with an error. Settles when the system has taken it, or the tab is gone. */
  async fail(trace: string): Promise<void> {
    const { stream } = this;
    this.stream = undefined;
    if (!stream) return;
    const last = toJson({ reason: "The program has ended with an error.", trace });
    await new Promise((resolve) => stream.once("close", resolve).end(`${last}\n`));
  }

  receive(input: DisplayInput): void {
    if (input.type !== "screen") {
      this.send?.(input);
      return;
    }
    // The program has the user's real files.
    this.screen = { ...input, exchangesFiles: false };
    this.send?.(this.screen);
    this.announce();
  }
}

function isBeyondReplay({ type }: DisplayUpdate): boolean {
  return type === "clipboard" || type === "bell";
}
