import { asString, TclList } from "@tclts/core";
import { subcommands } from "@tclts/interp/extension";
import { listMatching, versionsAmong } from "../registry.ts";
import { docOf, findInterface, knownInterfaces, runDefinition } from "./catalog.ts";
import { Run } from "./journal.ts";
import type { Session } from "./session.ts";

export const interfaceCommand = subcommands<Session>({
  doc: {
    arity: [1, 1],
    usage: "interface",
    task: ({ engine }, [name]) => docOf(engine, asString(name)),
  },
  list: {
    arity: [0, 1],
    usage: "?pattern?",
    *task({ engine }, [pattern = "*"]) {
      return new TclList(listMatching(yield* knownInterfaces(engine), asString(pattern)));
    },
  },
  test: {
    arity: [2, Infinity],
    usage: "interface object ?options?",
    *task(session, [name, ...args]) {
      const run = new Run();
      yield* runDefinition(
        session,
        yield* findInterface(session.engine, asString(name)),
        args,
        run,
      );
      return run.tally.failed;
    },
  },
  testclear: {
    arity: [0, 0],
    usage: "",
    run({ journal }) {
      journal.clear();
      return "";
    },
  },
  testsummarize: { arity: [0, 0], usage: "", task: ({ journal }) => journal.summarize("all runs") },
  versions: {
    arity: [1, 1],
    usage: "interface",
    *task({ engine }, [name]) {
      return new TclList(versionsAmong(yield* knownInterfaces(engine), asString(name)));
    },
  },
});
