import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../shared/paths.ts";

export const DRIVER = join(ROOT, "tooling/screenshots/driver.tcl");

/** Runs a script in wish on a private X server, and saves a picture of that screen. */
export async function shootWish(
  env: NodeJS.ProcessEnv,
  size: string,
  file: string,
): Promise<string> {
  const words = ["-a", "-s", `-screen 0 ${size}x24 -dpi 100`, "timeout", "40", "wish", DRIVER];
  const { stderr } = await promisify(execFile)("xvfb-run", words, {
    env: { ...env, SHOT_FILE: file },
  });
  return stderr;
}
