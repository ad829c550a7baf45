// Runs an example from Node, with a browser tab as its screen.
import { createInterp } from "@tclts/interp";
import { createBridge } from "@tclts/r-bridge";
import { serveTk } from "@tclts/tk/node";
import { plot } from "./plot.ts";
import { statistics } from "./statistics.ts";

const [name, flag] = process.argv.slice(2);
const example = new Map(Object.entries({ plot, statistics })).get(name);
if (!example) {
  console.error("usage: node.ts plot|statistics ?--no-open?");
  process.exit(2);
}

const interp = createInterp();
const tk = await serveTk(interp, { open: flag !== "--no-open" });
console.log(tk.url);
await example(createBridge(interp));
tk.destroy();
