import { defineConfig } from "vite";
import { vocabularyPlugin } from "./build/vocabulary-plugin.ts";

// PGlite calls `eval`.
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // Relative addresses let the site live in any folder of any server.
  base: "./",
  resolve: { tsconfigPaths: true },
  plugins: [vocabularyPlugin()],
  worker: {
    format: "es",
    // Chunks must not import the entry, which some browsers would then run a second time.
    rolldownOptions: { checks, preserveEntrySignatures: "strict" },
  },
  build: {
    target: "es2022",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks },
  },
});
