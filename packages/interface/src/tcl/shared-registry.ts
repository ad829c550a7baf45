import { asString, fromJs, type Value } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import type { InterfaceDefinition } from "../definition/define.ts";
import { alreadyDefined, listMatching, type Registry, versionsAmong } from "../registry.ts";
import { createReport, type Report } from "../report/report.ts";
import { type TestSettings, timeLimitOf } from "../testing/plan.ts";
import { SUBJECT } from "../testing/subject.ts";
import { testInterface } from "../testing/test-interface.ts";
import { fullName, parseFullName } from "../versions.ts";
import { runNow, start } from "./calls.ts";
import { docOf, findInterface, knownInterfaces, runDefinition } from "./catalog.ts";
import { exposeObject } from "./javascript-object.ts";
import { Run } from "./journal.ts";
import { DEFINITIONS, type Session } from "./session.ts";
import { TclSubject } from "./tcl-object.ts";
import { definitionCommand, readTextOptions } from "./typescript-definition.ts";

/** The registry whose contents are the commands in `::interfaces`. */
export function sharedRegistry(interp: Interp, session: Session): Registry<object | string> {
  const { engine } = session;
  const known = (): string[] => runNow(engine, knownInterfaces(engine));
  /** The TypeScript definitions whose commands still exist. They can skip Tcl altogether. */
  const added = new Map<string, InterfaceDefinition>();
  let exposedCount = 0;

  async function testInTcl(
    name: string,
    object: object | string,
    settings: TestSettings,
  ): Promise<Report> {
    const run = new Run({ timeLimit: timeLimitOf(settings) });
    const options = Object.entries(settings.options ?? {}).flatMap(([option, value]): Value[] =>
      value === undefined ? [] : [`-${option}`, fromJs(value)],
    );
    const command = typeof object === "string" ? object : `::interface::object${++exposedCount}`;
    const exposed = typeof object === "string" ? undefined : exposeObject(interp, command, object);
    try {
      await start(engine, runDefinition(session, name, [command, ...options], run));
    } finally {
      exposed?.delete();
    }
    const id = parseFullName(name) ?? { name, version: "" };
    return createReport(id.name, id.version, run.results);
  }

  return {
    add(definition) {
      const name = fullName(definition);
      if (engine.hasCommand(DEFINITIONS + name)) throw alreadyDefined(name);
      engine.define(DEFINITIONS + name, definitionCommand(definition), session, () =>
        added.delete(name),
      );
      added.set(name, definition);
    },
    list: (pattern) => listMatching(known(), pattern),
    versions: (name) => versionsAmong(known(), name),
    doc: async (name) => asString(await start(engine, docOf(engine, name))),
    async test(name, object, settings = {}) {
      const found = await start(engine, findInterface(engine, name));
      const definition = added.get(found);
      if (!definition) return testInTcl(found, object, settings);
      const tested =
        typeof object === "string"
          ? { [SUBJECT]: new TclSubject(engine, object, definition.methods) }
          : object;
      const options = readTextOptions(definition, settings.options);
      return testInterface(definition, tested, { ...settings, options });
    },
  };
}
