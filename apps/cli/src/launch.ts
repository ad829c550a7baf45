// The file that Node runs. It loads the command's bundles through V8's code cache, which spares
// each start the parsing and compiling of the interpreter.
import { closeSync, openSync, readFileSync, readSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { noteSource, withStockFlags } from "./inlining.ts";

interface MainBundle {
  /** The modules that it holds and that the other bundles must get from it. */
  shared: Record<string, () => unknown>;
  main(onSource: (length: number) => void): void;
}

const modules = new Map<string, { exports: unknown }>();

/** Touching new memory takes longer than reading a file, so all files pass through this. */
const scratch = Buffer.allocUnsafeSlow(1 << 21);

/** The bytes of a file, which last until the next is read. */
function read(filename: string): Buffer {
  const descriptor = openSync(filename, "r");
  const length = readSync(descriptor, scratch, 0, scratch.length, 0);
  closeSync(descriptor);
  return length < scratch.length ? scratch.subarray(0, length) : readFileSync(filename);
}

function compile(filename: string): Script {
  const source = read(filename).toString("latin1");
  // V8 notices another version of itself but not of the source, so the name holds the source's hash.
  const hash = source.slice("//".length, source.indexOf("\n"));
  const cache = join(__dirname, `${hash}-${process.versions.v8}-${process.arch}.cache`);
  let cachedData: Buffer | undefined;
  try {
    cachedData = read(cache);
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
  const get = (_: object, name: string): unknown => {
    const value = Reflect.get(loadNow() as object, name);
    Object.defineProperty(exports, name, { value });
    return value;
  };
  return Object.setPrototypeOf(exports, new Proxy({}, { get }));
}

function load(id: string): unknown {
  if (id === "node:module") return deferred(() => require(id));
  if (id.startsWith("deferred:")) return deferred(() => load(id.slice("deferred:".length)));
  if (id.startsWith("shared:")) return (load("./main.js") as MainBundle).shared[id]();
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
