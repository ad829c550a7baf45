// The few timing facilities that browsers, workers and Node all have, typed without their libraries.

export type TimerHandle = unknown;

type Port = {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
};

const platform = globalThis as unknown as {
  setTimeout(callback: () => void, delay: number): TimerHandle;
  clearTimeout(handle: TimerHandle): void;
  setImmediate?(callback: () => void): void;
  MessageChannel: new () => { port1: Port; port2: Port };
  performance: { now(): number };
};

/** Milliseconds on a clock that never runs backwards. */
export function now(): number {
  return platform.performance.now();
}

export function startTimer(callback: () => void, delay: number): TimerHandle {
  return platform.setTimeout(callback, delay);
}

export function clearTimer(handle: TimerHandle): void {
  platform.clearTimeout(handle);
}

/** Resolves after JavaScript's event loop has had a turn, without a timer's minimum delay. */
export function breathe(): Promise<string> {
  return new Promise((resolve) => {
    if (platform.setImmediate) return platform.setImmediate(() => resolve(""));
    const { port1, port2 } = new platform.MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve("");
    };
    port2.postMessage(0);
  });
}
