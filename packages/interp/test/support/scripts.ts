import { execFileSync } from "node:child_process";
import { createInterp, type Interp, type InterpOptions, TclError } from "@tclts/interp";
import { expect, it } from "vitest";

/** A result, or an error's message with perhaps its code and trace. */
type Expected = string | { error: string; errorCode?: string; errorInfo?: string };

type Setup = (options: InterpOptions) => Interp;

const MODES: Record<string, (make: Setup, script: string) => Promise<unknown>> = {
  walker: (make, script) => make({ tier: "walker" }).evalAsync(script),
  compiler: (make, script) => make({ tier: "compiler" }).evalAsync(script),
  coroutine(make, script) {
    const tcl = make({ tier: "compiler" });
    tcl.call("set", "test script", script);
    return tcl.evalAsync(
      "coroutine ::test-coroutine uplevel #0 [set {test script}][unset {test script}]",
    );
  },
};

/** Tests a script, in a new interpreter each time, on the walker, compiled and in a coroutine. */
export function scriptTest(
  name: string,
  script: string,
  expected: Expected,
  make: Setup = createInterp,
) {
  it(name, async () => {
    if (process.env.ORACLE && make === createInterp) return expectOfOracle(script, expected);
    for (const [mode, run] of Object.entries(MODES)) {
      const actual = await run(make, script).then(String, (error) => {
        if (!(error instanceof TclError)) throw error;
        return { error: error.message, errorCode: error.errorCode, errorInfo: error.errorInfo };
      });
      if (typeof expected === "string") expect(actual, mode).toBe(expected);
      else {
        // The coroutine adds its own lines to a trace.
        const { errorInfo: _, ...untraced } = expected;
        expect(actual, mode).toMatchObject(mode === "coroutine" ? untraced : expected);
      }
    }
  });
}

/** With ORACLE=tclsh, the expectations are checked against that shell instead. */
function expectOfOracle(script: string, expected: Expected) {
  const input = `fconfigure stdout -encoding utf-8 -translation lf
    puts -nonewline [catch [encoding convertfrom utf-8 [binary decode hex {${Buffer.from(script).toString("hex")}}]] {the result}][set {the result}]`;
  const output = execFileSync(process.env.ORACLE as string, { input, timeout: 20_000 }).toString();
  expect(output).toBe(typeof expected === "string" ? `0${expected}` : `1${expected.error}`);
}

/** Writes Tcl in a template literal, where backslashes stay as they are. */
export const tcl = String.raw;
