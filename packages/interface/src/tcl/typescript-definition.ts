import { asString, type Value } from "@tclts/core";
import type { CommandSpec } from "@tclts/interp/extension";
import type { InterfaceDefinition, Options } from "../definition/define.ts";
import { types } from "../definition/value-types.ts";
import { planTests } from "../testing/plan.ts";
import { fullName } from "../versions.ts";
import { call, waitFor } from "./calls.ts";
import { readRequest } from "./protocol.ts";
import type { Session } from "./session.ts";
import { TclSubject } from "./tcl-object.ts";

/** Reads an option as the type of its default. */
function readOption(value: Value, standard: Options[string]): Options[string] {
  if (typeof standard === "string") return types.text.fromTcl(value);
  return (typeof standard === "number" ? types.real : types.boolean).fromTcl(value);
}

/** Reads the options that are given as text as a script's would be read. */
export function readTextOptions(
  { options: defaults = {} }: InterfaceDefinition,
  given: Partial<Options> = {},
): Partial<Options> {
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      typeof value === "string" && Object.hasOwn(defaults, name)
        ? readOption(value, defaults[name])
        : value,
    ]),
  );
}

/** The command that lets Tcl use a TypeScript definition like one of its own. */
export function definitionCommand(definition: InterfaceDefinition): CommandSpec<Session> {
  const name = fullName(definition);
  const defaults = definition.options ?? {};
  const known = Object.keys(defaults).map((option) => `-${option}`);
  return {
    arity: [1, Infinity],
    usage: "option ?arg ...?",
    *task({ engine, journal }, [method, ...args]) {
      const request = readRequest(name, known, method, args);
      if (request.method === "doc") return definition.doc;
      if (request.method === "interface") return request.answer;

      const options = Object.fromEntries(
        request.options.map(([flag, value]) => [
          flag.slice(1),
          readOption(value, defaults[flag.slice(1)]),
        ]),
      );
      // The tests call the object from global level.
      const command =
        asString(yield* call(engine, "::namespace", "which", request.object)) || request.object;
      const subject = new TclSubject(engine, command, definition.methods);
      // Where waiting is impossible, this fails before any test has started.
      yield* waitFor(engine, Promise.resolve());
      let failures = 0;
      for (const test of planTests(definition, { options, ...journal.fromJavaScript })) {
        const result = yield* waitFor(engine, test.run(subject));
        if (subject.fatal) throw subject.fatal;
        if (result.status !== "skipped") yield* journal.announce(name, test.name);
        yield* journal.conclude(name, result);
        if (result.status === "failed") failures++;
      }
      return failures;
    },
  };
}
