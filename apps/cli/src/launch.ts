// The file that Node runs. It loads the command's bundles through V8's code cache, which spares
// each start the parsing and compiling of the interpreter.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

interface MainBundle {
  /** The public entries that it holds, which the other bundles must get from it. */
  shared: Record<string, unknown>;
  main(): void;
}

const modules = new Map<string, { exports: unknown }>();

function compile(filename: string): Script {
  const source = readFileSync(filename, "utf8");
  // V8 notices another version of itself but not of the source, so the name holds the source's hash.
  const hash = source.slice("//".length, source.indexOf("\n"));
  const cache = join(__dirname, `${hash}-${process.versions.v8}-${process.arch}.cache`);
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(cache);
  } catch {
    // By the end, the functions that a run needs have been compiled.
    process.once("exit", () => save(cache, script));
  }
  const script = new Script(source, { filename, cachedData });
  return script;
}

function save(cache: string, script: Script): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    writeFileSync(unfinished, "");
    writeFileSync(unfinished, script.createCachedData());
    renameSync(unfinished, cache);
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

function load(id: string): unknown {
  if (id.startsWith("@tclts/")) return (load("./main.js") as MainBundle).shared[id];
  if (!id.startsWith("./")) return require(id);
  let module = modules.get(id);
  if (!module) {
    module = { exports: {} };
    modules.set(id, module);
    const filename = join(__dirname, id);
    compile(filename).runInThisContext()(module, load, filename);
  }
  return module.exports;
}

(load("./main.js") as MainBundle).main();
