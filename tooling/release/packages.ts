import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchChromium } from "../browser/launch.ts";
import { readPackages, type WorkspacePackage } from "../checks/workspace.ts";
import { runTool } from "../shared/command-line.ts";
import { ROOT } from "../shared/paths.ts";
import { adopt } from "./adoption.ts";
import { checkManualTypes } from "./manual-types.ts";
import { tryNewInterface } from "./new-interface.ts";
import { walkThrough } from "./walk-through.ts";

const USAGE = `Usage: npm run check:packages -- [NAME ...]

Packs each package and checks it with publint and attw. Then installs it in an empty folder, with no
more than its README asks for, checks the README's samples under strict TypeScript, and runs them from
ESM, from CommonJS and through a Vite build in Chromium. Run "npm run build" first.

Besides packages, NAME may be:
  manual         follow the walk-through of docs/packages.md
  manual-types   check the manual's samples under strict TypeScript
  scaffold       make a new interface package, then install, build, test and use it`;

const MANUAL_CHECKS = {
  manual: walkThrough,
  "manual-types": checkManualTypes,
  scaffold: tryNewInterface,
};

function tool(name: string, cwd: string, ...args: string[]): void {
  execFileSync(join(ROOT, "node_modules/.bin", name), args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
}

function pack({ folder, manifest }: WorkspacePackage, into: string): string {
  const tarball = join(into, `${manifest.name.replace(/\W/g, "-")}.tgz`);
  tool("pnpm", folder, "pack", "--out", tarball);
  return tarball;
}

function tryCommand(tarball: string, cwd: string): void {
  writeFileSync(join(cwd, "package.json"), "{}");
  writeFileSync(
    join(cwd, "app.tcl"),
    "package require interface; puts [[button .b -text ok] cget -text]; exit",
  );
  execFileSync("npm", ["install", "--no-audit", "--no-fund", tarball], { cwd, stdio: "pipe" });
  const output = execFileSync(join(cwd, "node_modules/.bin/tclts"), ["--headless", "app.tcl"], {
    cwd,
  });
  if (String(output) !== "ok\n") throw new Error(`the command printed ${output}`);
}

await runTool(USAGE, async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const published = readPackages(ROOT).filter(({ manifest }) => !manifest.private);
  const scratch = mkdtempSync(join(tmpdir(), "tclts-packages-"));
  const tarballs = Object.fromEntries(
    published.map((each) => [each.manifest.name, pack(each, scratch)]),
  );
  const browser = await launchChromium();
  let failures = 0;
  for (const { folder, isApp, manifest } of published) {
    const { name } = manifest;
    if (positionals.length > 0 && !positionals.some((wanted) => name.endsWith(wanted))) continue;
    const cwd = join(scratch, name.replace(/\W/g, "-"));
    mkdirSync(cwd);
    try {
      tool("publint", ROOT, "run", tarballs[name], "--strict");
      if (isApp && manifest.bin) tryCommand(tarballs[name], cwd);
      else if (!isApp) {
        tool("attw", ROOT, tarballs[name], "--profile", "node16");
        await adopt({ name, readme: join(folder, "README.md"), tarballs, cwd, browser });
      }
      console.log(`${name}: ok`);
    } catch (error) {
      const { message, stdout = "" } = error as Error & { stdout?: string };
      console.error(`${name}: ${message}\n${stdout}`);
      failures++;
    }
  }
  await browser.close();
  for (const [name, check] of Object.entries(MANUAL_CHECKS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    mkdirSync(join(scratch, name));
    try {
      check(join(scratch, name), tarballs);
      console.log(`${name}: ok`);
    } catch (error) {
      const { message, stdout = "" } = error as Error & { stdout?: string };
      console.error(`${name}: ${message}\n${stdout}`);
      failures++;
    }
  }
  rmSync(scratch, { recursive: true });
  return failures > 0 ? 1 : 0;
});
