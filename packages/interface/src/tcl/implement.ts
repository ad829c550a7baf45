import { asBytes, asDict, asList, asString, TclError, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type Engine, Jump, type Task } from "@tclts/interp/extension";
import { pairsOf } from "../definition/value-types.ts";
import { decodeXml } from "../doc/decode.ts";
import { messageOf } from "../errors.ts";
import { call } from "./calls.ts";
import { Run } from "./journal.ts";
import { readRequest } from "./protocol.ts";
import type { Session } from "./session.ts";

/** Ends the procedure that called the command, as `return` does. */
const returning = (value: Value): Jump => new Jump(0, 1, value);

/** `interface::implement`: answers `doc` and `interface` for a definition, or prepares its tests. */
export const implementCommand: CommandSpec<Session> = {
  arity: [5, 6],
  usage: "interface version ?docfile? options cmd args",
  *task({ engine, journal }, [name, version, ...rest]) {
    const docFile = rest.length === 4 ? rest.shift() : undefined;
    const [options, method, args] = rest;
    const defaults = pairsOf(asDict(options).pairs());
    const known = defaults.map(([option]) => option);
    const request = readRequest(`${name}-${version}`, known, method, asList(args));
    if (request.method === "interface") return returning(request.answer);
    if (request.method === "doc") {
      if (docFile === undefined)
        throw new TclError(`interface "${name}-${version}" has no documentation`);
      return returning(yield* readDoc(engine, docFile));
    }
    yield* call(engine, "::set", "interface", name);
    yield* call(engine, "::set", "version", version);
    yield* call(engine, "::set", "object", request.object);
    yield* call(
      engine,
      "::array",
      "set",
      "opt",
      new TclList([...defaults, ...request.options].flat()),
    );
    journal.begin(new Run());
    return "";
  },
};

/** Reads the file as bytes, because an XML file names its own encoding. */
function* readDoc(engine: Engine, path: Value): Task<string> {
  const channel = yield* call(engine, "::open", path, "rb");
  let content: Value;
  try {
    content = yield* call(engine, "::read", channel);
  } finally {
    yield* call(engine, "::close", channel);
  }
  try {
    return decodeXml(asBytes(content)).replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new TclError(`error reading "${asString(path)}": ${messageOf(error)}`);
  }
}
