// Runs a program as `tclts PROGRAM` does for a user, with a page of Chromium as the tab that it opens.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Page } from "playwright-core";
import { COMMAND } from "../shared/paths.ts";
import type { Workspace } from "./workspace.ts";

export const SCREEN = { width: 1500, height: 1100 };

const LIFETIME = 120_000;
const BROWSER =
  '#!/bin/sh\necho "$1" > "$HOME/address.new" && mv "$HOME/address.new" "$HOME/address"\n';

export interface Program {
  /** What it has written to stdout and stderr, apart from the tab's address. */
  readonly output: string;
  stop(): Promise<void>;
}

export async function startInTab(
  page: Page,
  { home, folder, env }: Workspace,
  words: readonly string[],
): Promise<Program> {
  const [browser, address] = [join(home, "browser"), join(home, "address")];
  writeFileSync(browser, BROWSER, { mode: 0o755 });
  const child = spawn(process.execPath, [COMMAND, ...words], {
    cwd: folder,
    env: { ...env, BROWSER: browser },
    timeout: LIFETIME,
    killSignal: "SIGKILL",
  });
  let [output, hasEnded] = ["", false];
  const ended = once(child, "exit").then(() => (hasEnded = true));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const stop = async (): Promise<void> => {
    child.kill("SIGKILL");
    await ended;
  };
  try {
    while (!existsSync(address)) {
      if (hasEnded) throw new Error(`It ended without opening a tab.\n${output}`);
      await delay(5);
    }
    await page.goto(readFileSync(address, "utf8").trim(), { waitUntil: "commit" });
    rmSync(address);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    get output() {
      return output.replace(/^tclts: the windows are at .*\n/m, "");
    },
    stop,
  };
}
