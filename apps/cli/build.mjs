// Builds the command into dist/: a launcher, the main bundle, and a bundle for each module that the
// command's own sources load with import(). Those share the main bundle's copy of the interpreter.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { embedPageScript } from "../../tooling/build/page-script.mjs";
import { bundleForScriptTag } from "../../tooling/build/script-tag.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const SOURCES = join(HERE, "src");
const DIST = join(HERE, "dist");
const LAUNCHER = "tclts.cjs";
/** The script of an exported site. To the command it is only text. */
const SITE_RUNTIME = "site-runtime.js.txt";
const SHARED = [
  "@tclts/core",
  "@tclts/core/internal",
  "@tclts/interp",
  "@tclts/interp/extension",
  "@tclts/interp/node",
];

/**
 * Imports that few scripts need, and that are loaded when their exports are first used. Such a module
 * may import only the shared entries, or it would get copies of the interpreter's own modules.
 */
const DEFERRED = /^(iconv-lite\/.*|@tclts\/interface\/tcl|\.\/library\/index\.ts)$/;

/** @satisfies {import("esbuild").BuildOptions} */
const COMMON = {
  absWorkingDir: HERE,
  outdir: DIST,
  bundle: true,
  write: false,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** The source of each bundle that is loaded on demand, by its name. @type {Record<string, string>} */
const onDemand = {};

/** @type {import("esbuild").Plugin} */
const splitOffImports = {
  name: "split-off-imports",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir }) => {
      const dynamic = kind === "dynamic-import" && importer.startsWith(SOURCES) && !isBuiltin(path);
      if (!dynamic && (!DEFERRED.test(path) || !/(cli.src|interp.src.node)/.test(importer))) return;
      const found = await resolve(path, { kind: "import-statement", resolveDir });
      if (found.errors.length > 0) return { errors: found.errors };
      const name = relative(join(HERE, "../.."), found.path)
        .replace(/^.*node_modules\W|^\w+\W|\Wsrc\b|(\Windex)?\.[jt]s$/g, "")
        .replace(/\W+/g, "-");
      onDemand[name] = found.path;
      return { path: `${dynamic ? "" : "deferred:"}./${name}.js`, external: true };
    });
  },
};

function buildMain() {
  const imports = SHARED.map((name, index) => `import * as entry${index} from "${name}";`);
  // Copies, because reading an export through its getter is slow.
  const entries = SHARED.map((name, index) => `"${name}": { ...entry${index} }`);
  const contents = `${imports.join("")} export const shared = { ${entries} };
    export { main } from "./main.ts";`;
  return build({
    ...COMMON,
    stdin: { contents, resolveDir: SOURCES },
    outdir: undefined,
    outfile: join(DIST, "main.js"),
    format: "esm",
    plugins: [splitOffImports],
  });
}

function buildOnDemand() {
  return build({
    ...COMMON,
    entryPoints: onDemand,
    external: SHARED,
    format: "esm",
    splitting: true,
    plugins: [embedPageScript],
  });
}

/** @type {string[]} */
const current = [LAUNCHER, SITE_RUNTIME];

/**
 * Replaces a file in one step, since the command may be running.
 * @param {string} name
 * @param {string} text
 * @param {number} [mode]
 */
function publish(name, text, mode) {
  const unfinished = join(DIST, `${name}.${process.pid}`);
  writeFileSync(unfinished, text, { mode });
  renameSync(unfinished, join(DIST, name));
}

/**
 * Writes a bundle as the launcher expects it: its hash, then a function.
 * @param {import("esbuild").OutputFile} file
 */
async function publishBundle({ path, text }) {
  const { code } = await transform(text, {
    format: "cjs",
    target: "node20",
    minify: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "importMeta.url" },
  });
  const meta =
    "const importMeta={get url(){return require('node:url').pathToFileURL(filename).href}}";
  const body = `(function(module,require,filename){"use strict";${meta};${code}})`;
  const hash = createHash("sha256").update(body).digest("hex").slice(0, 16);
  current.push(basename(path), hash);
  publish(basename(path), `//${hash}\n${body}`);
}

const bundles = [...(await buildMain()).outputFiles, ...(await buildOnDemand()).outputFiles];
const launcher = await build({ ...COMMON, entryPoints: ["src/launch.ts"], format: "cjs" });
mkdirSync(DIST, { recursive: true });
await Promise.all(bundles.map(publishBundle));
publish(SITE_RUNTIME, await bundleForScriptTag(join(SOURCES, "export/page.ts")));
publish("package.json", '{ "type": "commonjs" }\n');
publish(LAUNCHER, `#!/usr/bin/env node\n${launcher.outputFiles[0].text}`, 0o755);
for (const name of readdirSync(DIST)) {
  const outdated = /\.(js|cache)$/.test(name) && !current.some((start) => name.startsWith(start));
  if (outdated) rmSync(join(DIST, name), { force: true });
}

const warmUp = spawnSync(process.execPath, [join(DIST, LAUNCHER), join(HERE, "warm-up.tcl")], {
  env: { ...process.env, TCLTS_TIER: "" },
  stdio: ["ignore", "ignore", "inherit"],
});
if (warmUp.status !== 0) throw new Error("the command that was built does not run");
