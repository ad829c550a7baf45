import { beforeAll, describe, expect, it } from "vitest";
import { LAYOUTS, measured } from "./support/layouts.ts";
import { startTk } from "./support/tk.ts";
import { askWish, hasWish } from "./support/wish.ts";

describe.skipIf(!hasWish)("geometry equals that of wish (needs wish and xvfb-run)", () => {
  let expected: string[];
  beforeAll(() => {
    expected = askWish(Object.values(LAYOUTS).map(measured));
  }, 120_000);

  Object.entries(LAYOUTS).forEach(([name, layout], index) => {
    it(name, async () => {
      expect(expected[index]).toMatch(/^\.t \d+x\d+/);
      expect(await startTk().run(measured(layout))).toBe(expected[index]);
    });
  });
});
