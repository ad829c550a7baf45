import { build } from "esbuild";

/**
 * Bundles a module as a classic script, which unlike a module also loads from a `file:` address.
 * @param {string} entry
 * @param {string} [globalName] - The global variable that gets its exports.
 */
export async function bundleForScriptTag(entry, globalName) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    globalName,
    target: "es2022",
    banner: { js: '/*! tclts, MIT licence */"use strict";' },
    write: false,
  });
  return outputFiles[0].text;
}
