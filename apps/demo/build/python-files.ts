import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Plugin } from "vite";
import { packTkinter } from "../../../packages/pyodide/src/node/index.ts";

const PYODIDE_FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "pyodide-lock.json",
  "python_stdlib.zip",
];

function findTkinter(): Uint8Array | undefined {
  try {
    return packTkinter();
  } catch (error) {
    console.warn(`The demo is built without Python. ${(error as Error).message}`);
    return undefined;
  }
}

/** Copies Pyodide and the installed Python's tkinter into the site, if there is a tkinter. */
export function pythonFiles(): Plugin {
  const zip = findTkinter();
  return {
    name: "python-files",
    config: () => ({ define: { "import.meta.env.HAS_TKINTER": zip !== undefined } }),
    writeBundle({ dir = "dist" }) {
      if (!zip) return;
      const { resolve } = createRequire(import.meta.url);
      for (const name of PYODIDE_FILES)
        cpSync(resolve(`pyodide/${name}`), join(dir, "python", name));
      writeFileSync(join(dir, "python", "tkinter.zip"), zip);
    },
  };
}
