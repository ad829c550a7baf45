// Plain JavaScript on Node's own modules, because it runs before anything is installed.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The built `tclts` command. */
export const COMMAND = join(ROOT, manifest.bin.tclts);

export const DEMO = join(ROOT, "apps/demo");

/** Set while this module runs `pnpm install`, which in turn runs the `prepare` script. */
export const INSTALLING = "TCLTS_INSTALLING";

const LOCKFILE = join(ROOT, "pnpm-lock.yaml");
const INSTALL_STAMP = join(ROOT, "node_modules/.tclts-installed");

/**
 * Runs a set-up step, showing its output only if it fails.
 * @param {string} purpose
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function step(purpose, program, args, options) {
  const run = spawnSync(program, args, {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
  });
  if (run.status === 0) return;
  console.error(`Could not ${purpose}:\n${run.error?.message ?? `${run.stdout}${run.stderr}`}`);
  process.exit(1);
}

/** Installs the workspace's dependencies, unless they match the lockfile already. */
export function ensureInstalled() {
  const wanted = createHash("sha256").update(readFileSync(LOCKFILE)).digest("hex");
  if (existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, "utf8") === wanted) return;
  console.error("Installing dependencies...");
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
  step("install the dependencies", "npx", ["-y", manifest.packageManager, "install", ...flags], {
    // `npm install -g` passes its -g down to scripts, where it would apply to npx and pnpm.
    env: { ...process.env, [INSTALLING]: "1", npm_config_global: "false" },
    shell: process.platform === "win32",
  });
  writeFileSync(INSTALL_STAMP, wanted);
}

/**
 * Whether a source at or under `path` changed after `time`.
 * @param {string} path
 * @param {number} time
 * @returns {boolean}
 */
function changedSince(path, time) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs > time;
  return readdirSync(path)
    .filter((name) => !/^(\..*|node_modules|dist|test)$/.test(name))
    .some((name) => changedSince(join(path, name), time));
}

/**
 * Whether `product` is missing, or older than the libraries or the other sources that it is built from.
 * @param {string} product
 * @param {string[]} sources
 */
function isStale(product, ...sources) {
  const built = existsSync(product) ? statSync(product).mtimeMs : 0;
  return [LOCKFILE, join(ROOT, "packages"), ...sources].some((path) => changedSince(path, built));
}

/** Builds the `tclts` command, unless it is newer than all its sources. */
export function ensureBuilt() {
  if (!isStale(COMMAND, join(ROOT, "apps/cli"))) return;
  step("build the tclts command", process.execPath, ["apps/cli/build.mjs"]);
}

/** Builds the demo, unless it is newer than all its sources. */
export function ensureDemoBuilt() {
  const manual = [join(ROOT, "README.md"), join(ROOT, "docs")];
  if (!isStale(join(DEMO, "dist/index.html"), DEMO, ...manual)) return;
  console.error("Building the demo...");
  step("build the demo", process.execPath, ["node_modules/vite/bin/vite.js", "build", DEMO], {
    env: { ...process.env, NODE_ENV: "production" },
  });
}

/**
 * Runs Node in place of this process: with its streams, signals and exit status.
 * @param {string[]} args
 * @param {string} cwd
 */
export function handOver(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: "inherit" });
  process.on("SIGINT", () => child.kill("SIGINT"));
  process.on("SIGTERM", () => child.kill("SIGTERM"));
  child.on("exit", (status, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 1);
  });
}
