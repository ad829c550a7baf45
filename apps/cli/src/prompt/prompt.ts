import type { Shell } from "@tclts/interp/node";
import { complete } from "./completion.ts";
import { CANCELLED, LineEditor } from "./editor.ts";

/** Reads and runs commands at a terminal until its input ends. */
export async function runPrompt(shell: Shell): Promise<void> {
  const editor = new LineEditor((line) => complete(shell.interp, line));
  let running = new AbortController();
  process.on("SIGINT", () => running.abort());
  let script = "";
  for (;;) {
    const line = await editor.read(await shell.prompt(script !== ""));
    if (line === undefined) return;
    script = line === CANCELLED ? "" : `${script}${line}\n`;
    if (!shell.isComplete(script)) continue;
    running = new AbortController();
    await shell.enter(script, running.signal);
    script = "";
  }
}
