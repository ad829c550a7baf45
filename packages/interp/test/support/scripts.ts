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

/** Writes Tcl in a template literal, where backslashes stay as they are. */
export const tcl = String.raw;
