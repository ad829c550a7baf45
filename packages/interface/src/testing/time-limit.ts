/** Timers fire at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** A signal that is aborted after `milliseconds`, with the test's failure as its reason. */
export function startTimeLimit(milliseconds: number): { signal: AbortSignal; cancel(): void } {
  const controller = new AbortController();
  const expire = (): void =>
    controller.abort(new Error(`test did not finish within ${milliseconds} ms`));
  const timer = setTimeout(expire, Math.min(milliseconds, LONGEST_TIMER));
  return { signal: controller.signal, cancel: () => clearTimeout(timer) };
}
