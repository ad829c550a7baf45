// Tells from the head of a script that it was written for wish.
import { closeSync, openSync, readSync, statSync } from "node:fs";

/** Enough for a licence before the line that restarts the script. */
const HEAD_BYTES = 16_384;

/** A program such as `wish`, `/usr/bin/wish8.6`, `'wish'` or `${WISH:-wish}`. */
const WISH = /(^|[/'"=-])wish[\d.]*(\.exe)?[}'"]*$/;

/** Whether the system would hand a file to wish. One that cannot be read is left for `source` to report. */
export function isWishScript(file: string): boolean {
  try {
    // Reading from a pipe would take the text away from the interpreter.
    if (!statSync(file).isFile()) return false;
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    const descriptor = openSync(file, "r");
    try {
      return namesWish(head.toString("utf8", 0, readSync(descriptor, head, 0, HEAD_BYTES, 0)));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
}

function namesWish(head: string): boolean {
  if (!head.includes("wish")) return false;
  const lines = head.replace(/^\ufeff/, "").split(/\r?\n/);
  if (lines[0].startsWith("#!")) {
    const program = programOf(lines[0].slice(2));
    if (WISH.test(program)) return true;
    if (/(^|\/)tcl[^/]*$/.test(program)) return false;
  }
  // The shell runs the lines that Tcl takes for the rest of a comment. Tcl's own `exec` does not count.
  let isContinued = false;
  for (const line of lines) {
    const isComment = /^\s*(#|$)/.test(line);
    if (!isComment && !isContinued) break;
    const commands = isComment ? [] : [...line.matchAll(/(?:^|[\s;&|])exec\s([^;&|]*)/g)];
    if (commands.length > 0) return WISH.test(programOf(commands[0][1]));
    isContinued = line.endsWith("\\");
  }
  return false;
}

/** The program that a command line starts, looking through `env` with its options and settings. */
function programOf(command: string): string {
  const words = command.trim().split(/\s+/);
  return words.find((word) => !/(^|\/)env$|^-|^\w+=/.test(word)) ?? "";
}
