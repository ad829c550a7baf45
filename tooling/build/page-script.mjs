import { dirname, join } from "node:path";
import { build } from "esbuild";

/** The module that bundles the script of Tk's browser tab in a run from the sources. */
export const PAGE_SCRIPT_MODULE = /tk.src.node.page-script\.ts$/;

/**
 * What a build puts in the place of that module: one that holds the finished script.
 * @param {string} path
 */
export async function finishedPageScript(path) {
  const { outputFiles } = await build({
    entryPoints: [join(dirname(path), "../dom/tab.ts")],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return `export const pageScript = () => ${JSON.stringify(outputFiles[0].text)};`;
}

/** @type {import("esbuild").Plugin} */
export const embedPageScript = {
  name: "embed-page-script",
  setup({ onLoad }) {
    onLoad({ filter: PAGE_SCRIPT_MODULE }, async ({ path }) => ({
      contents: await finishedPageScript(path),
    }));
  },
};
