// These tests start Pyodide and a browser.
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["apps/demo/test/*.pyodide.ts"],
    testTimeout: 120_000,
  },
});
