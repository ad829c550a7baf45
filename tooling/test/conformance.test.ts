import { expect, test } from "vitest";
import { formatFile, formatTotal } from "../conformance/report.ts";
import { selectFiles } from "../conformance/suite-list.ts";
import { summarizeLog } from "../conformance/tcltest-log.ts";

const unfinished = `---- a-1 start
++++ a-1 PASSED
---- a-2 start

==== a-2 adds numbers FAILED
---- Result was:
3
==== a-2 FAILED

---- a-3 start
out of memory
`;

test("a file that aborts keeps its passes and says where it stopped", () => {
  const result = { path: "a.test", reference: 4, timedOut: false, ...summarizeLog(unfinished) };
  expect(formatFile(result, "names").replace(/ +/g, " ")).toBe(
    "a.test 1/4 25.0% ABORTED at a-3\n failed: a-2\n out of memory",
  );
  expect(formatFile(result, "details")).toContain("---- Result was:\n    3");
});

test("a finished file is scored by tcltest's totals, capped at the reference", () => {
  const summary = summarizeLog(
    `${unfinished}a.test:\tTotal\t9\tPassed\t7\tSkipped\t1\tFailed\t1\n`,
  );
  expect(summary).toMatchObject({ passed: 7, finished: true });
  expect(formatTotal([{ path: "a.test", reference: 5, timedOut: false, ...summary }])).toMatch(
    / 5\/5 /,
  );
});

test("files are chosen by the end of their path, and an unknown name lists the choices", () => {
  const files = ["tests/ttk/entry.test", "tests/entry.test"].map((path) => ({
    path,
    reference: 1,
  }));
  expect(selectFiles(files, ["entry"])).toEqual([files[1]]);
  expect(selectFiles(files, ["ttk/entry.test"])).toEqual([files[0]]);
  expect(() => selectFiles(files, ["try"])).toThrow(
    "It has: tests/ttk/entry.test tests/entry.test",
  );
});
