import { cpSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

/** What webR fetches by name while it runs. */
const FETCHED = /^(R\.js|R\.wasm|webr-worker\.js|vfs|.*\.so)$/;

/** Copies webR's files into the site, which then needs no other host. */
export function webRFiles(): Plugin {
  return {
    name: "webr-files",
    writeBundle({ dir = "dist" }) {
      const source = dirname(createRequire(import.meta.url).resolve("webr"));
      for (const name of readdirSync(source).filter((each) => FETCHED.test(each)))
        cpSync(join(source, name), join(dir, "webr", name), { recursive: true });
    },
  };
}
