import { formatRow } from "../shared/table.ts";
import type { SuiteFile } from "./suite-list.ts";
import type { LogSummary } from "./tcltest-log.ts";

export interface FileResult extends SuiteFile, LogSummary {
  readonly timedOut: boolean;
}

const WIDTHS = [36, 13, 6];
const TAIL_LINES = 6;

/** Passing tests that the reference shell skips must not hide failures elsewhere. */
const score = (result: FileResult): number => Math.min(result.passed, result.reference);

function scoreRow(label: string, passed: number, reference: number, note = ""): string {
  const percent = reference === 0 ? 100 : Math.floor((1000 * passed) / reference) / 10;
  return formatRow([label, `${passed}/${reference}`, `${percent.toFixed(1)}%`, note], WIDTHS);
}

const indent = (text: string): string => text.replace(/^/gm, "    ");

/** One file's score and why it ended early, with as much about its failures as `show` asks. */
export function formatFile(result: FileResult, show: "score" | "names" | "details"): string {
  const place = result.lastStarted ? `at ${result.lastStarted}` : "before its first test";
  const ending = result.timedOut ? "TIMED OUT" : result.finished ? "" : "ABORTED";
  const lines = [
    scoreRow(result.path, score(result), result.reference, ending && `${ending} ${place}`),
  ];
  if (show === "score") return lines[0];
  if (show === "details") {
    lines.push(...result.failures.map((failure) => `${indent(failure.details)}\n`));
  } else if (result.failures.length > 0) {
    lines.push(indent(`failed: ${result.failures.map((failure) => failure.name).join(" ")}`));
  }
  if (ending && result.tail) {
    const tail = result.tail.split("\n").filter((line) => !line.startsWith("++++ "));
    lines.push(indent((show === "details" ? tail : tail.slice(0, TAIL_LINES)).join("\n")));
  }
  return lines.join("\n");
}

export function formatTotal(results: readonly FileResult[]): string {
  const passed = results.reduce((sum, result) => sum + score(result), 0);
  const reference = results.reduce((sum, result) => sum + result.reference, 0);
  return scoreRow("total", passed, reference);
}
