import { fullName } from "../versions.ts";
import type { Report } from "./report.ts";

/** A line break would end the test point and a `#` would start a directive. */
const oneLine = (text: string): string =>
  text.replace(/[\\#]/g, "\\$&").replace(/[\r\n\u2028\u2029]+/g, " ");

/** Writes reports as one TAP version 14 stream. */
export function formatTap(...reports: readonly Report[]): string {
  const tests = reports.flatMap((report) =>
    report.results.map((result) => ({ report, ...result })),
  );
  const points = tests.map(({ report, name, status, message }, index) => {
    const point = `ok ${index + 1} - ${oneLine(`${fullName(report)}: ${name}`)}`;
    if (status === "passed") return point;
    if (status === "skipped") return `${point} # SKIP ${oneLine(message)}`;
    return `not ${point}\n  ---\n  message: ${JSON.stringify(message)}\n  ...`;
  });
  return `${["TAP version 14", `1..${tests.length}`, ...points].join("\n")}\n`;
}
