// SQL functions and collations that are written in Tcl.
import {
  asBytes,
  asInt,
  asList,
  asString,
  double,
  TclBytes,
  TclError,
  toInteger,
  toNumeric,
  type Value,
} from "@tclts/core";
import { type CommandTable, choose, findChoice, listChoices } from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";
import { fitsInteger, readValue, setResult } from "../database/values.ts";
import { UTF8 } from "../wasm/api.ts";
import { decodeText } from "../wasm/text.ts";
import { attempt, callScript, resultOf, succeeded } from "./scripts.ts";

const FLAGS = { "-deterministic": 0x800, "-directonly": 0x80000, "-innocuous": 0x200000 };
const OPTIONS = [
  "-argcount",
  "-deterministic",
  "-directonly",
  "-innocuous",
  "-returntype",
] as const;

function toReal(value: Value): Value {
  const number = toNumeric(value);
  if (number === undefined) return asString(value);
  return typeof number === "object" ? number : double(Number(number));
}

const CONVERSIONS: Readonly<Record<string, (value: Value) => Value>> = {
  integer(value) {
    const whole = toInteger(value);
    return whole !== undefined && fitsInteger(whole) ? whole : toReal(value);
  },
  real: toReal,
  text: asString,
  blob: (value) => new TclBytes(asBytes(value)),
  any: (value) => value,
};

function readOptions(words: Value[]) {
  const options = { count: -1, flags: UTF8, convert: CONVERSIONS.any };
  for (let at = 0; at < words.length; at++) {
    const word = asString(words[at]);
    const option = findChoice(word, OPTIONS);
    if (!option) throw new TclError(`bad option "${word}": must be ${listChoices(OPTIONS)}`);
    if (option !== "-argcount" && option !== "-returntype") options.flags |= FLAGS[option];
    else if (++at === words.length) throw new TclError(`option requires an argument: ${word}`);
    else if (option === "-returntype") {
      options.convert = CONVERSIONS[choose(words[at], Object.keys(CONVERSIONS), "type")];
    } else {
      options.count = asInt(words[at]);
      if (options.count < 0) throw new TclError("number of arguments must be non-negative");
    }
  }
  return options;
}

function defineFunction(connection: Connection, args: Value[]): Value {
  const { api, heap, instance, engine } = connection;
  const name = asString(args[0]);
  const script = args[args.length - 1];
  const { count, flags, convert } = readOptions(args.slice(1, -1));

  const call = (given: number, values: number): Value | TclError =>
    resultOf(
      attempt(connection, () => {
        if (given === 0) return engine.evaluate(script);
        const words = [...asList(script)];
        for (let at = 0; at < given; at++) {
          words.push(readValue(instance, heap.readInt(values + at * 4)) ?? connection.nullValue);
        }
        return engine.invoke(words);
      }),
    );
  const callback = instance.callback("v(pip)", 0, (context: number, n: number, values: number) => {
    let isSet = false;
    try {
      const result = call(n, values);
      if (result instanceof TclError) connection.functionError = result;
      else setResult(instance, context, convert(result));
      isSet = !(result instanceof TclError);
    } finally {
      // The script's own error takes the place of this one, which only has to stop the statement.
      if (!isSet) api.sqlite3_result_error(context, heap.out, 0);
    }
  });
  // Replacing a function is refused while any statement is under way.
  connection.setCallback(`function ${count} ${name.toLowerCase()}`, callback, (pointer) => {
    const result = heap.withString(name, (text) =>
      api.sqlite3_create_function_v2(connection.pointer, text, count, flags, 0, pointer, 0, 0, 0),
    );
    if (result !== 0 && api.sqlite3_errcode(connection.pointer) !== result) {
      throw new TclError(heap.readString(api.sqlite3_errstr(result)));
    }
    connection.check(result);
  });
  return "";
}

function defineCollation(connection: Connection, [name, script]: Value[]): Value {
  const { api, heap, instance } = connection;
  const compare = (_: number, sizeA: number, a: number, sizeB: number, b: number): number => {
    const texts = [decodeText(heap.bytes, a, a + sizeA), decodeText(heap.bytes, b, b + sizeB)];
    const order = callScript(connection, script, ...texts);
    // Going on with a wrong order could spoil an index.
    if (order instanceof TclError) {
      api.sqlite3_interrupt(connection.pointer);
      throw order;
    }
    return succeeded(order) ? Math.sign(Number.parseInt(asString(order), 10) || 0) : 0;
  };
  const purpose = `collation ${asString(name).toLowerCase()}`;
  connection.setCallback(purpose, instance.callback("i(pipip)", 0, compare), (pointer) =>
    connection.check(
      heap.withString(asString(name), (text) =>
        api.sqlite3_create_collation_v2(connection.pointer, text, UTF8, 0, pointer, 0),
      ),
    ),
  );
  return "";
}

export const functions: CommandTable<Connection> = {
  function: { arity: [2, Infinity], usage: "NAME ?SWITCHES? SCRIPT", run: defineFunction },
  collate: { arity: [2, 2], usage: "NAME SCRIPT", run: defineCollation },
  collation_needed: {
    arity: [1, 1],
    usage: "SCRIPT",
    run(connection, [script]) {
      const { api, heap, instance } = connection;
      const callback = instance.callback("v(ppip)", 0, (...args: number[]) => {
        callScript(connection, script, heap.readString(args[3]));
      });
      connection.setCallback("collation_needed", callback, (pointer) =>
        api.sqlite3_collation_needed(connection.pointer, 0, pointer),
      );
      return "";
    },
  },
};
