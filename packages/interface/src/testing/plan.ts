import { unknownChoice } from "../choices.ts";
import type {
  InterfaceDefinition,
  InterfaceTest,
  Options,
  TestContext,
} from "../definition/define.ts";
import { type AsyncObjectWith, forwardMethods, type Methods } from "../definition/methods.ts";
import { messageOf } from "../errors.ts";
import { unexpectedError, wrongResult } from "../report/failure-messages.ts";
import type { TestResult } from "../report/report.ts";
import { type InterfaceId, satisfies } from "../versions.ts";
import { judge } from "./judge.ts";
import type { Subject } from "./subject.ts";
import { startTimeLimit } from "./time-limit.ts";

export interface TestSettings<O extends Options = Options> {
  /** Values for some of the interface's options. */
  readonly options?: Partial<O>;
  /** Milliseconds that one test may take. The default is 10,000, and `Infinity` lifts the limit. */
  readonly timeLimit?: number;
}

/** One test, ready to be run on any object. It reports a failure and never throws. */
export interface PlannedTest {
  readonly name: string;
  run(subject: Subject): Promise<TestResult>;
}

type Outcome = Pick<TestResult, "status" | "message">;

const DEFAULT_TIME_LIMIT = 10_000;

const outcomeOf = (failure: string | undefined): Outcome =>
  failure === undefined
    ? { status: "passed", message: "" }
    : { status: "failed", message: failure };

export function timeLimitOf({ timeLimit = DEFAULT_TIME_LIMIT }: TestSettings): number {
  if (typeof timeLimit === "number" && timeLimit > 0) return timeLimit;
  throw new RangeError(`timeLimit must be a positive number of milliseconds, not ${timeLimit}`);
}

/** A definition's tests, after one that checks that the object advertises the interface. */
export function planTests(definition: InterfaceDefinition, settings: TestSettings): PlannedTest[] {
  const options = resolveOptions(definition.options ?? {}, settings.options ?? {});
  const limit = timeLimitOf(settings);
  const timed = (name: string, run: (subject: Subject) => Promise<Outcome>): PlannedTest => ({
    name,
    async run(subject) {
      const start = performance.now();
      return { name, ...(await run(subject)), milliseconds: performance.now() - start };
    },
  });
  return [
    timed("advertises the interface", (subject) =>
      withinLimit(limit, (signal) => checkAdvertised(definition, subject, signal)),
    ),
    ...definition.tests.map((test) =>
      timed(test.name, (subject) =>
        runTest(definition, test, subject, { options, language: subject.language }, limit),
      ),
    ),
  ];
}

function resolveOptions(defaults: Options, given: Partial<Options>): Options {
  const options = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(defaults, name)) throw unknownChoice("option", name, Object.keys(defaults));
    if (value === undefined) continue;
    if (typeof value !== typeof defaults[name]) {
      throw new TypeError(
        `option "${name}" must be a ${typeof defaults[name]}, not a ${typeof value}`,
      );
    }
    options[name] = value;
  }
  return options;
}

async function checkAdvertised(
  wanted: InterfaceId,
  subject: Subject,
  signal: AbortSignal,
): Promise<Outcome> {
  const version = await subject.versionOf(wanted.name, signal);
  if (version === undefined)
    throw new Error(`the object does not support interface ${wanted.name}`);
  return outcomeOf(
    satisfies(version, wanted.version) ? undefined : wrongResult(version, "exact", wanted.version),
  );
}

async function runTest(
  definition: InterfaceDefinition,
  test: InterfaceTest,
  subject: Subject,
  context: TestContext,
  limit: number,
): Promise<Outcome> {
  const phase = (work: (object: AsyncObjectWith<Methods>) => Promise<Outcome>): Promise<Outcome> =>
    withinLimit(limit, (signal) =>
      work(
        forwardMethods(definition.methods, async (method, args) => {
          // A test that wakes up after its time must not disturb the ones that follow.
          signal.throwIfAborted();
          return subject.call(method, args, signal);
        }),
      ),
    );

  const outcome = await phase(async (object) => {
    const reason = await test.skip?.(object, context);
    if (reason) return { status: "skipped", message: reason };
    await definition.setUp?.(object, context);
    return outcomeOf(await judge(test, () => test.run(object, context)));
  });
  if (outcome.status === "skipped" || !definition.tearDown) return outcome;
  const cleanUp = await phase(async (object) => {
    await definition.tearDown?.(object, context);
    return outcome;
  });
  return outcome.status === "failed" ? outcome : cleanUp;
}

/** Does `work`, turning an exception or the end of its time into a failure. */
function withinLimit(
  limit: number,
  work: (signal: AbortSignal) => Promise<Outcome>,
): Promise<Outcome> {
  const { signal, cancel } = startTimeLimit(limit);
  return new Promise((resolve) => {
    signal.addEventListener("abort", () => resolve(outcomeOf(messageOf(signal.reason))));
    work(signal)
      .catch((error) => outcomeOf(unexpectedError(messageOf(error))))
      .then(resolve)
      .finally(cancel);
  });
}
