import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

/** Typed lines may hold secrets. */
const PRIVATE = { mode: 0o600 };

/** The lines typed in this and earlier sessions. Without a usable file, those of this one. */
export class History {
  readonly newestFirst: string[] = [];
  private readonly file = process.env.TCLTS_HISTORY ?? join(homedir(), ".tclts_history");

  constructor() {
    this.useFile(() => {
      const lines = readFileSync(this.file, "utf8").split("\n").filter(Boolean);
      const recent = lines.slice(-HISTORY_SIZE);
      this.newestFirst.push(...recent.toReversed());
      if (lines.length > 2 * HISTORY_SIZE) writeFileSync(this.file, `${recent.join("\n")}\n`);
    });
  }

  add(line: string): void {
    if (line.trim() === "" || line === this.newestFirst[0]) return;
    this.newestFirst.unshift(line);
    this.useFile(() => appendFileSync(this.file, `${line}\n`, PRIVATE));
  }

  private useFile(work: () => void): void {
    try {
      if (this.file !== "") work();
    } catch {
      // The prompt works as well without one.
    }
  }
}
