import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import type { Browser } from "playwright-core";
import { build, preview } from "vite";
import { FINISH, runPage } from "../samples/page.ts";
import { needsPage, readSamples, samplePage, withChecks } from "../samples/samples.ts";

export interface Adoption {
  name: string;
  readme: string;
  /** The packed workspace packages, which stand in for the registry's. */
  tarballs: Record<string, string>;
  /** An empty folder. */
  cwd: string;
  browser: Browser;
}

/** Does what a package's README tells a new user to do. Throws if any of it fails. */
export async function adopt({ name, readme, tarballs, cwd, browser }: Adoption): Promise<void> {
  const asked = /^npm install (.+)$/m.exec(readFileSync(readme, "utf8"))?.[1].split(" ") ?? [];
  if (!asked.includes(name)) throw new Error("its README does not say how to install it");
  const overrides = Object.fromEntries(
    Object.entries(tarballs).map(([each, path]) => [each, `file:${path}`]),
  );
  const dependencies = Object.fromEntries(asked.map((each) => [each, overrides[each] ?? "*"]));
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ dependencies, overrides }));
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline"], {
    cwd,
    stdio: "pipe",
  });

  const samples = readSamples(readme).filter(({ language }) => language !== "tcl");
  if (samples.length === 0) throw new Error("its README has no sample");
  for (const sample of samples) {
    const { code } = transformSync(withChecks(sample), { loader: "ts" });
    if (!needsPage(sample)) runInNode(code, cwd);
    await runThroughVite(code, cwd, browser);
  }
  if (samples.every(needsPage)) throw new Error("its README has no sample that runs in Node");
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
  const config = { root: cwd, configFile: false, logLevel: "error" } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  try {
    await runPage(browser, server.resolvedUrls?.local[0] as string);
  } finally {
    await server.close();
  }
}
