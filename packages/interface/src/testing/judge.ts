import type { ExpectedError, InterfaceTest } from "../definition/define.ts";
import { errorCodeOf, messageOf } from "../errors.ts";
import { missingError, unexpectedError, wrongResult } from "../report/failure-messages.ts";
import { sameContent, show } from "./compare.ts";

type Expectation = Pick<InterfaceTest, "returns" | "throws">;

/** Runs a test's body and says why it fails, or gives `undefined` if it passes. */
export async function judge(test: Expectation, body: () => unknown): Promise<string | undefined> {
  let result: unknown;
  try {
    result = await body();
  } catch (error) {
    return test.throws ? judgeError(error, test.throws) : unexpectedError(messageOf(error));
  }
  if (test.throws) return missingError(show(result));
  if (!("returns" in test) || sameContent(result, test.returns)) return undefined;
  return wrongResult(show(result), "exact", show(test.returns));
}

function judgeError(error: unknown, { message, errorCode }: ExpectedError): string | undefined {
  const actual = messageOf(error);
  if (typeof message === "string" && actual !== message)
    return wrongResult(actual, "exact", message);
  if (message instanceof RegExp && actual.search(message) < 0) {
    return wrongResult(actual, "regexp", message.source);
  }
  const code = errorCodeOf(error) ?? ["NONE"];
  if (errorCode?.some((word, index) => code[index] !== word)) {
    return wrongResult(
      `errorCode ${code.join(" ")} (${actual})`,
      "exact",
      `errorCode ${errorCode.join(" ")}`,
    );
  }
  return undefined;
}
