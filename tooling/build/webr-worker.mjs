import { dirname, join } from "node:path";
import { build } from "esbuild";

/** The module that stands for the script which @tclts/webr runs in webR's worker. */
const MODULE = /webr.src.page.worker-script\.ts$/;

/** @param {string} path */
async function finishedModule(path) {
  const { outputFiles } = await build({
    entryPoints: [join(dirname(path), "../worker/main.ts")],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    banner: { js: '"use strict";' },
    write: false,
  });
  return `export const workerScript = ${JSON.stringify(outputFiles[0].text)};`;
}

/** @type {import("esbuild").Plugin} */
export const embedWebRWorker = {
  name: "embed-webr-worker",
  setup({ onLoad }) {
    onLoad({ filter: MODULE }, async ({ path }) => ({ contents: await finishedModule(path) }));
  },
};

/** @type {import("vitest/config").Plugin} */
export const webRWorkerForVite = {
  name: "embed-webr-worker",
  enforce: "pre",
  load: (path) => (MODULE.test(path) ? finishedModule(path) : undefined),
  // Vitest's cache would see only the stand-in, which never changes.
  configureVitest({ experimental_defineCacheKeyGenerator: defineKey }) {
    defineKey(({ id }) => (MODULE.test(id) ? false : undefined));
  },
};
