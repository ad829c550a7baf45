// Builds the command into dist/: a launcher, the chunks of code that it runs, and their code caches.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { finishedPageScript, PAGE_SCRIPT_MODULE } from "../../tooling/build/page-script.mjs";
import { bundleForScriptTag } from "../../tooling/build/script-tag.mjs";
import { isLeftToNode, leaveImportsToNode } from "./build/imports.mjs";
import { listShippedPackages, shippedForPages } from "./build/shipped.mjs";
import { interfaceTemplate } from "./build/template.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const DIST = join(HERE, "dist");
const LAUNCHER = "tclts.cjs";
const WARM_UP = "warm-up.tcl";
/** The script of an exported site. To the command it is only text. */
const SITE_RUNTIME = "site-runtime.js.txt";

/**
 * Bundles a module as CommonJS, the entry's chunk first. Each `import()` starts another chunk.
 * @param {string} input
 * @param {{ define?: Record<string, string>, postBanner?: string, postFooter?: string, plugins?: import("rolldown").Plugin[], isLauncher?: boolean }} options
 */
async function bundle(input, { define, postBanner, postFooter, plugins = [], isLauncher = false }) {
  const { output } = await build({
    cwd: HERE,
    input,
    platform: "node",
    external: isLeftToNode,
    tsconfig: join(HERE, "../../tsconfig.base.json"),
    transform: { target: "node20", define },
    // What the other chunks share with the entry stays in the entry's chunk.
    preserveEntrySignatures: "allow-extension",
    // The Node host brings the part of Tcl's library that other hosts import when it is needed.
    checks: { ineffectiveDynamicImport: false },
    plugins: [
      {
        name: "embed-page-script",
        load: { filter: { id: PAGE_SCRIPT_MODULE }, handler: finishedPageScript },
      },
      ...plugins,
    ],
    write: false,
    output: {
      format: "cjs",
      strict: true,
      dynamicImportInCjs: isLauncher,
      // V8 does not notice that a code cache is of other code, so the names tell versions apart.
      entryFileNames: "[name]-[hash].js",
      chunkFileNames: "[name]-[hash].js",
      // Functions would otherwise check at each use of a constant that it has been initialised.
      topLevelVar: true,
      // Names stay, since the listing of a compiled procedure shows them.
      minify: { mangle: false, compress: true },
      // Node reads ASCII faster, and V8 keeps it in half the space.
      charset: "ascii",
      postBanner,
      postFooter,
    },
  });
  return output.filter((file) => file.type === "chunk");
}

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

const [chunks, siteRuntime, sitePackages] = await Promise.all([
  // The launcher runs each chunk as a function. To add this there would copy the whole text.
  bundle("src/main.ts", {
    postBanner: "(function(exports,require,__filename,importFromNode){",
    postFooter: "})",
    plugins: [listShippedPackages, leaveImportsToNode],
  }),
  bundleForScriptTag(join(HERE, "src/export/page.ts")),
  shippedForPages(),
]);
const names = chunks.map((chunk) => chunk.fileName);
const [launcher] = await bundle("src/launch.ts", {
  isLauncher: true,
  define: { MAIN_CHUNK: JSON.stringify(`./${names[0]}`) },
});

mkdirSync(DIST, { recursive: true });
for (const { fileName, code } of chunks) publish(fileName, code);
publish(SITE_RUNTIME, siteRuntime);
publish("site-packages.json", sitePackages);
publish("interface-template.json", interfaceTemplate());
publish(WARM_UP, readFileSync(join(HERE, WARM_UP), "utf8"));
publish("package.json", '{ "type": "commonjs" }\n');
publish(LAUNCHER, `#!/usr/bin/env node\n${launcher.code}`, 0o755);
for (const name of readdirSync(DIST)) {
  const isOutdated = /\.(js|cache)$/.test(name) && !names.some((own) => name.startsWith(own));
  if (isOutdated) rmSync(join(DIST, name), { force: true });
}

// A first run would do this too, but would hide a failure.
const { status } = spawnSync(process.execPath, [join(DIST, LAUNCHER), join(DIST, WARM_UP)], {
  env: { ...process.env, NODE_OPTIONS: "", TCLTS_TIER: "", TCLTS_HEADLESS: "1" },
  stdio: ["ignore", "ignore", "inherit"],
});
if (status !== 0) throw new Error("the command that was built does not run");
