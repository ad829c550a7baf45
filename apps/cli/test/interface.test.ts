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

test("each child interpreter that is not safe can require the package for itself", () => {
  const input = `interp create a; interp create {a b}; interp create -safe s
    puts [interp eval {a b} {
      package require interface
      proc ::interfaces::mine-1.0 {option args} {}
      interface list
    }]
    puts [a eval {package require interface; interface list}]
    puts [list [info commands interface] [catch {s eval package require interface}]]`;
  const command = [here("../dist/tclts.cjs")];
  expect(execFileSync(process.execPath, command, { input, encoding: "utf8" })).toBe(
    "interface-1.0 mine-1.0\ninterface-1.0\n{} 1\n",
  );
});
