import { fullName } from "../versions.ts";
import type { Report } from "./report.ts";

/** A line break would end the test point and a `#` would start a directive. */
const oneLine = (text: string): string =>
  text.replace(/[\\#]/g, "\\$&").replace(/[\r\n\u2028\u2029]+/g, " ");

/** Writes reports as one TAP version 14 stream. */
export function formatTap(...reports: readonly Report[]): string;
/** Writes the TAP version that is asked for. Perl's `prove` 3.44 reads only 13. */
export function formatTap(
  options: { readonly tapVersion: 13 | 14 },
  ...reports: readonly Report[]
): string;
export function formatTap(...args: readonly (Report | { readonly tapVersion: number })[]): string {
  const reports = args.filter((arg) => "results" in arg);
  const version = args.find((arg) => "tapVersion" in arg)?.tapVersion ?? 14;
  if (version !== 13 && version !== 14)
    throw new RangeError(`bad TAP version "${version}": must be 13 or 14`);
  const tests = reports.flatMap((report) =>
    report.results.map((result) => ({ report, ...result })),
  );
  const points = tests.map(({ report, name, status, message }, index) => {
    const point = `ok ${index + 1} - ${oneLine(`${fullName(report)}: ${name}`)}`;
    if (status === "passed") return point;
    if (status === "skipped") return `${point} # SKIP ${oneLine(message)}`;
    return `not ${point}\n  ---\n  message: ${JSON.stringify(message)}\n  ...`;
  });
  return `${[`TAP version ${version}`, `1..${tests.length}`, ...points].join("\n")}\n`;
}
