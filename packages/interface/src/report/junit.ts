import { escapeMarkup } from "../escape-markup.ts";
import { fullName } from "../versions.ts";
import type { Report, TestResult } from "./report.ts";

function attributes(values: Record<string, string | number>): string {
  // A parser would turn a literal tab or line break in an attribute into a space.
  const quote = (text: string): string =>
    escapeMarkup(text).replace(/[\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => `${name}="${quote(String(value))}"`)
    .join(" ");
}

function testCase(classname: string, { name, status, message, milliseconds }: TestResult): string {
  const open = `    <testcase ${attributes({ classname, name, time: (milliseconds / 1000).toFixed(3) })}`;
  if (status === "passed") return `${open}/>`;
  const outcome =
    status === "skipped"
      ? `<skipped ${attributes({ message })}/>`
      : `<failure ${attributes({ message })}>${escapeMarkup(message)}</failure>`;
  return `${open}>${outcome}</testcase>`;
}

/** Writes reports as JUnit XML, with one test suite for each. */
export function formatJUnit(...reports: readonly Report[]): string {
  const suites = reports.flatMap((report) => {
    const { results, failed, skipped } = report;
    const name = fullName(report);
    return [
      `  <testsuite ${attributes({ name, tests: results.length, failures: failed, errors: 0, skipped })}>`,
      ...results.map((result) => testCase(name, result)),
      "  </testsuite>",
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<testsuites>",
    ...suites,
    "</testsuites>",
    "",
  ].join("\n");
}
