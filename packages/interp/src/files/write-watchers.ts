import type { Interpreter } from "../runtime/interpreter.ts";
import { normalizePath } from "./resolve.ts";

/** Those who want to know when a script has finished writing a file. */
export class WriteWatchers {
  readonly listeners: ((path: string) => void)[] = [];
}

/** Gives the function to call once a file is written. The current directory may change meanwhile. */
export function writeReporter(interp: Interpreter, path: string): (() => void) | undefined {
  const { listeners } = interp.state(WriteWatchers);
  if (listeners.length === 0) return undefined;
  const absolute = normalizePath(interp, path);
  return () => {
    for (const listener of listeners) listener(absolute);
  };
}
