import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

test("the interface example tells a sound queue from a faulty one", () => {
  const files = ["../dist/tclts.cjs", "../../../examples/interface/queue.tcl"].map(here);
  const lines = execFileSync(process.execPath, files, { encoding: "utf8" }).split("\n");
  expect(lines.filter((line) => /^\w*Queue /.test(line))).toEqual([
    "Queue complies with queue-1.0",
    "PushyQueue fails 1 of the tests",
  ]);
});
