// Tcl objects, as JavaScript sees them.
import { asBoolean, asString, TclError, type Value } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import { type Engine, engineOf, type Task } from "@tclts/interp/extension";
import { advertise } from "../definition/advertise.ts";
import type { InterfaceDefinition, Options } from "../definition/define.ts";
import {
  type AsyncObjectWith,
  argumentType,
  forwardMethods,
  type Methods,
} from "../definition/methods.ts";
import { pairsOf, types } from "../definition/value-types.ts";
import { SUBJECT, type Subject } from "../testing/subject.ts";
import { call, callForWords, requireValue, runNow, start } from "./calls.ts";

/** Calls a Tcl object's methods, converting arguments and results as their signatures say. */
export class TclSubject implements Subject {
  readonly language = "tcl";
  /** An `exit` or a broken limit met by a call. Whoever runs the tests for a script passes it on. */
  fatal: TclError | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly command: Value,
    private readonly methods: Methods,
  ) {}

  async call(method: string, args: readonly unknown[], signal?: AbortSignal): Promise<unknown> {
    const signature = this.methods[method];
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    const words = given.map((arg, i) => (argumentType(signature, i) ?? types.untyped).toTcl(arg));
    const result = await start(this.engine, this.invoke([method, ...words], signal));
    return signature.returns?.fromTcl(result);
  }

  async versionOf(name: string, signal: AbortSignal): Promise<string> {
    return asString(await start(this.engine, this.invoke(["interface", name], signal)));
  }

  private *invoke(words: Value[], signal: AbortSignal | undefined): Task<Value> {
    const { engine } = this;
    const work = () => engine.invokeGlobal([this.command, ...words]);
    try {
      return requireValue(yield signal ? engine.stoppable(signal, work) : work());
    } catch (thrown) {
      try {
        engine.caught(thrown);
      } catch (fatal) {
        this.fatal = fatal as TclError;
      }
      throw thrown;
    }
  }
}

/** The words that a command gives, or none if it fails. */
function* wordsOrNone(engine: Engine, ...words: Value[]): Task<string[]> {
  try {
    return yield* callForWords(engine, ...words);
  } catch (thrown) {
    engine.caught(thrown);
    return [];
  }
}

/**
 * A JavaScript object whose methods call those of a Tcl command: a procedure, an ensemble, or a
 * TclOO or snit object. It advertises whichever version of the interface the command does, if any.
 */
export function wrapCommand<M extends Methods, O extends Options>(
  interp: Interp,
  command: string,
  definition: InterfaceDefinition<M, O>,
): AsyncObjectWith<M> {
  const engine = engineOf(interp);
  const { methods } = definition;
  const subject = new TclSubject(engine, command, methods);
  const object = forwardMethods(methods, (method, args) => subject.call(method, args));
  const advertised = pairsOf(runNow(engine, wordsOrNone(engine, command, "interface")));
  const version = advertised.find(([name]) => name === definition.name)?.[1];
  if (version !== undefined) advertise(object, { ...definition, version: asString(version) });
  return Object.defineProperty(object, SUBJECT, { value: subject });
}

/**
 * The names of a Tcl object's methods, for `missingMethods`. A command that is not a TclOO or snit
 * object is called with a method that it cannot have, and must list its choices as Tcl's do.
 *
 * @throws TclError if the command does not exist or does not list its methods.
 */
export function methodsOf(interp: Interp, command: string): Promise<string[]> {
  const engine = engineOf(interp);
  return start(engine, findMethods(engine, command));
}

function* findMethods(engine: Engine, command: string): Task<string[]> {
  if (asBoolean(yield* call(engine, "::info", "object", "isa", "object", command))) {
    return yield* callForWords(engine, "::info", "object", "methods", command, "-all");
  }
  // A snit object is an ensemble that learns its subcommands as they are used.
  const [handler = ""] = yield* wordsOrNone(
    engine,
    "::namespace",
    "ensemble",
    "configure",
    command,
    "-unknown",
  );
  if (handler.startsWith("::snit::"))
    return yield* callForWords(engine, command, "info", "methods");
  let answer: string;
  try {
    answer = asString(yield* call(engine, command, "no such method"));
  } catch (thrown) {
    answer = engine.caught(thrown).message;
  }
  const choices = /: must be (.+)$/.exec(answer)?.[1];
  if (choices !== undefined) return choices.split(/,? or |, /);
  throw new TclError(`cannot list the methods of "${command}": an unknown method gave "${answer}"`);
}
