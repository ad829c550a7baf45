import { readFileSync, writeSync } from "node:fs";
import { TclError, TclList } from "@tclts/core";
import { createInterp, type InterpOptions } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";

async function main([file, ...args]: string[]): Promise<void> {
  const tcl = createInterp({
    host: nodeHost(),
    tier: process.env.TCLTS_TIER as InterpOptions["tier"],
  });
  tcl.call("set", "argv0", file);
  tcl.call("set", "argv", new TclList(args));
  tcl.call("set", "argc", args.length);
  try {
    await tcl.evalAsync(readFileSync(file, "utf8"));
  } catch (error) {
    writeSync(2, `${error instanceof TclError ? error.errorInfo : error}\n`);
    process.exit(1);
  }
}

void main(process.argv.slice(2));
