// Runs a page's `<script type="text/tcl">` blocks. What it exports is the global `tclts`.
import { createInterp, Exit, type Interp, memoryHost, TclError } from "@tclts/interp";
import { autoloadTk } from "@tclts/tk";
import { readBlocks } from "./blocks.ts";
import { placeWindows } from "./windows.ts";

const settings = document.currentScript?.dataset ?? {};
const host = memoryHost({
  stdout: (text) => console.log(text.replace(/\n$/, "")),
  stderr: (text) => console.error(text.replace(/\n$/, "")),
});
let latestBlock: Element | undefined;
let hasExited = false;

/** The interpreter that all blocks share. */
export const interp: Interp = createInterp({ host, onUncaught: report });
interp.eval("set argv0 tclts; set argv {}; set argc 0");
autoloadTk(interp, () => placeWindows(interp, settings, latestBlock));

function report(error: unknown): void {
  if (hasExited) return;
  if (error instanceof Exit) {
    hasExited = true;
    interp.dispose();
  } else if (error instanceof TclError) {
    const place = error.file === undefined ? "" : `${error.file}, line ${error.line}: `;
    console.error(place + error.errorInfo);
  } else console.error(String(error));
}

async function runBlocks(): Promise<void> {
  await new Promise((resolve) => {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
    else setTimeout(resolve);
  });
  for (const block of readBlocks(document)) {
    if (hasExited) return;
    latestBlock = block.element;
    await block.run(interp, host.files).catch(report);
  }
}

/** Resolves when the last block has ended, whether or not it failed. */
export const finished: Promise<void> = runBlocks();
