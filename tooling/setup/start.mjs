// Serves the demo or, given arguments, runs the tclts command with them.
import {
  COMMAND,
  DEMO,
  ensureBuilt,
  ensureDemoBuilt,
  ensureInstalled,
  handOver,
} from "./setup.mjs";

ensureInstalled();
const args = process.argv.slice(2);
if (args.length === 0) {
  ensureDemoBuilt();
  handOver(["serve.mjs"], DEMO);
} else {
  ensureBuilt();
  // npm runs scripts from the root, but the file's name is relative to where it was typed.
  handOver([COMMAND, ...args], process.env.INIT_CWD ?? process.cwd());
}
