// V8's code cache spares each start the parsing and compiling of the command's code. A cache holds
// only the functions that have run, so it is taken from a run of a script that uses a lot of Tcl.
import {
  accessSync,
  constants,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const WARM_UP = join(__dirname, "warm-up.tcl");
const isWarmUp = process.argv[2] === WARM_UP;

const cacheOf = (file: string): string => `${file}-${process.versions.v8}-${process.arch}.cache`;

/** Runs the warm-up script in a process of its own, unless `file` has a cache or cannot get one. */
export function ensureCached(file: string): void {
  if (isWarmUp || existsSync(cacheOf(file))) return;
  try {
    accessSync(__dirname, constants.W_OK);
    require("node:child_process").spawnSync(process.execPath, [__filename, WARM_UP], {
      // V8 takes a cache only under the flags with which it was made, and most runs have none.
      env: { ...process.env, NODE_OPTIONS: "", TCLTS_TIER: "", TCLTS_HEADLESS: "1" },
      stdio: "ignore",
    });
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

/** Compiles a file of ASCII, from its cache if there is one that V8 takes. */
export function compileCached(file: string): Script {
  const cache = cacheOf(file);
  const code = readFileSync(file, "latin1");
  const script = new Script(code, {
    filename: file,
    cachedData: isWarmUp ? undefined : read(cache),
  });
  if (isWarmUp) process.once("exit", () => save(cache, script));
  return script;
}

function read(cache: string): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

/** Writes a cache in one step, since another run may be reading it. */
function save(cache: string, script: Script): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    writeFileSync(unfinished, script.createCachedData());
    renameSync(unfinished, cache);
  } finally {
    rmSync(unfinished, { force: true });
  }
}
