// Finds where in the visitor's files an error arose.
import { TclError } from "@tclts/interp";
import type { Failure, Place } from "../session/protocol.ts";

type Files = Readonly<Record<string, string>>;

export const HOME = "/home/";

const WORD = /[^\s{}[\]";\\]+/g;
const FAILED_COMMAND = /\n {4}(?:while executing|invoked from within)\n"(.*?)(?:\S*\.\.\.)?"$/gms;

/** A failure whose place the runner knows. */
export class LineError extends Error {
  constructor(
    message: string,
    readonly file: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** What JavaScript's stacks are to call a file of the program. */
export function scriptAddress(file: string): string {
  return `program:${encodeURIComponent(file)}`;
}

export function describeFailure(error: unknown, files: Files): Failure {
  const message = error instanceof Error ? error.message : String(error);
  const trace = error instanceof TclError ? error.errorInfo : message;
  const [file = "", line = 1] = originOf(error);
  const place = Object.hasOwn(files, file) ? placeOf(files, file, line) : undefined;
  return { message, trace, place };
}

function originOf(error: unknown): [file?: string, line?: number] {
  if (error instanceof LineError) return [error.file, error.line];
  if (error instanceof TclError && error.file) return [error.file.replace(HOME, ""), error.line];
  const frame = error instanceof Error && /program:([^\s:]+):(\d+):\d+/.exec(error.stack ?? "");
  return frame ? [decodeURIComponent(frame[1]), Number(frame[2])] : [];
}

/** A script made by `list` or by substitution does not know its line, so its commands are searched for. */
export function describeBackgroundFailure(error: TclError, files: Files): Failure {
  const failure = describeFailure(error, files);
  for (const [, command] of error.errorInfo.matchAll(FAILED_COMMAND)) {
    failure.place ??= findCommand(command.match(WORD) ?? [], files);
  }
  return failure;
}

function placeOf(files: Files, file: string, line: number): Place {
  return { file, line, text: files[file].split("\n")[line - 1] ?? "" };
}

/** The place that fits the words best, unless another fits as well. */
function findCommand(words: readonly string[], files: Files): Place | undefined {
  let best: { file: string; offset: number } | undefined;
  let bestFit = 0;
  for (const [file, text] of Object.entries(files)) {
    const written = [...text.matchAll(WORD)];
    for (const [start, { index: offset }] of written.entries()) {
      const fit = countSame(words, (at) => written[start + at]?.[0]);
      if (fit >= bestFit) best = fit > bestFit ? { file, offset } : undefined;
      bestFit = Math.max(fit, bestFit);
    }
  }
  if (!best) return undefined;
  return placeOf(files, best.file, files[best.file].slice(0, best.offset).split("\n").length);
}

/** How many words were written just so, or 0 if one differs that no `$` or `%` can explain. */
function countSame(
  words: readonly string[],
  writtenAt: (at: number) => string | undefined,
): number {
  let count = 0;
  for (const [at, word] of words.entries()) {
    const written = writtenAt(at) ?? "";
    if (written === word) count++;
    else if (!/[$%]/.test(written)) return 0;
  }
  return count;
}
