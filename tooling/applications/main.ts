import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { launchChromium } from "../browser/launch.ts";
import { runTool, UsageError } from "../shared/command-line.ts";
import { buildTclts } from "../shared/shell.ts";
import { type Program, SCREEN, startInTab } from "./tab.ts";
import { APPLICATIONS, type Application } from "./tasks.ts";
import { User } from "./user.ts";
import { replayInWish } from "./wish.ts";
import { Workspace } from "./workspace.ts";

const USAGE = `Usage: npm run applications -- [NAME ...] [options]

Starts Debian's Tk applications with tclts, and does each one's main task with the mouse and
keyboard in Chromium. The names are ${Object.keys(APPLICATIONS).join(", ")}.

  --pictures DIR   Save NAME.png: the end of the task in tclts on the left, in wish on the right.
                   Needs Xvfb, xdotool and ImageMagick
  --no-build       Use the command as it was last built`;

async function inWorkspace<Result>(
  { prepare }: Application,
  work: (workspace: Workspace) => Result | Promise<Result>,
): Promise<Result> {
  const workspace = new Workspace();
  try {
    prepare?.(workspace);
    return await work(workspace);
  } finally {
    workspace.remove();
  }
}

function useInTab(browser: Browser, application: Application, picture?: string): Promise<User> {
  return inWorkspace(application, async (workspace) => {
    const page = await browser.newPage({ viewport: SCREEN });
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    const user = new User(page);
    let program: Program | undefined;
    try {
      program = await startInTab(page, workspace, application.words);
      await application.use(user, workspace);
    } catch (error) {
      faults.push((error as Error).message);
    }
    faults.push(...(await page.locator('[data-path=".bgerrorDialog"]').allTextContents()));
    if (picture) await page.screenshot({ path: picture });
    await program?.stop();
    await page.close();
    if (faults.length > 0) throw new Error([...faults, program?.output ?? ""].join("\n"));
    return user;
  });
}

async function compare(browser: Browser, application: Application, picture: string): Promise<void> {
  const user = await useInTab(browser, application, picture);
  const other = `${picture}.wish.png`;
  await inWorkspace(application, (workspace) =>
    replayInWish(workspace, application.words, user, other),
  );
  const trimmed = [picture, other].flatMap((half) => ["(", half, "-trim", "+repage", ")"]);
  execFileSync("convert", [
    ...trimmed,
    "-background",
    "white",
    "-splice",
    "8x0",
    "+append",
    picture,
  ]);
  rmSync(other);
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { pictures: { type: "string" }, "no-build": { type: "boolean" } },
  });
  const names = positionals.length > 0 ? positionals : Object.keys(APPLICATIONS);
  const unknown = names.find((name) => !Object.hasOwn(APPLICATIONS, name));
  if (unknown) throw new UsageError(`There is no task for "${unknown}".`);
  const missing = names
    .map((name) => APPLICATIONS[name])
    .filter(({ words }) => !existsSync(words[0]));
  if (missing.length > 0) {
    const packages = missing.map(({ debianPackage }) => debianPackage).join(" ");
    throw new UsageError(`Install the applications first: apt-get install ${packages}`);
  }
  if (!values["no-build"]) buildTclts(undefined);
  if (values.pictures) mkdirSync(values.pictures, { recursive: true });
  const browser = await launchChromium();
  let failures = 0;
  try {
    for (const name of names) {
      try {
        const application = APPLICATIONS[name];
        if (!values.pictures) await useInTab(browser, application);
        else await compare(browser, application, resolve(values.pictures, `${name}.png`));
        console.log(`${name}: done`);
      } catch (error) {
        console.log(`${name}: FAILED\n${(error as Error).message}`);
        failures++;
      }
    }
  } finally {
    await browser.close();
  }
  return failures > 0 ? 1 : 0;
});
