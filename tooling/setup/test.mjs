import { ensureBuilt, ensureInstalled, handOver, ROOT } from "./setup.mjs";

ensureInstalled();
ensureBuilt();
handOver(["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)], ROOT);
