// Builds the command into dist/: a launcher, its bundles, and their code caches.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { bundleForScriptTag } from "../../tooling/build/script-tag.mjs";
import { buildBundles, COMMON } from "./bundles.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const SOURCES = join(HERE, "src");
const DIST = join(HERE, "dist");
const LAUNCHER = "tclts.cjs";
/** The script of an exported site. To the command it is only text. */
const SITE_RUNTIME = "site-runtime.js.txt";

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
 * Writes a bundle as the launcher expects it: in ASCII, its hash and then a function.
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
  if (Buffer.byteLength(body) > body.length) throw new Error(`${path} is not ASCII`);
  const hash = createHash("sha256").update(body).digest("hex").slice(0, 16);
  current.push(basename(path), hash);
  publish(basename(path), `//${hash}\n${body}`);
}

const bundles = await buildBundles();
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

// A cache is written by the first run that loads its bundle, and holds what that run has used.
for (const rounds of ["3", "100"]) {
  const words = [join(DIST, LAUNCHER), join(HERE, "warm-up.tcl"), rounds];
  const { status } = spawnSync(process.execPath, words, {
    env: { ...process.env, TCLTS_TIER: "" },
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status !== 0) throw new Error("the command that was built does not run");
}
