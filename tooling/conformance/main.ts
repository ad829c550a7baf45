import { existsSync, mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { buildTclts, otherShell } from "../shared/shell.ts";
import { type FileResult, formatFile, formatTotal } from "./report.ts";
import { runTestFile } from "./run-file.ts";
import { readSuiteList, selectFiles } from "./suite-list.ts";
import { summarizeLog } from "./tcltest-log.ts";

const USAGE = `Usage: npm run conformance -- CHECKOUT LIST [FILE ...] [options]
       npm run conformance -- tkinter [MODULE ...] [--details | --quiet]

Runs upstream test files under tcltest and scores them against the reference shell.
Each line of LIST holds a path inside CHECKOUT, a tab, and the reference's number of passes.
FILE picks files of the list by name, such as lmap or ttk/entry.
The environment variable TCLTEST names tcltest's module file, and REQUIRE lists packages to load first.
"tkinter" runs the installed CPython's tests of tkinter in Pyodide, and fails below 99%.

  --tier walker|compiler  force one tier
  --shell COMMAND         run under another shell, such as tclsh or "xvfb-run -a wish"
  --headless              run Tk without a screen (the default in a checkout of Tk)
  --timeout SECONDS       limit for each file (default 120)
  --jobs N                files to run at once (default 1)
  --details               print each failure in full
  --quiet                 print the scores only
  --logs FOLDER           where the full logs go (default: a new temporary folder)`;

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      tier: { type: "string" },
      shell: { type: "string" },
      headless: { type: "boolean" },
      timeout: { type: "string", default: "120" },
      jobs: { type: "string", default: "1" },
      details: { type: "boolean" },
      quiet: { type: "boolean" },
      logs: { type: "string" },
    },
  });
  const [checkout, list, ...names] = positionals;
  const show = values.details ? "details" : values.quiet ? "score" : "names";
  if (checkout === "tkinter") {
    const { scoreTkinter } = await import("../python/conformance.ts");
    return scoreTkinter(positionals.slice(1), show);
  }
  if (list === undefined) throw new UsageError("Name a checkout's folder and a list file.");
  const timeout = positiveInteger("timeout", values.timeout);
  const jobs = positiveInteger("jobs", values.jobs);
  const files = selectFiles(readSuiteList(list), names);
  const missing = files.find((file) => !existsSync(resolve(checkout, file.path)));
  if (missing) throw new UsageError(`"${checkout}" has no file ${missing.path}.`);
  const tcltest = process.env.TCLTEST;
  if (!tcltest || !existsSync(tcltest)) {
    throw new UsageError(
      "Set TCLTEST to tcltest's module file. On Debian:\n" +
        "  export TCLTEST=$(dpkg -L libtcl8.6 | grep 'tcltest-.*\\.tm$')",
    );
  }
  if (values.shell && (values.tier || values.headless)) {
    throw new UsageError("--tier and --headless apply to tclts, not to --shell.");
  }

  const base = values.shell ? otherShell(values.shell) : buildTclts(values.tier);
  const isTk = existsSync(resolve(checkout, "tests/constraints.tcl"));
  const headless = !values.shell && (values.headless || isTk);
  const shell = {
    words: headless ? [...base.words, "--headless"] : base.words,
    env: { ...base.env, TCLTEST: resolve(tcltest) },
  };
  const logs = values.logs ?? mkdtempSync(join(tmpdir(), "tclts-conformance-"));
  mkdirSync(logs, { recursive: true });

  const results: FileResult[] = [];
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      const log = join(logs, `${file.path.replaceAll("/", "-")}.log`);
      const { timedOut } = await runTestFile(shell, resolve(checkout, file.path), log, timeout);
      const result = { ...file, ...summarizeLog(readFileSync(log, "utf8")), timedOut };
      results.push(result);
      console.log(formatFile(result, show));
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  console.log(`${formatTotal(results)}\nLogs: ${logs}`);
  return 0;
});
