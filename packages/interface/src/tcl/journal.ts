import { TclError } from "@tclts/core";
import type { Engine, Task } from "@tclts/interp/extension";
import type { TestResult } from "../report/report.ts";
import { call } from "./calls.ts";

/** One testing of one object. */
export interface Run {
  readonly results: TestResult[];
  /** Set when JavaScript asked for the run. It gets a report, and nothing is printed or kept. */
  readonly fromJavaScript?: { readonly timeLimit: number };
}

export const countFailures = ({ results }: Run): number =>
  results.filter((result) => result.status === "failed").length;

const STARS = "*".repeat(23);

/** Prints the progress of an interpreter's tests, and keeps their failures for the summary. */
export class Journal {
  private failures: string[] = [];
  private skipped = 0;
  /** By the frame that began each, so that runs in different coroutines stay apart. */
  private readonly runs = new WeakMap<object, Run>();

  constructor(private readonly engine: Engine) {}

  /** Gives the calling frame's results to `run`, until the frame ends or the result is called. */
  begin(run: Run): () => void {
    const [frame] = this.engine.frames();
    const outer = this.runs.get(frame);
    this.runs.set(frame, run);
    return () => (outer ? this.runs.set(frame, outer) : this.runs.delete(frame));
  }

  /** The runs under way, innermost first. A definition may run another, whose results it shares. */
  private enclosingRuns(): Run[] {
    return [...this.engine.frames()].flatMap((frame) => this.runs.get(frame) ?? []);
  }

  get fromJavaScript(): Run["fromJavaScript"] {
    return this.enclosingRuns().find((run) => run.fromJavaScript)?.fromJavaScript;
  }

  /** The failures of the innermost run, or outside any, all since the last clearing. */
  get failureCount(): number {
    const [run] = this.enclosingRuns();
    return run ? countFailures(run) : this.failures.length;
  }

  private get onlyErrors(): boolean {
    return this.engine.getVar("env(TCL_TEST_ONLYERRORS)") !== undefined;
  }

  *announce(interfaceName: string, testName: string): Task<void> {
    if (!this.onlyErrors) yield* this.print(`testing ${interfaceName}: ${testName}`);
  }

  /** Records a test that was announced, naming it now if that printed nothing. */
  *conclude(interfaceName: string, result: TestResult): Task<void> {
    if (result.status === "failed" && this.onlyErrors) {
      yield* this.print(`-- test ${interfaceName}: ${result.name} --`);
    }
    yield* this.record(interfaceName, result);
  }

  *record(interfaceName: string, result: TestResult): Task<void> {
    const { name, status, message } = result;
    for (const run of this.enclosingRuns()) run.results.push(result);
    if (this.fromJavaScript) return;
    if (status === "failed") {
      this.failures.push(`${interfaceName}: ${name}  ${"-".repeat(28)}\n${message}`);
      yield* this.print(message);
    } else if (status === "skipped") {
      this.skipped++;
      yield* this.print(`** skipped ${interfaceName}: ${name} (${message})`);
    }
  }

  clear(): void {
    this.failures = [];
    this.skipped = 0;
  }

  /** Prints and returns a line if all went well; otherwise fails with a list of the failures. */
  *summarize(): Task {
    const { failures, skipped } = this;
    // JavaScript gets the failures in its report, and the summary is about other runs.
    if (this.fromJavaScript) return "";
    if (failures.length === 0) {
      const line = skipped > 0 ? `All tests ok (skipped ${skipped})` : "All tests ok";
      yield* this.print(line);
      return line;
    }
    const file = this.engine.getVar("currenttest");
    const heading = `There were errors in ${file === undefined ? "the tests" : `testfile ${file}`}`;
    const footer = skipped > 0 ? [STARS, `skipped ${skipped}`] : [];
    throw new TclError([STARS, heading, ...failures, ...footer].join("\n"));
  }

  private *print(line: string): Task<void> {
    if (!this.fromJavaScript) yield* call(this.engine, "::puts", line);
  }
}
