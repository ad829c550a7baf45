import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../shared/paths.ts";
import { SCREEN } from "./tab.ts";
import type { User } from "./user.ts";
import type { Workspace } from "./workspace.ts";

/** The words that run a command on an X server of its own, whose screen is like the tab's. */
export const XVFB = ["-a", "-s", `-screen 0 ${SCREEN.width}x${SCREEN.height}x24 -dpi 100`];

/** Does in wish what a user did in a tab, and saves a picture of the screen. */
export function replayInWish(
  { folder, env }: Workspace,
  words: readonly string[],
  { steps }: User,
  picture: string,
): void {
  const replay = join(ROOT, "tooling/applications/replay.tcl");
  const lines = steps.map((step) => step.join("\t")).join("\n");
  rmSync(picture, { force: true });
  const { stderr } = spawnSync("xvfb-run", [...XVFB, "timeout", "60", "wish", replay, ...words], {
    cwd: folder,
    env: { ...env, REPLAY_STEPS: lines, REPLAY_PICTURE: picture },
  });
  if (!existsSync(picture)) throw new Error(`wish did not get through the steps.\n${stderr ?? ""}`);
}
