import { dirname, join } from "node:path";
import { build } from "esbuild";

/**
 * Puts the finished script of Tk's browser tab in the place of the module that would bundle it.
 * @type {import("esbuild").Plugin}
 */
export const embedPageScript = {
  name: "embed-page-script",
  setup({ onLoad }) {
    onLoad({ filter: /tk.src.node.page-script\.ts$/ }, async ({ path }) => {
      const { outputFiles } = await build({
        entryPoints: [join(dirname(path), "../dom/tab.ts")],
        bundle: true,
        minify: true,
        format: "esm",
        target: "es2022",
        write: false,
      });
      return {
        contents: `export const pageScript = () => ${JSON.stringify(outputFiles[0].text)};`,
      };
    });
  },
};
