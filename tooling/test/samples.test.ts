import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { afterAll, describe, expect, it } from "vitest";
import { describeInChromium, serveSite } from "../browser/chromium.ts";
import { readPackages } from "../checks/workspace.ts";
import { FINISH, runPage } from "../samples/page.ts";
import { needsPage, readSamples, type Sample, samplePage, withChecks } from "../samples/samples.ts";
import { COMMAND, ROOT } from "../shared/paths.ts";

// The samples in the packages' READMEs run against the packed packages, in `check:packages`.
const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const samples = ["README.md", ...manual.map((name) => `docs/${name}`)].flatMap((path) => {
  const all = readSamples(join(ROOT, path));
  const files = all.filter(({ file }) => file);
  return all
    .filter(({ file }) => !file)
    .map((sample) => ({ name: `${path}:${sample.line}`, sample, files }));
});

mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
const scratch = mkdtempSync(join(ROOT, "node_modules/.cache/samples-"));
afterAll(() => rmSync(scratch, { recursive: true }));

async function bundle(code: string, platform: "node" | "browser") {
  const { outputFiles = [] } = await build({
    stdin: { contents: code, loader: "ts", resolveDir: ROOT },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    nodePaths: readPackages(ROOT).map(({ folder }) => join(folder, "node_modules")),
    bundle: true,
    format: "esm",
    platform,
    write: false,
    banner:
      platform === "node"
        ? {
            js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
          }
        : {},
  });
  return outputFiles[0].text;
}

/** Runs a sample to its end, or until it offers a page, which must then load. */
async function runInNode(sample: Sample, files: Sample[]) {
  const cwd = mkdtempSync(join(scratch, "run-"));
  for (const { file, code } of files) {
    const path = join(cwd, file as string);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  const isTcl = sample.language === "tcl";
  const program = isTcl ? "sample.tcl" : "sample.mjs";
  writeFileSync(
    join(cwd, program),
    isTcl ? `${sample.code}exit` : await bundle(withChecks(sample), "node"),
  );
  const child = spawn(process.execPath, isTcl ? [COMMAND, "--headless", program] : [program], {
    cwd,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let errors = "";
  child.stderr.on("data", (text) => {
    errors += text;
  });
  const succeeded = await new Promise((resolve, reject) => {
    child.on("close", (status) => resolve(status === 0));
    child.stdout.on("data", (text) => {
      const url = /^http:\/\/127\.0\.0\.1:\S+/m.exec(text)?.[0];
      if (url) fetch(url).then(({ ok }) => resolve(ok), reject);
    });
  }).finally(() => child.kill());
  return { succeeded, errors: errors.replaceAll(cwd, relative(ROOT, cwd)) };
}

describe("the manual's samples", () => {
  it.each(samples.filter(({ sample }) => !needsPage(sample)))(
    "$name runs",
    async ({ sample, files }) => {
      expect(await runInNode(sample, files)).toEqual({ succeeded: true, errors: "" });
    },
  );
});

describeInChromium("the manual's samples for a page", (browser) => {
  it.each(samples.filter(({ sample }) => needsPage(sample)))(
    "$name shows a window",
    async ({ sample, files }) => {
      const served: Record<string, string> = {
        "/": samplePage("/sample.js"),
        "/sample.js": await bundle(withChecks(sample) + FINISH, "browser"),
      };
      for (const { file, code, language } of files) {
        served[`/${file}`] = language === "tcl" ? code : await bundle(code, "browser");
      }
      const site = await serveSite(served);
      await expect(
        runPage(browser(), site.url, '[data-path="."]').finally(site.close),
      ).resolves.toBeUndefined();
    },
  );
});
