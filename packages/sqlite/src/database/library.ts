import type { Engine } from "@tclts/interp/extension";
import type { OpenFiles } from "../files/open-files.ts";
import { installVfs } from "../files/vfs.ts";
import { Instance } from "../wasm/instance.ts";

/** An interpreter's own SQLite, on its files and under its limits. */
export interface Library {
  readonly engine: Engine;
  readonly instance: Instance;
  readonly files: OpenFiles;
  readonly connections: Set<{ close(): void }>;
}

const libraries = new WeakMap<Engine, Promise<Library>>();

async function load(engine: Engine): Promise<Library> {
  const instance = await Instance.load();
  const files = installVfs(instance, engine.files, engine.host);
  const connections: Library["connections"] = new Set();
  engine.chargeMemory(() => instance.grown);
  engine.chargeMemory(files.temporary);
  // Databases stay open, since what else `exit` runs may use them.
  engine.beforeExit(() => {
    files.tidy();
    return "";
  });
  engine.onDispose(() => {
    for (const connection of connections) connection.close();
    // A script that was waiting in the middle of a query never ends it.
    files.abandon();
  });
  return { engine, instance, files, connections };
}

export function libraryOf(engine: Engine): Promise<Library> {
  let library = libraries.get(engine);
  if (!library) {
    library = load(engine);
    libraries.set(engine, library);
    // A download that failed may succeed later.
    library.catch(() => libraries.delete(engine));
  }
  return library;
}
