// Each of these tests starts an R, and most a browser too.
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["{packages/webr,apps/demo}/test/*.webr.ts"],
    testTimeout: 120_000,
  },
});
