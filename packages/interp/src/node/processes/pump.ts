import { StreamDriver } from "../../channels/drivers/stream.ts";
import type { HostStream } from "../../host/host.ts";
import { concatBytes } from "../../text/bytes.ts";
import type { RunningPipeline } from "./pipeline.ts";

const CHUNK = 65536;

/** Copies in the background, between a process and what it cannot reach by a descriptor. */
export async function pump(
  from: StreamDriver,
  to: HostStream,
  until?: Promise<unknown>,
): Promise<void> {
  let stopped = false;
  let wake = (): void => {};
  until?.then(() => {
    stopped = true;
    wake();
  });
  const news = (stream: HostStream) =>
    new Promise<void>((resolve) => {
      wake = resolve;
      stream.onceReady?.(resolve);
    });
  try {
    while (!stopped) {
      const bytes = from.take(CHUNK);
      if (bytes?.length === 0) return;
      if (bytes) to.write?.(bytes);
      else await news(from.source);
      while (to.backlog && !stopped) await news(to);
    }
  } catch {
    // One side has gone, which the other learns when its stream is closed.
  }
}

/** Copies a channel's input to a pipeline while that runs, and gives back what it did not read. */
export async function feed(
  from: StreamDriver,
  { input = {}, unread, ended }: RunningPipeline,
): Promise<void> {
  await pump(from, input, ended);
  input.close?.();
  from.standBack();
  if (!unread) return;
  await ended;
  const rest: Uint8Array[] = [];
  await pump(new StreamDriver(unread), { write: (bytes) => rest.push(bytes) });
  unread.close?.();
  from.giveBack(concatBytes(rest));
}
