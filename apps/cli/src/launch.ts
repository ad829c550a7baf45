// The file that Node runs. It loads the command's bundles through V8's code cache, which spares
// each start the parsing and compiling of the interpreter.
import { isAscii } from "node:buffer";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { noteSource, withStockFlags } from "./inlining.ts";

interface MainBundle {
  /** The public entries that it holds, which the other bundles must get from it. */
  shared: Record<string, unknown>;
  main(onSource: (length: number) => void): void;
}

const modules = new Map<string, { exports: unknown }>();

function compile(filename: string): Script {
  const bytes = readFileSync(filename);
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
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
  const script = withStockFlags(() => new Script(source, { filename, cachedData }));
  return script;
}

function save(cache: string, script: Script): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    writeFileSync(unfinished, "");
    writeFileSync(
      unfinished,
      withStockFlags(() => script.createCachedData()),
    );
    renameSync(unfinished, cache);
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

/** Stands for a module, which it loads once something is asked of it. */
function deferred(loadNow: () => unknown): object {
  const exports = { __esModule: true };
  const missing = new Proxy({}, { get: (_, name) => Reflect.get(loadNow() as object, name) });
  return Object.setPrototypeOf(exports, missing);
}

function load(id: string): unknown {
  if (id === "node:module") return deferred(() => require(id));
  if (id.startsWith("deferred:")) return deferred(() => load(id.slice("deferred:".length)));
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

(load("./main.js") as MainBundle).main(noteSource);
