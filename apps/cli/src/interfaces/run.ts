import { writeSync } from "node:fs";
import { TclError } from "@tclts/core";
import { formatJUnit, formatTap, parseDoc, type Report, renderDoc } from "@tclts/interface";
import { Exit } from "@tclts/interp";
import { type InterfaceAction, UsageError } from "../options.ts";
import { readDocRequest, readNewRequest, readTestRequest, type TestRequest } from "./request.ts";
import { scaffold } from "./scaffold.ts";
import { Workbench } from "./workbench.ts";

/** CI must be able to tell tests that failed from tests that never ran. */
const STATUS = { done: 0, failed: 1, notRun: 2 };

const REPORTERS: Record<TestRequest["format"], (report: Report) => string> = {
  tap: (report) => formatTap(report),
  tap13: (report) => formatTap({ tapVersion: 13 }, report),
  junit: (report) => formatJUnit(report),
};

/** Waits until the text is written, since the process exits straight afterwards. */
function print(text: string): Promise<void> {
  return new Promise((resolve) => {
    process.stdout.on("error", () => resolve());
    process.stdout.write(text.endsWith("\n") ? text : `${text}\n`, () => resolve());
  });
}

const ACTIONS: Record<InterfaceAction, (words: readonly string[]) => Promise<number>> = {
  async "--new-interface"(words) {
    const { name, folder } = readNewRequest(words);
    scaffold(name, folder);
    await print(
      `Wrote the interface ${name} to ${folder}. There, run "npm install" and "npm test".`,
    );
    return STATUS.done;
  },
  async "--test-interface"(words) {
    const { name, files, object, options, format, timeLimit } = readTestRequest(words);
    const bench = new Workbench(files);
    await bench.load();
    const subject = await bench.objectNamed(object);
    const report = await bench.registry.test(name, subject, { options, timeLimit });
    await print(REPORTERS[format](report));
    return report.failed > 0 ? STATUS.failed : STATUS.done;
  },
  async "--doc-interface"(words) {
    const { name, files, format } = readDocRequest(words);
    const bench = new Workbench(files);
    await bench.load();
    const doc = await bench.registry.doc(name);
    await print(format === "tmml" ? doc : renderDoc(parseDoc(doc, { lenient: true }), format));
    return STATUS.done;
  },
};

/** Rejects when Node has nothing left to do, at which it would otherwise exit with status 0. */
function deadlock(): Promise<never> {
  return new Promise((_, reject) => {
    process.once("beforeExit", () => reject(new Error("a file or an object would wait forever")));
  });
}

function explain(thrown: unknown): string {
  if (thrown instanceof Exit) return "a script called exit before the work was done";
  // The trace matters only if it leads into one of the user's files.
  if (thrown instanceof TclError && thrown.file !== undefined) return thrown.errorInfo;
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Does one of the actions on interfaces, and gives the exit status. */
export async function runInterfaceAction(
  action: InterfaceAction,
  words: readonly string[],
): Promise<number> {
  try {
    return await Promise.race([ACTIONS[action](words), deadlock()]);
  } catch (thrown) {
    if (thrown instanceof UsageError) throw thrown;
    writeSync(2, `tclts: ${explain(thrown)}\n`);
    return STATUS.notRun;
  }
}
