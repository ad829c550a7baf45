// Cuts the command into a main bundle, and others that are loaded on demand. Those get the modules that
// the main bundle holds from it, so that there is one copy of each.
import { isBuiltin } from "node:module";
import { resolve as absolute, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { embedPageScript } from "../../tooling/build/page-script.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const SOURCES = join(HERE, "src");

/**
 * What few scripts need, by the name of its bundle. It is loaded when one of its exports is first used,
 * which must not be at the top level of another module.
 */
const DEFERRED = {
  "interface-tcl": /interface\/src\/tcl\/index\.ts$/,
  "interp-clock": /interp\/src\/clock\//,
  "interp-compiler": /interp\/src\/compiler\/(?!tiering)/,
  "interp-compression": /interp\/src\/compression\//,
  "interp-node-library": /interp\/src\/node\/library\/index\.ts$/,
  "interp-objects": /interp\/src\/oo\/(?!install|model|chain)/,
  "interp-outside": /interp\/src\/node\/(processes\/(?!exec)|sockets\/(?!command))/,
  "more-encodings": /iconv-lite\/encodings\/sbcs-data-generated\.js$/,
  "some-encodings": /iconv-lite\/encodings\/sbcs-data\.js$/,
};

/** @satisfies {import("esbuild").BuildOptions} */
export const COMMON = {
  absWorkingDir: HERE,
  outdir: join(HERE, "dist"),
  bundle: true,
  write: false,
  metafile: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** @param {string} path */
const idOf = (path) => relative(join(HERE, "../.."), path).replaceAll("\\", "/");

/**
 * A plugin that leaves out each import for whose file `external` gives another name.
 * @param {(path: string, isDynamic: boolean) => string | undefined} external
 * @returns {import("esbuild").Plugin}
 */
function leaveOut(external) {
  return {
    name: "leave-out",
    setup({ onResolve, resolve }) {
      onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point" || isBuiltin(path)) return;
        const found = await resolve(path, {
          kind: "import-statement",
          resolveDir,
          pluginData: true,
        });
        const name = external(
          found.path,
          kind === "dynamic-import" && importer.startsWith(SOURCES),
        );
        return name === undefined ? undefined : { path: name, external: true };
      });
    },
  };
}

/**
 * @param {Map<string, Set<string>>} onDemand - Gets the files that each other bundle stands for.
 * @param {string} sharing - The code that offers modules to those.
 */
function buildMain(onDemand, sharing = "") {
  const splitOff = leaveOut((path, isDynamic) => {
    const id = idOf(path);
    const name = isDynamic
      ? id.replace(/^\w+\W|\Wsrc\b|(\Windex)?\.ts$/g, "").replace(/\W+/g, "-")
      : Object.entries(DEFERRED).find(([, pattern]) => pattern.test(id))?.[0];
    if (name === undefined) return undefined;
    onDemand.set(name, (onDemand.get(name) ?? new Set()).add(path));
    return `${isDynamic ? "" : "deferred:"}./${name}.js`;
  });
  return build({
    ...COMMON,
    stdin: { contents: `export { main } from "./main.ts";${sharing}`, resolveDir: SOURCES },
    outdir: undefined,
    outfile: join(COMMON.outdir, "main.js"),
    plugins: [splitOff],
  });
}

/**
 * @param {Map<string, Set<string>>} onDemand
 * @param {(path: string) => boolean} share - Says whether the main bundle is to supply a file.
 */
function buildOnDemand(onDemand, share) {
  /** @type {import("esbuild").Plugin} */
  const joinEntries = {
    name: "join-entries",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^joined:/ }, ({ path }) => ({ path, namespace: "joined" }));
      onLoad({ filter: /./, namespace: "joined" }, ({ path }) => {
        const files = [...(onDemand.get(path.slice("joined:".length)) ?? [])].sort();
        const contents = files.map((file) => `export * from ${JSON.stringify(file)};`).join("");
        return { contents, resolveDir: dirname(files[0]) };
      });
    },
  };
  const entryPoints = Object.fromEntries(
    [...onDemand].map(([name, files]) => [name, files.size > 1 ? `joined:${name}` : [...files][0]]),
  );
  const shared = leaveOut((path) => (share(path) ? `shared:${idOf(path)}` : undefined));
  return build({
    ...COMMON,
    entryPoints,
    splitting: true,
    plugins: [joinEntries, embedPageScript, shared],
  });
}

/**
 * The code for `shared`, which has a function for each file that gives a copy of its exports.
 * @param {string[]} files
 */
async function sharingCode(files) {
  const { metafile } = await build({ ...COMMON, entryPoints: files, bundle: false });
  let imports = "";
  const offers = Object.values(metafile.outputs).map(({ entryPoint = "", exports }, index) => {
    const path = absolute(HERE, entryPoint);
    imports += `import {${exports.map((name) => `${name} as ${name}$${index}`)}} from ${JSON.stringify(path)};`;
    return `"shared:${idOf(path)}": () => ({${exports.map((name) => `${name}: ${name}$${index}`)}})`;
  });
  return `${imports}export const shared = {${offers}};`;
}

export async function buildBundles() {
  /** @type {Map<string, Set<string>>} */
  const onDemand = new Map();
  const { inputs } = (await buildMain(onDemand)).metafile;
  const inMain = new Set(Object.keys(inputs).map((input) => absolute(HERE, input)));
  const wanted = new Set();
  const others = await buildOnDemand(onDemand, (path) => inMain.has(path) && !!wanted.add(path));
  const main = await buildMain(onDemand, await sharingCode([...wanted].sort()));
  return [...main.outputFiles, ...others.outputFiles];
}
