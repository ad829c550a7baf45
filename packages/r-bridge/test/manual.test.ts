import { readFileSync } from "node:fs";
import type { Bridge } from "@tclts/r-bridge";
import * as named from "@tclts/r-bridge";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { newBridge } from "./support/bridges.ts";
import { askR, hasR } from "./support/r.ts";

const page = readFileSync(new URL("../../../docs/r-bridge.md", import.meta.url), "utf8");
const firstBlock = (language: string): string =>
  page.split(`\`\`\`${language}\n`)[1].split("```")[0];

/** The manual's port, with its import bound to an interpreter of its own. */
function loadPort(bridge: Bridge): (columns: string[]) => Promise<object | null> {
  const { code } = transformSync(firstBlock("ts"), { loader: "ts", format: "cjs" });
  const module = { exports: {} as { askTTest: ReturnType<typeof loadPort> } };
  new Function("module", "require", code)(module, () => ({ ...named, ...bridge }));
  return module.exports.askTTest;
}

/** What a user does, as Tcl that finds the newest dialog's widgets by their order, and the answer. */
const FIND =
  "set top [lindex [winfo children .] end]; lassign [winfo children $top] - c - l p ok no";
const USES: [script: string, answer: string[] | null][] = [
  ["$ok invoke", ["height", "0.95", "false"]],
  ["$c current 1; $l set 0.99; $p invoke; $ok invoke", ["weight", "0.99", "true"]],
  ["$l set 2; $ok invoke; $l set 0.9; $ok invoke", ["height", "0.9", "false"]],
  ["$no invoke", null],
  ["destroy $top", null],
];
const later = (script: string): string => `after 0 {${FIND}; ${script}}`;

test("JSON gives a result's text", () => {
  expect(JSON.stringify(newBridge().tcl("list", "a", "b c"))).toBe('"a {b c}"');
});

describe("the dialog that the manual ports", () => {
  test.each(USES)("answers %s in TypeScript", async (script, answer) => {
    const bridge = newBridge({ tk: true });
    const asked = loadPort(bridge)(["height", "weight"]);
    bridge.Tcl(later(script));
    const result = await asked;
    expect(result && Object.values(result).map(String)).toEqual(answer);
  });

  test.skipIf(!hasR)("gives the same answers in R", { timeout: 60_000 }, () => {
    const define = `eval(parse(text = ${JSON.stringify(firstBlock("r"))})); NULL`;
    // R serves events at any moment, so the user must not act before the dialog waits.
    const onWait = `.Tcl("trace add execution tkwait enter {apply {args {eval $::use}}}"); NULL`;
    const uses = USES.map(
      ([script]) =>
        `.Tcl("set use {${later(script)}}"); x <- askTTest(c("height", "weight")); if (!is.null(x)) tolower(unlist(x))`,
    );
    expect(askR([define, onWait, ...uses]).slice(2)).toEqual(USES.map(([, answer]) => answer));
  });
});
