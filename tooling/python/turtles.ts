// Python's turtledemo programs, in a tab and natively.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runNatively } from "./native.ts";
import type { Tab } from "./tab.ts";

type Action = ["key", string] | ["click" | "drag", ...number[]];
/** For each item its type, its looks and its coordinates. */
type Drawing = (string | number)[][];

const PLAYER = join(import.meta.dirname, "play_turtle.py");
const INPUT: Record<string, Action[]> = {
  colormixer: [["drag", 405, 290, 405, 120]],
  minimal_hanoi: [["key", "Space"]],
  paint: [
    ["click", 100, 100],
    ["click", 500, 200],
  ],
  sorting_animate: [["key", "i"]],
};

export function demosIn(library: string): string[] {
  const names = readdirSync(join(library, "turtledemo"));
  return names.flatMap((name) => /^([a-z]\w+)\.py$/.exec(name)?.[1] ?? []);
}

function difference(ours: Drawing, native: Drawing): string | undefined {
  if (ours.length !== native.length) return `${ours.length} items, not ${native.length}`;
  const isSame = (a: unknown, b: unknown) => a === b || Math.abs(Number(a) - Number(b)) < 0.01;
  const at = native.findIndex(
    (item, index) =>
      item.length !== ours[index].length || !item.every((part, n) => isSame(part, ours[index][n])),
  );
  return at < 0 ? undefined : `${ours[at].slice(0, 12)}, not ${native[at].slice(0, 12)}`;
}

async function act({ page }: Tab, action: Action): Promise<void> {
  const canvas = page.locator('[data-path$=".!canvas"]');
  if (action[0] === "key") {
    await canvas.click({ position: { x: 5, y: 5 } });
    return page.keyboard.press(action[1]);
  }
  const [, x, y, endX = x, endY = y] = action;
  const corner = (await canvas.boundingBox()) as { x: number; y: number };
  await page.mouse.move(corner.x + x, corner.y + y);
  await page.mouse.down();
  await page.mouse.move(corner.x + endX, corner.y + endY);
  await page.mouse.up();
}

/** Fails unless each program leaves the same items on its canvas. */
export async function compareDemos(
  tab: Tab,
  library: string,
  names: readonly string[],
  moves: number,
  pictures?: string,
): Promise<void> {
  const plan = Object.fromEntries(names.map((name) => [name, INPUT[name] ?? []]));
  const printed = runNatively([PLAYER, JSON.stringify(plan), `${moves}`]);
  const native: Record<string, Drawing[]> = JSON.parse(printed.trim().split("\n").at(-1) as string);
  await tab.write("play_turtle.py", readFileSync(PLAYER, "utf8"));
  const faults: string[] = [];
  for (const name of names) {
    const path = `turtledemo/${name}.py`;
    await tab.write(path, readFileSync(join(library, path), "utf8"));
    await tab.run(`import play_turtle; play_turtle.start("${name}", ${moves})`);
    const compare = async (expected: Drawing) =>
      difference(JSON.parse(await tab.run("play_turtle.drawing()")), expected);
    let fault = await compare(native[name][0]);
    for (const [index, action] of plan[name].entries()) {
      if (fault) break;
      assert.notDeepEqual(native[name][index + 1], native[name][index], `${action} does nothing`);
      await act(tab, action);
      // What the input has set going may still be drawing.
      for (let tries = 0; tries === 0 || (fault && tries < 200); tries++) {
        await tab.page.waitForTimeout(200);
        fault = await compare(native[name][index + 1]);
      }
    }
    console.log(`  ${name}: ${fault ?? `${native[name].at(-1)?.length} items as natively`}`);
    if (fault) faults.push(name);
    if (pictures)
      await tab.page.locator("#app").screenshot({ path: join(pictures, `${name}.png`) });
    await tab.run("play_turtle.finish()");
  }
  assert.deepEqual(faults, []);
}
