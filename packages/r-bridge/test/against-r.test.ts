import { readFileSync } from "node:fs";
import * as named from "@tclts/r-bridge";
import { beforeAll, describe, expect, test } from "vitest";
import { commandPairs } from "./pairs/commands.ts";
import { differingPairs } from "./pairs/differences.ts";
import { valuePairs } from "./pairs/values.ts";
import { windowPairs } from "./pairs/windows.ts";
import { wrapperPairs } from "./pairs/wrappers.ts";
import { newBridge } from "./support/bridges.ts";
import { askBridge, askR, bridgeName, hasR } from "./support/r.ts";

if (!hasR) process.stderr.write("Skipping the comparison with R: install r-base-core and xvfb.\n");

describe.skipIf(!hasR)("compared with R", () => {
  let exports: string[];
  beforeAll(() => {
    exports = askR(['getNamespaceExports("tcltk")'])[0] as string[];
  }, 60_000);

  test("paired calls agree but for the documented differences", async ({ annotate }) => {
    const pairs = [
      ...valuePairs,
      ...commandPairs,
      ...windowPairs,
      ...differingPairs,
      ...wrapperPairs(exports),
    ];
    await annotate(
      `${pairs.length} pairs, of which ${pairs.filter((pair) => pair[2]).length} differ`,
    );
    const answers = askR(pairs.map(([code]) => code));
    expect(answers).toHaveLength(pairs.length);
    const bridge = newBridge({ tk: true });
    for (const [index, [code, call, differ]] of pairs.entries()) {
      const ours = await askBridge(() => call(bridge));
      if (differ) expect.soft({ r: answers[index], ours }, code).toEqual(differ);
      else expect.soft(ours, code).toEqual(answers[index]);
    }
  });

  test("every export but three has a counterpart", () => {
    const missing = exports.filter((name) => !(bridgeName(name) in named));
    expect(missing.sort()).toEqual(["tclServiceMode", "tclvar", "tkStartGUI"]);
  });

  test("the API report, to which the manual refers, lists every counterpart", () => {
    const report = readFileSync(new URL("../../../docs/api/r-bridge.txt", import.meta.url), "utf8");
    const listed = [...report.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
    const counterparts = exports.map(bridgeName).filter((name) => name in named);
    expect(counterparts.filter((name) => !listed.includes(name))).toEqual([]);
  });
});
