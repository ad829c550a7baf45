// Runs TypeScript with its types stripped, not checked.
import type { Interp } from "@tclts/interp";
import * as bridge from "@tclts/r-bridge";
import { transform } from "sucrase";
import { LineError, scriptAddress } from "./failures.ts";
import { print } from "./page.ts";
import type { Runner } from "./runner.ts";

const BRIDGE = "@tclts/r-bridge";

type Module = (require: (name: string) => object, exports: object, console: object) => unknown;

function compile(name: string, text: string): string {
  try {
    return transform(text, { transforms: ["typescript", "imports"], disableESTransforms: true })
      .code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw loc ? new LineError(message, name, loc.line) : error;
  }
}

function show(value: unknown): string {
  const isData = Array.isArray(value) || (value as object | undefined)?.constructor === Object;
  try {
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    // It holds a cycle or a bigint, or has no prototype.
    return Object.prototype.toString.call(value);
  }
}

function pageConsole(): object {
  const [log, error] = (["stdout", "stderr"] as const).map(
    (stream) =>
      (...values: unknown[]) =>
        print(stream, `${values.map(show).join(" ")}\n`),
  );
  return { ...console, log, info: log, debug: log, warn: error, error };
}

/** The package's exports, acting on the interpreter that has the page's windows and console. */
function bridgeTo(tcl: Interp): object {
  return { ...bridge, ...bridge.createBridge(tcl), defaultInterp: () => tcl };
}

export const run: Runner = async (tcl, { name, text }) => {
  const code = compile(name, text);
  // The bridge's calls cannot wait for a download. As in R, the main window is hidden.
  if (code.includes(BRIDGE)) await tcl.evalAsync("package require Tk; wm withdraw .");
  const require = (specifier: string): object => {
    if (specifier === BRIDGE) return bridgeTo(tcl);
    throw new Error(`cannot import "${specifier}": the playground has only "${BRIDGE}"`);
  };
  // The program keeps its line numbers, so that a stack tells where it failed.
  const source = `(async (require, exports, console) => {{${code}\n}})\n//# sourceURL=${scriptAddress(name)}`;
  // biome-ignore lint/security/noGlobalEval: running it is the point, and a worker has no page or storage
  const main: Module = globalThis.eval(source);
  await main(require, {}, pageConsole());
};
