import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import type { Browser } from "playwright-core";
import { build, preview } from "vite";
import { followTurtleReadme } from "../python/readme.ts";
import { FINISH, runPage } from "../samples/page.ts";
import { needsNode, needsPage, readSamples, samplePage, withChecks } from "../samples/samples.ts";
import { typeCheck } from "../samples/type-check.ts";
import { COMMAND } from "../shared/paths.ts";
import { install, packagesAskedFor, type Tarballs } from "./install.ts";

export interface Adoption {
  name: string;
  readme: string;
  tarballs: Tarballs;
  /** An empty folder. */
  cwd: string;
  browser: Browser;
}

/** Does what a package's README tells a new user to do. Throws if any of it fails. */
export async function adopt({ name, readme, tarballs, cwd, browser }: Adoption): Promise<void> {
  install(packagesAskedFor(readme), tarballs, cwd);
  for (const [line] of readFileSync(readme, "utf8").matchAll(/^mkdir -p public && cp .*/gm))
    execFileSync("sh", ["-c", line], { cwd });
  const blocks = readSamples(readme);
  for (const { file, code } of blocks) if (file) writeFileSync(join(cwd, file), code);
  const samples = blocks.filter(({ file }) => !file);
  if (samples.every(needsPage)) throw new Error("its README has no sample that runs in Node");
  typeCheck({ [`${name}/README.md`]: blocks.filter(({ language }) => language !== "tcl") }, cwd);
  for (const sample of samples) {
    if (sample.language === "tcl") {
      runInCommand(sample.code, cwd);
      continue;
    }
    const { code } = transformSync(withChecks(sample), { loader: "ts" });
    if (!needsPage(sample)) runInNode(code, cwd);
    if (!needsNode(sample)) await runThroughVite(code, cwd, browser);
  }
  if (name === "@tclts/pyodide") await followTurtleReadme(readme, cwd, browser);
}

function runInCommand(script: string, cwd: string): void {
  writeFileSync(join(cwd, "sample.tcl"), `${script}exit`);
  const env = { ...process.env, TCLTS_HEADLESS: "1" };
  execFileSync(process.execPath, [COMMAND, "sample.tcl"], {
    cwd,
    env,
    stdio: "pipe",
    timeout: 60_000,
  });
}

function runInNode(code: string, cwd: string): void {
  const imports = /^import [^;]*;$/gm;
  // CommonJS has no await outside a function.
  const wrapped = `${code.match(imports)?.join("\n")}\n(async () => {${code.replace(imports, "")}})();`;
  writeFileSync(join(cwd, "sample.mjs"), code);
  writeFileSync(join(cwd, "sample.cjs"), transformSync(wrapped, { format: "cjs" }).code);
  for (const file of ["sample.mjs", "sample.cjs"]) {
    execFileSync(process.execPath, [file], { cwd, stdio: "pipe", timeout: 60_000 });
  }
}

async function runThroughVite(code: string, cwd: string, browser: Browser): Promise<void> {
  writeFileSync(join(cwd, "main.js"), code + FINISH);
  writeFileSync(join(cwd, "index.html"), samplePage("./main.js"));
  // A library that loads WebAssembly expects the site to serve it.
  for (const path of readdirSync(join(cwd, "node_modules"), {
    recursive: true,
    encoding: "utf8",
  })) {
    if (path.endsWith(".wasm"))
      cpSync(join(cwd, "node_modules", path), join(cwd, "public", basename(path)));
  }
  const config = { root: cwd, logLevel: "error" } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  try {
    await runPage(browser, server.resolvedUrls?.local[0] as string);
  } finally {
    await server.close();
  }
}
