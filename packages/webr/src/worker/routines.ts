// What R's package calls where native R has C code.
import { asString, TclError, type Value } from "@tclts/core";
import type { Outcome } from "@tclts/interp/extension";
import { type Settings, TO_PAGE, type ToPage } from "../link/messages.ts";
import { Relay } from "../link/relay.ts";
import { Callbacks } from "./callbacks.ts";
import { Crossing } from "./crossing.ts";
import { TclObjects } from "./objects.ts";
import { Pump } from "./pump.ts";
import { type RHeap, Type } from "./r-heap.ts";
import { Session } from "./session.ts";
import type { Sexp } from "./webr.ts";
import { Words } from "./words.ts";

type Routine = (...args: Sexp[]) => Sexp;

/** R shows no longer message of Tcl's. */
const MAX_MESSAGE_BYTES = 500;

function messageOf(error: Error): string {
  if (!(error instanceof TclError)) return error.message;
  const isShort = new TextEncoder().encode(error.message).length <= MAX_MESSAGE_BYTES;
  return isShort ? `[tcl] ${error.message}.\n` : "tcl error.\n";
}

/** Starts Tcl and Tk. */
function createRoutines(r: RHeap, settings: Settings, namespace: Sexp): Record<string, Routine> {
  const tellPage = (message: ToPage): void => r.c.webr.setTimeoutWasm(TO_PAGE, 0, message);
  const port = new Relay((display) => tellPage({ display }));
  const crossing = new Crossing();
  const objects = new TclObjects(r);
  const words = new Words(r, objects, namespace);
  const callbacks = new Callbacks(r, objects, crossing);
  const session = new Session(r, crossing, settings, port);
  const pump = new Pump(r, session, port, tellPage);
  const { engine } = session;
  callbacks.defineCommands(engine, namespace);

  const run = (work: () => Outcome): Sexp => objects.wrap(session.run(work));
  const wrapOptional = (value?: Value): Sexp => (value === undefined ? r.nil : objects.wrap(value));

  function firstString(x: Sexp): string {
    if (r.c._TYPEOF(x) !== Type.character || r.c._LENGTH(x) === 0)
      throw new Error("invalid argument");
    return r.stringAt(x, 0);
  }

  function checkList(x: Sexp): Sexp {
    if (r.c._TYPEOF(x) !== Type.list) throw new Error("invalid argument");
    return x;
  }

  return {
    evaluate(script) {
      const text = firstString(script);
      return run(() => engine.evaluate(text));
    },
    invoke(args) {
      const command = words.command(checkList(args));
      return run(() => engine.invoke(command));
    },
    words: (args) => r.newList(words.values(checkList(args)), wrapOptional, r.names(args)),
    object: (x, drop) => wrapOptional(objects.convert(x, r.c._Rf_asLogical(drop) !== 0)),
    variable(name) {
      const text = firstString(name);
      let value: Value | undefined;
      session.run(() => {
        value = engine.getVar(text);
        return "";
      });
      return wrapOptional(value);
    },
    text: (x) => r.newStrings([asString(objects.unwrap(x))]),
    strings: (x) => objects.asCharacter(x),
    integers: (x) => objects.asInteger(x),
    doubles: (x) => objects.asDouble(x),
    bytes: (x) => objects.asRaw(x),
    hold: (object) => callbacks.hold(object),
    service(on) {
      const wasOn = pump.isOn;
      if (r.c._LENGTH(on) > 0) pump.isOn = r.c._Rf_asLogical(on) !== 0;
      return r.c._Rf_ScalarLogical(Number(wasOn));
    },
  };
}

/** Makes a function something that `.Call` takes. */
function toPointer(r: RHeap, routine: Routine): Sexp {
  const guarded: Routine = (...args) => {
    try {
      return routine(...args);
    } catch (thrown) {
      // Anything else is a jump of R's own, or the end of WebAssembly.
      if (thrown instanceof Error && !(thrown instanceof WebAssembly.RuntimeError))
        r.print("_Rf_error", messageOf(thrown));
      throw thrown;
    }
  };
  const body = r.c.addFunction(guarded, "i".repeat(routine.length + 1));
  return r.c._R_MakeExternalPtrFn(body, r.symbol("native symbol"), r.nil);
}

/** Starts Tcl and Tk, and gives an R list of the routines by name. It lasts for ever. */
export function startRoutines(r: RHeap, settings: Settings, namespace: Sexp): Sexp {
  r.c._R_PreserveObject(namespace);
  const routines = createRoutines(r, settings, namespace);
  const list = r.newList(
    Object.values(routines),
    (each) => toPointer(r, each),
    Object.keys(routines),
  );
  r.c._R_PreserveObject(list);
  return list;
}
