import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { WebR } from "webr";
import { commandPairs } from "../../r-bridge/test/pairs/commands.ts";
import { differingPairs } from "../../r-bridge/test/pairs/differences.ts";
import { valuePairs } from "../../r-bridge/test/pairs/values.ts";
import { windowPairs } from "../../r-bridge/test/pairs/windows.ts";
import { wrapperPairs } from "../../r-bridge/test/pairs/wrappers.ts";
import { type Answer, askR, hasR, level } from "../../r-bridge/test/support/r.ts";
import { cases } from "./support/cases.ts";
import { startWebR } from "./support/node.ts";

if (!hasR) process.stderr.write("Skipping the comparison with R: install r-base-core and xvfb.\n");

const EXPORTS = 'sort(getNamespaceExports("tcltk"), method = "radix")';
const SIGNATURES = `vapply(${EXPORTS}, function(name) { x <- get(name); paste(name, if (is.function(x)) deparse1(as.list(formals(x))) else class(x)) }, "")`;
const METHODS =
  'sort(getNamespaceInfo("tcltk", "S3methods")[, 3] |> as.character(), method = "radix")';

describe.skipIf(!hasR)("compared with native R", () => {
  let webR: WebR;
  beforeAll(async () => {
    webR = await startWebR();
  });
  afterAll(() => webR.close());

  /** Runs the script that native R runs, in which "stdin" is then the name of a file. */
  async function askWebR(expressions: readonly string[]): Promise<Answer[]> {
    const script = readFileSync(new URL("../../r-bridge/test/support/answer.R", import.meta.url));
    const lines = `${expressions.map((code) => `{${code}}`).join("\n")}\n`;
    await webR.FS.writeFile("questions", new TextEncoder().encode(lines));
    const { output } = await webR.globalShelter.captureR(
      String(script).replace('file("stdin")', '"questions"'),
      { captureConditions: false },
    );
    return output
      .filter(({ type }) => type === "stdout")
      .map(({ data }) => level(JSON.parse(data)));
  }

  test("the same code gives the same answers", async ({ annotate }) => {
    const [exports] = askR([EXPORTS]) as string[][];
    const wrappers = wrapperPairs(exports);
    const pairs = [...valuePairs, ...commandPairs, ...windowPairs, ...differingPairs];
    const codes = [...pairs.map(([code]) => code), ...cases, ...wrappers.map(([code]) => code)];
    // The three misspellings in R's wrappers.
    const mended = new Map(wrappers.map(([code, , differ]) => [code, differ?.ours]));
    await annotate(`${codes.length} cases, of which ${cases.length} are not r-bridge's`);
    const [native, ours] = [askR(codes), await askWebR(codes)];
    expect([native.length, ours.length]).toEqual([codes.length, codes.length]);
    for (const [index, code] of codes.entries())
      expect.soft(ours[index], code).toEqual(mended.get(code) ?? native[index]);
  });

  test("the exports, their formals and the methods are the same", async () => {
    const native = askR([SIGNATURES, METHODS]);
    expect(native[0]).not.toHaveProperty("error");
    expect(await askWebR([SIGNATURES, METHODS])).toEqual(native);
  });
});
