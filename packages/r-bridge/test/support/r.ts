// Real R as the oracle.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Bridge, isTclObj } from "@tclts/r-bridge";

export const hasR = ["Rscript", "xvfb-run"].every(
  (program) => spawnSync("which", [program]).status === 0,
);

/** A result in a form that both sides can give: NULL, a vector, a Tcl value or an error. */
export type Answer = null | unknown[] | { tcl: string } | { error: string };

/** R code, the same call through the bridge, and both answers if they are meant to differ. */
export type Pair = [r: string, ours: (r: Bridge) => unknown, differ?: { r: Answer; ours: Answer }];

/** Hides what always differs: callbacks' addresses, and R's wrapping of Tcl's messages. */
export function level(answer: Answer): Answer {
  const text = (item: string) => item.replace(/R_call 0x[0-9a-f]+/g, "R_call @");
  if (answer === null) return null;
  if (Array.isArray(answer)) return answer.map((x) => (typeof x === "string" ? text(x) : x));
  if ("tcl" in answer) return { tcl: text(answer.tcl) };
  return { error: answer.error.replace(/^\[tcl\] (.*)\.\n$/s, "$1") };
}

/** The answer to each expression, evaluated in turn in one session. */
export function askR(expressions: readonly string[]): Answer[] {
  const script = fileURLToPath(new URL("answer.R", import.meta.url));
  const output = execFileSync("xvfb-run", ["-a", "Rscript", "--vanilla", script], {
    input: `${expressions.map((code) => `{${code}}`).join("\n")}\n`,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
    encoding: "utf8",
    stdio: "pipe",
    timeout: 50_000,
  });
  return output
    .trimEnd()
    .split("\n")
    .map((line) => level(JSON.parse(line)));
}

export async function askBridge(work: () => unknown): Promise<Answer> {
  try {
    const result = await work();
    if (result === null || result === undefined) return null;
    if (isTclObj(result)) return level({ tcl: String(result) });
    return level(result instanceof Uint8Array ? [...result] : [result].flat());
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** The bridge's name for one of R's. */
export function bridgeName(name: string): string {
  const assigned = name.match(/^(.*)<-/)?.[1];
  const dotted = assigned ? `set.${assigned}` : name;
  return dotted.replace(/\.(.)/g, (_, letter) => letter.toUpperCase());
}
