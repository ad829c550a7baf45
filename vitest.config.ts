import { defineConfig } from "vitest/config";
import { webRWorkerForVite } from "./tooling/build/webr-worker.mjs";
import { readEntries } from "./tooling/shared/entries.ts";

export default defineConfig({
  plugins: [webRWorkerForVite],
  resolve: {
    // Tests import packages by name and get their sources, so they need no build.
    alias: readEntries().map(({ specifier, source }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: source,
    })),
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tooling/test/**/*.test.ts"],
    // Long, because a busy machine is slow. A test that passes never waits them out.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
    // The packages keep no global state, so test files can share the modules they load.
    isolate: false,
    experimental: { fsModuleCache: true },
  },
});
