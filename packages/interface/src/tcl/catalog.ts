// The interfaces that an interpreter knows, whichever language defined them.
import { toInteger, type Value } from "@tclts/core";
import { type Engine, type Task, tclError } from "@tclts/interp/extension";
import { messageOf } from "../errors.ts";
import { resolveName } from "../registry.ts";
import { parseFullName } from "../versions.ts";
import { call, callForWords } from "./calls.ts";
import type { Run } from "./journal.ts";
import { DEFINITIONS, type Session } from "./session.ts";

/** The full names of the interfaces that are loaded, or can be autoloaded or required. */
export function* knownInterfaces(engine: Engine): Task<string[]> {
  // Asking for any command makes the autoloader read the indexes on auto_path.
  if (engine.hasCommand("::auto_load")) yield* call(engine, "::auto_load", DEFINITIONS);
  const loaded = yield* callForWords(engine, "::info", "commands", `${DEFINITIONS}*`);
  const indexed = yield* callForWords(
    engine,
    "::array",
    "names",
    "::auto_index",
    `${DEFINITIONS}*`,
  );
  const packaged = (yield* callForWords(engine, "::package", "names"))
    .map((name) => `::${name}`)
    .filter(
      (name) => name.startsWith(DEFINITIONS) && parseFullName(name.slice(DEFINITIONS.length)),
    );
  return [...new Set([...loaded, ...indexed, ...packaged])].map((command) =>
    command.slice(DEFINITIONS.length),
  );
}

/** The full name that `name` stands for. Its command is loaded afterwards. */
export function* findInterface(engine: Engine, name: string): Task<string> {
  const known = engine.hasCommand(DEFINITIONS + name) ? [name] : yield* knownInterfaces(engine);
  let found: string;
  try {
    found = resolveName(known, name);
  } catch (error) {
    throw tclError(messageOf(error), "TCL", "LOOKUP", "INTERFACE", name);
  }
  const command = DEFINITIONS + found;
  if (engine.hasCommand(command)) return found;
  const packageName = command.slice("::".length);
  if ((yield* callForWords(engine, "::package", "versions", packageName)).length > 0)
    yield* call(engine, "::package", "require", packageName);
  else yield* call(engine, "::auto_load", command);
  return found;
}

export function* docOf(engine: Engine, name: string): Task<Value> {
  return yield* call(engine, DEFINITIONS + (yield* findInterface(engine, name)), "doc");
}

/** Has a definition test an object, gathering the results in `run`. */
export function* runDefinition(
  { engine, journal }: Session,
  name: string,
  args: Value[],
  run: Run,
): Task<void> {
  const end = journal.begin(run);
  try {
    const claimed = toInteger(yield* call(engine, DEFINITIONS + name, "test", ...args)) ?? 0;
    journal.acceptCount(name, Number(claimed));
  } finally {
    end();
  }
}
