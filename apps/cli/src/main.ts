import { readFileSync, writeSync } from "node:fs";
import { TclError, TclList } from "@tclts/core";
import { createInterp, type InterpOptions } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { offerInterface } from "./interface.ts";
import { offerTk } from "./tk.ts";

async function main(words: string[]): Promise<void> {
  const headless = words[0] === "--headless";
  const [file, ...args] = words.slice(Number(headless));
  const tcl = createInterp({
    host: nodeHost(),
    tier: process.env.TCLTS_TIER as InterpOptions["tier"],
  });
  tcl.call("set", "argv0", file);
  tcl.call("set", "argv", new TclList(args));
  tcl.call("set", "argc", args.length);
  try {
    offerInterface(tcl);
    const tk = offerTk(tcl, { screen: headless ? "headless" : "tab", script: file });
    if (headless) await tk.load();
    await tcl.evalAsync(readFileSync(file, "utf8"));
    await tk.mainLoop();
  } catch (error) {
    writeSync(2, `${error instanceof TclError ? error.errorInfo : error}\n`);
    process.exit(1);
  }
}

void main(process.argv.slice(2));
