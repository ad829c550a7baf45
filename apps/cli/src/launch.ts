// The file that Node runs. Node 20's own `require` takes no code cache, so this runs the chunks.
import { join } from "node:path";
import { compileCached, ensureCached } from "./code-cache.ts";

/** The chunk that the build made of main.ts. */
declare const MAIN_CHUNK: string;

const loaded = new Map<string, object>();

/** Code that is run from a cache has no `import()` of its own. */
const importFromNode = (id: string): Promise<unknown> => import(id);

function requireCached(id: string): unknown {
  if (!id.startsWith("./")) return require(id);
  if (!loaded.has(id)) {
    const file = join(__dirname, id);
    const exported = {};
    compileCached(file).runInThisContext()(exported, requireCached, file, importFromNode);
    loaded.set(id, exported);
  }
  return loaded.get(id);
}

ensureCached(join(__dirname, MAIN_CHUNK));
(requireCached(MAIN_CHUNK) as typeof import("./main.ts")).main();
