import type { InterfaceDefinition, Options } from "../definition/define.ts";
import type { Methods } from "../definition/methods.ts";
import { createReport, type Report, type TestResult } from "../report/report.ts";
import { planTests, type TestSettings } from "./plan.ts";
import { subjectOf } from "./subject.ts";

/**
 * Runs a definition's tests on `object`, one after the other. Failures are in the report.
 *
 * The time limit ends a test that waits for ever. Nothing can end JavaScript that loops for ever.
 *
 * @throws RangeError if an option is unknown; the message lists the known ones.
 */
export async function testInterface<M extends Methods, O extends Options>(
  definition: InterfaceDefinition<M, O>,
  object: object,
  settings: TestSettings<NoInfer<O>> = {},
): Promise<Report> {
  const subject = subjectOf(object);
  const results: TestResult[] = [];
  for (const test of planTests(definition, settings)) results.push(await test.run(subject));
  return createReport(definition.name, definition.version, results);
}
