import { defineConfig } from "vite";
import { webRWorkerForVite } from "../../tooling/build/webr-worker.mjs";
import { pythonFiles } from "./build/python-files.ts";
import { vocabularyPlugin } from "./build/vocabulary-plugin.ts";
import { webRFiles } from "./build/webr-files.ts";

// PGlite calls `eval`.
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // Relative addresses let the site live in any folder of any server.
  base: "./",
  resolve: { tsconfigPaths: true },
  plugins: [vocabularyPlugin(), webRFiles(), pythonFiles()],
  worker: {
    format: "es",
    plugins: () => [webRWorkerForVite],
    // Chunks must not import the entry, which some browsers would then run a second time.
    rolldownOptions: { checks, preserveEntrySignatures: "strict" },
  },
  preview: {
    headers: {
      // webR unpacks its .gz files itself. Vite would have the browser do it first.
      "Content-Encoding": "identity",
      // With these, a worker may block, as R must for a modal dialog.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    },
  },
  build: {
    target: "es2022",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks },
  },
});
