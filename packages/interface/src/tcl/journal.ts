import { TclError } from "@tclts/core";
import type { Engine, Task } from "@tclts/interp/extension";
import type { TestResult } from "../report/report.ts";
import { call } from "./calls.ts";

/** What a summary tells of some tests. */
class Tally {
  failed = 0;
  skipped = 0;
  /** A paragraph for each failure that was recorded. */
  readonly failures: string[] = [];

  /** @param count - How many tests the result stands for. */
  add(interfaceName: string, { name, status, message }: TestResult, count: number): void {
    if (status === "skipped") this.skipped += count;
    if (status !== "failed") return;
    this.failed += count;
    this.failures.push(`${interfaceName}: ${name}  ${"-".repeat(28)}\n${message}`);
  }
}

/** One testing of one object. */
export class Run {
  readonly results: TestResult[] = [];
  readonly tally = new Tally();

  /** @param fromJavaScript - JavaScript asked for the run. It gets a report, and nothing is printed or kept. */
  constructor(readonly fromJavaScript?: { readonly timeLimit: number }) {}
}

const STARS = "*".repeat(23);

/** Prints the progress of an interpreter's tests, and keeps their failures for the summary. */
export class Journal {
  private total = new Tally();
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

  /** That of the innermost run, or outside any, of all since the last clearing. */
  private get tally(): Tally {
    return this.enclosingRuns()[0]?.tally ?? this.total;
  }

  get failureCount(): number {
    return this.tally.failed;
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
    this.keep(interfaceName, result, 1);
    if (status === "failed") yield* this.print(message);
    if (status === "skipped")
      yield* this.print(`** skipped ${interfaceName}: ${name} (${message})`);
  }

  /** Counts the failures that a definition returned without logging them. It does its own printing. */
  acceptCount(interfaceName: string, claimed: number): void {
    const logged = this.failureCount;
    if (claimed <= logged) return;
    const message = `the definition reports ${claimed} failed tests, but logged ${logged || "none"}`;
    const result = { name: "unnamed tests", status: "failed", message, milliseconds: 0 } as const;
    this.keep(interfaceName, result, claimed - logged);
  }

  private keep(interfaceName: string, result: TestResult, count: number): void {
    for (const run of this.enclosingRuns()) {
      run.results.push(result);
      run.tally.add(interfaceName, result, count);
    }
    if (!this.fromJavaScript) this.total.add(interfaceName, result, count);
  }

  clear(): void {
    this.total = new Tally();
  }

  /** Prints and returns a line if all went well; otherwise fails with a list of the failures. */
  *summarize(scope: "this run" | "all runs"): Task {
    const { failures, skipped } = scope === "this run" ? this.tally : this.total;
    // JavaScript gets the failures in its report.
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
