import type { InterfaceDefinition, Options } from "../definition/define.ts";
import type { Methods } from "../definition/methods.ts";
import { fullName } from "../versions.ts";
import { planTests, type TestSettings } from "./plan.ts";
import { subjectOf } from "./subject.ts";

/** The two functions of vitest that {@link describeInterface} calls. */
export interface TestFramework {
  describe(name: string, body: () => void): unknown;
  test(
    name: string,
    options: { timeout: number },
    body: (context: { skip(reason: string): void }) => Promise<void>,
  ): unknown;
}

/**
 * Declares a vitest suite with one test for each test of the definition.
 *
 * @param getObject - Called before each test; it may return the same object every time.
 * @example
 * describeInterface({ describe, test }, stackInterface, () => createStack());
 */
export function describeInterface<M extends Methods, O extends Options>(
  framework: TestFramework,
  definition: InterfaceDefinition<M, O>,
  getObject: () => object | Promise<object>,
  settings: TestSettings<NoInfer<O>> = {},
): void {
  const planned = planTests(definition, settings);
  framework.describe(fullName(definition), () => {
    for (const test of planned) {
      // Zero lifts vitest's own limit, in favour of the one in the settings.
      framework.test(test.name, { timeout: 0 }, async (context) => {
        const { status, message } = await test.run(subjectOf(await getObject()));
        if (status === "skipped") context.skip(message);
        if (status === "failed") throw new Error(message);
      });
    }
  });
}
