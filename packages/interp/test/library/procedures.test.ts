import { createInterp, type InterpOptions, memoryHost } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { expect, it } from "vitest";
import { scriptTest } from "../support/scripts.ts";

const withLibrary = (options: InterpOptions) =>
  createInterp({ ...options, host: { library: nodeHost().library } });

scriptTest(
  "the word procedures find the edges of words",
  `lmap find {tcl_endOfWord tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore} {
     lmap at {1 5 8} {$find "ab  cd e" $at}
   }`,
  "{2 6 -1} {4 7 -1} {0 4 7} {2 6 -1} {-1 4 7}",
);

scriptTest(
  "history keeps only the latest events",
  "history keep 2; foreach e {a b c} {history add $e}; history",
  "     2  b\n     3  c",
  withLibrary,
);

scriptTest(
  "history redoes an event in the caller's frame",
  "proc p {} {history add {incr n}; history add x; history redo; set n}; p",
  "1",
  withLibrary,
);

it("parray lines up the values", async () => {
  let output = "";
  const tcl = createInterp({ host: memoryHost({ stdout: (text) => (output += text) }) });
  await tcl.evalAsync("array set a {x 1 long 2}; parray a");
  expect(output).toBe("a(long) = 2\na(x)    = 1\n");
});
