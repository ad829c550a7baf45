// Bundles the modules of one npm package for a page. The build runs this too, for those that the
// command ships, which is why it is JavaScript.
import { readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, resolve } from "node:path";
import { build } from "esbuild";

/** What the page has already. `page.ts` hands them to each bundle. */
const IN_PAGE =
  /^@tclts\/(core|interp|interp\/extension|tk|tk\/dom|tk\/extension|interface|interface\/tcl)$/;

/** The way in which a module names a file of its own, such as WebAssembly, so that bundlers see it. */
const ASSET = /\bnew URL\(\s*["']([^"':\n]+)["']\s*,\s*import\.meta\.url\s*\)/g;

/** @type {import("esbuild").Plugin} */
const forPage = {
  name: "for-page",
  setup({ onResolve, onLoad, resolve: find }) {
    onResolve({ filter: IN_PAGE }, () => ({ external: true }));
    onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind, importer, resolveDir, pluginData }) => {
      if (!isBuiltin(path) || pluginData) return undefined;
      // A package may have a stand-in for it, or its "browser" field may turn it off.
      return find(path, { kind, importer, resolveDir, pluginData: true }).then(({ errors }) =>
        errors.length > 0 ? { external: true } : undefined,
      );
    });
    onLoad({ filter: /\.(m?js|ts)$/ }, ({ path }) => {
      const code = readFileSync(path, "utf8");
      const contents = code.replace(ASSET, (whole, name) => {
        const file = resolve(dirname(path), name);
        if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return whole;
        const type = extname(file) === ".wasm" ? "application/wasm" : "application/octet-stream";
        return `new URL("data:${type};base64,${readFileSync(file, "base64")}")`;
      });
      return contents === code ? undefined : { contents, loader: "default" };
    });
  },
};

/**
 * One of Node's modules that is loaded as soon as `file` is. Those behind an `import()` may never be.
 * @param {import("esbuild").Metafile} metafile
 * @param {string} file
 */
function nodeModuleOf({ inputs }, file) {
  const reached = new Set([file]);
  for (const each of reached) {
    for (const { path, kind, external } of inputs[each]?.imports ?? []) {
      if (kind === "dynamic-import") continue;
      if (external && isBuiltin(path)) return path;
      reached.add(path);
    }
  }
  return undefined;
}

/**
 * @typedef {object} PageBundle
 * @property {string} code - CommonJS whose `loaders` has, for each module, a function that imports it.
 * @property {(string | null)[]} faults - For each module: why it cannot run in a page, if it cannot.
 */

/**
 * @param {readonly string[]} modules
 * @param {string} folder - Where to resolve them from.
 * @returns {Promise<PageBundle>}
 */
export async function bundleForPage(modules, folder) {
  const loaders = modules.map((module) => `() => import(${JSON.stringify(module)})`);
  try {
    const { outputFiles, metafile } = await build({
      stdin: { contents: `export const loaders = [${loaders}];`, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      minify: true,
      format: "cjs",
      platform: "browser",
      target: "es2022",
      // An `import()` of what the page has must reach the `require` that the page gives.
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "document.baseURI" },
      plugins: [forPage],
      metafile: true,
      write: false,
      logLevel: "silent",
    });
    const { imports } = metafile.inputs["<stdin>"];
    const faults = modules.map((module) => {
      const entry = imports.find(({ path, original = path }) => original === module);
      const needed = entry && nodeModuleOf(metafile, entry.path);
      return needed ? `it needs Node, for "${needed}"` : null;
    });
    return { code: outputFiles[0].text, faults };
  } catch (error) {
    const { errors, message } = /** @type {import("esbuild").BuildFailure} */ (error);
    const fault = `it cannot be bundled for a page: ${errors?.[0]?.text ?? message}`;
    return { code: "", faults: modules.map(() => fault) };
  }
}
