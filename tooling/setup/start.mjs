import { join } from "node:path";
import { COMMAND, ensureBuilt, ensureInstalled, handOver, ROOT } from "./setup.mjs";

ensureInstalled();
ensureBuilt();
const given = process.argv.slice(2);
const args = given.length > 0 ? given : [join(ROOT, "examples/interface/queue.tcl")];
// npm runs scripts from the root, but the file's name is relative to where it was typed.
handOver([COMMAND, ...args], process.env.INIT_CWD ?? process.cwd());
