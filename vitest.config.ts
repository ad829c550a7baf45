import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, string[]> = JSON.parse(readFileSync(here("tsconfig.base.json"), "utf8"))
  .compilerOptions.paths;

export default defineConfig({
  resolve: {
    // Tests import packages by name and get their sources, so they need no build.
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: here(source),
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
