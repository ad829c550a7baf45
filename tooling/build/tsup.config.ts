// The build of every library package, run from the package's folder.
import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { readEntries } from "../shared/entries.ts";
import { embedPageScript } from "./page-script.mjs";
import { embedWebRWorker } from "./webr-worker.mjs";

const { name } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = readEntries().filter((entry) => entry.packageName === name);

/** Rollup makes a lone default export the whole of `module.exports`, though the types say `default`. */
const keepDefaultExport: NonNullable<Options["plugins"]>[number] = {
  name: "keep-default-export",
  buildEnd({ writtenFiles }) {
    const named =
      'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = $1;';
    for (const { name: file } of writtenFiles.filter((each) => each.name.endsWith(".cjs")))
      writeFileSync(
        file,
        readFileSync(file, "utf8").replace(/(?<=\n)module\.exports = ([\w$]+);(?=\s*$)/, named),
      );
  },
};

export default defineConfig({
  entry: Object.fromEntries(entries.map((entry) => [entry.name, entry.source])),
  format: ["esm", "cjs"],
  target: "es2022",
  dts: { compilerOptions: { lib: ["ES2023", "DOM", "DOM.Iterable"] } },
  clean: true,
  // It is published only as ESM, which `require` cannot load before Node 20.19. It imports fflate, which
  // the package therefore declares: that has one build for Node and one for browsers.
  noExternal: ["fast-png"],
  plugins: [keepDefaultExport],
  esbuildPlugins: [embedPageScript, embedWebRWorker],
  // Entries share chunks, so a class is the same class whichever entry it is reached through.
  splitting: true,
  // This makes Rollup write the CommonJS chunks. The default, Sucrase, also rewrites `?.` into
  // slow helper calls.
  treeshake: true,
  removeNodeProtocol: false,
});
