import { advertisedBy } from "../definition/advertise.ts";
import type { TestContext } from "../definition/define.ts";
import { callMethod } from "../definition/methods.ts";

/** The object under test, whichever language it is written in. */
export interface Subject {
  readonly language: TestContext["language"];
  /** `signal` is aborted when the test runs out of time. */
  call(method: string, args: readonly unknown[], signal: AbortSignal): Promise<unknown>;
  /** The version that it advertises of an interface. It may throw if there is none. */
  versionOf(name: string, signal: AbortSignal): Promise<string | undefined>;
}

/** The key under which a JavaScript stand-in for a Tcl command keeps its {@link Subject}. */
export const SUBJECT = Symbol.for("tclts.interface.subject");

export function subjectOf(object: object): Subject {
  if (Object(object) !== object)
    throw new TypeError(`expected an object to test but got "${object}"`);
  return (
    Reflect.get(object, SUBJECT) ?? {
      language: "javascript",
      call: async (method, args) => callMethod(object, method, args),
      versionOf: async (name) => advertisedBy(object).find((entry) => entry.name === name)?.version,
    }
  );
}
