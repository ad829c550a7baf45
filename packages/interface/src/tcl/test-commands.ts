// The commands with which a Tcl definition writes its tests.
import {
  asBoolean,
  asList,
  asString,
  formatList,
  TclError,
  TclList,
  type Value,
} from "@tclts/core";
import { type CommandTable, choose, type Engine, type Task } from "@tclts/interp/extension";
import {
  type Comparison,
  missingError,
  unexpectedError,
  wrongResult,
} from "../report/failure-messages.ts";
import { startTimeLimit } from "../testing/time-limit.ts";
import { call, requireValue } from "./calls.ts";
import type { Session } from "./session.ts";

interface ScriptTest {
  readonly script: Value;
  readonly expected: Value;
  mustFail: boolean;
  comparison: Comparison;
  /** Those given as two words, `skipon condition`. */
  readonly skipConditions: Value[];
  /** The flags of the form `{skipon condition}`. */
  readonly skipWords: Value[];
}

const FLAGS = ["error", "match", "noleak", "regexp", "skipon"] as const;
const COMPARE = {
  exact: ["::tcl::mathop::=="],
  match: ["::string", "match"],
  regexp: ["::regexp", "--"],
};
const SHARED_VARIABLES = "upvar 1 object object opt opt interface interface version version";

/** The condition of a word such as `{skipon {$x}}`. */
function conditionIn(word: Value): Value | undefined {
  return /^\s*skipon\s/.test(asString(word)) ? asList(word).slice(1).join(" ") : undefined;
}

function readTest(script: Value, expected: Value, flags: Value[]): ScriptTest {
  const test: ScriptTest = {
    script,
    expected,
    mustFail: false,
    comparison: "exact",
    skipConditions: [],
    skipWords: [],
  };
  for (let i = 0; i < flags.length; i++) {
    const condition = conditionIn(flags[i]);
    const flag = condition === undefined ? choose(flags[i], FLAGS, "argument", true) : "skipon";
    if (flag === "error") test.mustFail = true;
    else if (flag === "match" || flag === "regexp") test.comparison = flag;
    else if (condition !== undefined) test.skipWords.push(flags[i]);
    else if (flag === "skipon") {
      if (++i === flags.length) throw new TclError('"skipon" needs a condition');
      test.skipConditions.push(flags[i]);
    }
  }
  return test;
}

/** Runs a script with variables of its own, besides the four that it shares with the definition. */
function* runScript(engine: Engine, script: Value, signal: AbortSignal | undefined): Task<Value> {
  const lambda = new TclList(["", `${SHARED_VARIABLES}; ${script}`, "::interface"]);
  const work = () => engine.invoke(["::apply", lambda]);
  return requireValue(yield signal ? engine.stoppable(signal, work) : work());
}

const IN_ARRAY_ORDER = "args {foreach word $args {set seen($word) {}}; array names seen}";

/**
 * The first condition that is found to hold. The original package tries `{skipon ...}` words in the
 * order that an array would list them, which decides what it prints. Others are tried from the last.
 */
function* reasonToSkip(
  engine: Engine,
  { skipConditions, skipWords }: ScriptTest,
  signal: AbortSignal | undefined,
): Task<string | undefined> {
  const words =
    skipWords.length < 2
      ? skipWords
      : asList(yield* call(engine, "::apply", IN_ARRAY_ORDER, ...skipWords));
  const inOneWord = words.flatMap((word) => conditionIn(word) ?? []);
  for (const condition of [...skipConditions.toReversed(), ...inOneWord]) {
    if (asBoolean(yield* runScript(engine, formatList(["expr", condition]), signal)))
      return asString(condition);
  }
  return undefined;
}

/** Says why a test fails, or gives `undefined` if it passes. */
function* judge(
  engine: Engine,
  test: ScriptTest,
  signal: AbortSignal | undefined,
): Task<string | undefined> {
  let result: string;
  try {
    result = asString(yield* runScript(engine, test.script, signal));
    if (test.mustFail) return missingError(result);
  } catch (thrown) {
    result = engine.caught(thrown).message;
    if (signal?.aborted) return signal.reason.message;
    if (!test.mustFail) return unexpectedError(result);
  }
  const agrees = asBoolean(yield* call(engine, ...COMPARE[test.comparison], test.expected, result));
  return agrees ? undefined : wrongResult(result, test.comparison, asString(test.expected));
}

function* runTest(
  { engine, journal }: Session,
  name: string,
  test: ScriptTest,
  signal?: AbortSignal,
): Task<void> {
  const tested = `${yield* call(engine, "::set", "interface")}-${yield* call(engine, "::set", "version")}`;
  const reason = yield* reasonToSkip(engine, test, signal);
  if (reason !== undefined) {
    yield* journal.record(tested, { name, status: "skipped", message: reason, milliseconds: 0 });
    return;
  }
  yield* journal.announce(tested, name);
  const start = performance.now();
  const failure = yield* judge(engine, test, signal);
  const status = failure === undefined ? "passed" : "failed";
  yield* journal.conclude(tested, {
    name,
    status,
    message: failure ?? "",
    milliseconds: performance.now() - start,
  });
}

function* log({ journal }: Session, status: "failed" | "skipped", words: Value[]): Task {
  const [tested, name, message] = words.map(asString);
  yield* journal.record(tested, { name, status, message, milliseconds: 0 });
  return "";
}

export const testCommands: CommandTable<Session> = {
  test: {
    arity: [3, Infinity],
    usage: "description script expected ?arg ...?",
    *task(session, [name, script, expected, ...flags]) {
      const test = readTest(script, expected, flags);
      const asked = session.journal.fromJavaScript;
      const limit = asked && startTimeLimit(asked.timeLimit);
      try {
        yield* runTest(session, asString(name), test, limit?.signal);
      } finally {
        limit?.cancel();
      }
      return "";
    },
  },
  testerror: {
    arity: [2, 2],
    usage: "cmd expected",
    *task({ engine }, [script, expected]) {
      try {
        yield engine.evaluate(script);
      } catch (thrown) {
        const { message } = engine.caught(thrown);
        if (message === asString(expected)) return 1;
        throw new TclError(`error message is "${message}"\nshould be "${expected}"`);
      }
      throw new TclError("cmd should cause an error");
    },
  },
  logerror: {
    arity: [3, 3],
    usage: "interface description errormessage",
    task: (session, words) => log(session, "failed", words),
  },
  logskip: {
    arity: [3, 3],
    usage: "interface description condition",
    task: (session, [tested, name, word]) =>
      log(session, "skipped", [tested, name, conditionIn(word) ?? word]),
  },
  testend: { arity: [0, 0], usage: "", run: ({ journal }) => journal.failureCount },
  testsummarize: { arity: [0, 0], usage: "", task: ({ journal }) => journal.summarize("this run") },
};
