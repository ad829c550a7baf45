// Scores CPython's own tests of tkinter in Pyodide against the installed Python.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installTkinter } from "@tclts/pyodide";
import { loadPyodide } from "pyodide";
import { type FileResult, formatFile, formatTotal } from "../conformance/report.ts";
import { UsageError } from "../shared/command-line.ts";
import { requireLibrary, runNatively } from "./native.ts";

type Report = Record<string, { passed: string[]; problems: Record<string, string> }>;

const RUNNER = join(import.meta.dirname, "run_tests.py");
/** The share of the reference's passes below which the run fails. */
const REQUIRED = 0.99;

function referenceReport(library: string, wanted: string[]): Report {
  const scratch = mkdtempSync(join(tmpdir(), "tclts-tkinter-"));
  try {
    runNatively([RUNNER, "report.json", library, ...wanted], scratch);
    return JSON.parse(readFileSync(join(scratch, "report.json"), "utf8"));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function ourReport(library: string, wanted: string[]): Promise<Report> {
  const pyodide = await loadPyodide();
  await installTkinter(pyodide, { library });
  pyodide.runPython("import sys; sys.dont_write_bytecode = True");
  pyodide.mountNodeFS("/installed", library);
  pyodide.FS.writeFile("run_tests.py", readFileSync(RUNNER));
  // Some tests are skipped without it.
  pyodide.runPython("import os; os.environ['DISPLAY'] = ':0'");
  const report = pyodide.pyimport("run_tests").run("/installed", pyodide.toPy(wanted));
  return JSON.parse(report);
}

/** Gives the exit status. */
export async function scoreTkinter(
  wanted: string[],
  show: "score" | "names" | "details",
): Promise<number> {
  const library = requireLibrary();
  if (!existsSync(join(library, "tkinter/test")))
    throw new UsageError("Python's tests are missing: install Debian's libpython3.11-testsuite.");
  const reference = referenceReport(library, wanted);
  const ours = await ourReport(library, wanted);
  const results = Object.entries(reference).map(([module, { passed }]): FileResult => {
    const failed = passed.filter((test) => !ours[module].passed.includes(test));
    const failures = failed.map((test) => ({
      name: test.slice(module.length + 1),
      details: `${test}\n${ours[module].problems[test] ?? Object.values(ours[module].problems)[0]}`,
    }));
    return {
      path: module.replace(/^(tkinter\.)?test\./, ""),
      reference: passed.length,
      passed: passed.length - failed.length,
      failures,
      finished: true,
      timedOut: false,
      lastStarted: undefined,
      tail: "",
    };
  });
  for (const result of results) console.log(formatFile(result, show));
  console.log(formatTotal(results));
  const sum = (key: "passed" | "reference") => results.reduce((n, each) => n + each[key], 0);
  return sum("passed") >= REQUIRED * sum("reference") ? 0 : 1;
}
