// The worker's line to the page.
import { CONSOLE_CAPACITY, type Output, type Reply } from "../session/protocol.ts";

/** A loop can print faster than a page can draw, so output goes in batches this far apart. */
const BATCH_MILLISECONDS = 50;

let pieces: Output[] = [];
let lastSent = -Infinity;
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (pieces.length === 0) return;
  postMessage({ type: "output", pieces: newestPieces() } satisfies Reply);
  pieces = [];
  lastSent = performance.now();
}

/** Leaves out what the console would drop at once. */
function newestPieces(): Output[] {
  let room = CONSOLE_CAPACITY + 1;
  const kept: Output[] = [];
  for (const { stream, text } of pieces.toReversed()) {
    if (room <= 0) break;
    kept.push({ stream, text: text.slice(-room) });
    room -= text.length;
  }
  return kept.reverse();
}

export function print(stream: Output["stream"], text: string): void {
  const last = pieces.at(-1);
  if (last?.stream === stream) last.text += text;
  else pieces.push({ stream, text });
  if (performance.now() - lastSent > BATCH_MILLISECONDS) flush();
  else timer ??= setTimeout(flush, BATCH_MILLISECONDS);
}

export function reply(message: Reply, ...transfer: Transferable[]): void {
  flush();
  postMessage(message, { transfer });
}

/** Shows that something is loading, for as long as `work` takes. */
export async function whileLoading<Result>(
  what: string,
  work: (advance: (fraction?: number) => void) => Promise<Result>,
): Promise<Result> {
  const advance = (fraction?: number): void =>
    reply({ type: "loading", loading: { what, fraction } });
  advance();
  try {
    return await work(advance);
  } finally {
    reply({ type: "loading", loading: undefined });
  }
}
