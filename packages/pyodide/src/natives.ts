// The methods of `Natives`, on which `python/tkinter.ts` builds. It has checked their arguments.
import {
  asBoolean,
  asDouble,
  asInteger,
  asList,
  asString,
  double,
  TclError,
  toInteger,
  type Value,
} from "@tclts/core";
import { type BlockingCalls, type BlockingHooks, blockingCalls } from "@tclts/interp/blocking";
import type { Outcome, Scheduled } from "@tclts/interp/extension";
import type { Callbacks } from "./callbacks.ts";
import { checkSignals, type PyObject } from "./cpython/api.ts";
import { type Method, Methods } from "./cpython/methods.ts";
import type { Values } from "./cpython/values.ts";
import type { Application, Applications } from "./tcl/applications.ts";
import { type Call, SuspendingCalls } from "./tcl/suspending.ts";

/** What stands behind one `tkapp`. */
interface Peer extends Application {
  readonly calls: BlockingCalls;
  /** 0 for text only, 1 for typed results, 2 for typed arguments of callbacks too. */
  wantObjects: number;
}

export interface Surroundings {
  values: Values;
  applications: Applications;
  callbacks: Callbacks;
  hooks: BlockingHooks;
  /** Whether Python runs on the thread that draws the page. */
  isInPage: boolean;
}

type Work = (peer: Peer, words: Value[]) => Outcome;

export class Natives {
  private readonly methods: Methods;
  private readonly values: Values;
  private readonly peers = new Map<PyObject, Peer>();
  private readonly suspending = new SuspendingCalls();
  private readonly pending = new Map<number, Call>();
  private readonly timers = new Map<number, { job: Scheduled; callable: PyObject }>();
  private tickets = 0;

  constructor(private readonly surroundings: Surroundings) {
    this.values = surroundings.values;
    this.methods = new Methods(this.values);
    this.defineInterpreters();
    this.defineCalls();
    this.defineVariables();
    this.defineCallbacks();
    this.defineParsers();
  }

  /** What Python waits for while a call is pending. */
  pause(ticket: number): Promise<void> {
    return (this.pending.get(ticket) as Call).pause();
  }

  private defineInterpreters(): void {
    const { applications, callbacks, hooks } = this.surroundings;
    this.action("_open", (self) => {
      if (callbacks.isIdle) applications.sweep();
      const application = applications.create();
      const peer = Object.assign(application, {
        calls: blockingCalls(application.tcl, hooks),
        wantObjects: 1,
      });
      this.peers.set(self, peer);
    });
    this.action("_close", (self) => {
      const peer = this.peers.get(self);
      this.peers.delete(self);
      if (peer) applications.close(peer);
    });
    this.action("_want_objects", (self, [level]) => {
      this.peer(self).wantObjects = level as number;
    });
    this.action("_stop", () => applications.stop());
    this.action("_destroy_windows", () => applications.destroyWindows());
    this.methods.define("_main_windows", () => this.values.make(applications.mainWindows()));
  }

  private defineCalls(): void {
    const { applications, isInPage } = this.surroundings;
    this.waiting("_call", ({ engine }, words) => {
      if (words.length === 0) return "";
      // A pause would only freeze the page, which cannot draw meanwhile.
      return isInPage && !engine.canWait && isPause(words) ? "" : engine.invokeGlobal(words);
    });
    this.waiting("_invoke", ({ engine }, words) => engine.invoke(words), true);
    this.waiting("_invoke_global", ({ engine }, words) => engine.invokeGlobal(words), true);
    this.waiting("_evaluate", ({ engine }, [script]) => engine.evaluate(script), false);
    this.waiting("_source", ({ engine }, [path]) => engine.invoke(["::source", path]), false);
    this.waiting(
      "_serve_one",
      ({ engine }, [wait, idleOnly]) => engine.serveOne({ wait: !!wait, idleOnly: !!idleOnly }),
      true,
    );
    this.waiting("_main_loop", ({ engine }, [threshold]) =>
      engine.run(applications.mainLoop(threshold as number)),
    );
    this.action("_abandon", (_, [ticket]) => {
      this.pending.get(ticket as number)?.stopper.abort();
      this.pending.delete(ticket as number);
    });
  }

  /** Each `Variable` uses these two. */
  private defineVariables(): void {
    const { methods, values } = this;
    const nameIn = (args: number): string | undefined => {
      const object = values.at(args, 0);
      const name = values.isText(object) ? (values.read(object) as string) : "\0";
      return name.includes("\0") ? undefined : name;
    };
    methods.defineShortcut("globalgetvar", (self, args, count) => {
      const name = count === 1 ? nameIn(args) : undefined;
      if (name === undefined) return undefined;
      const peer = this.peer(self);
      // A read trace cannot wait, so this never has to suspend Python.
      const value = this.block(peer, () => peer.engine.invokeGlobal(["::set", name]));
      return peer.wantObjects > 0 ? values.make(value) : values.text(asString(value));
    });
    methods.defineShortcut("globalsetvar", (self, args, count) => {
      const name = count === 2 ? nameIn(args) : undefined;
      if (name === undefined || values.at(args, 1) === values.known.None) return undefined;
      const peer = this.peer(self);
      const value = values.read(values.at(args, 1));
      this.block(peer, () => peer.engine.assignVar(name, value));
      return values.none();
    });
  }

  private defineCallbacks(): void {
    const { methods, values, timers } = this;
    const { callbacks } = this.surroundings;
    const keep = (object: PyObject): PyObject => {
      values.api._Py_IncRef(object);
      return object;
    };
    methods.define("_create_command", (self, args) => {
      const peer = this.peer(self);
      const name = asString(values.read(values.at(args, 0)));
      const kept = [keep(values.at(args, 1)), keep(self)];
      const run = (_: unknown, words: Value[]): Outcome =>
        callbacks.invoke(peer.engine, kept[0], words, peer.wantObjects === 2);
      peer.engine.define(name, { arity: [0, Infinity], usage: "", run }, undefined, () => {
        for (const object of kept) methods.release(object);
      });
      return values.none();
    });
    this.action("_delete_command", (self, [name]) => {
      const { engine, calls } = this.peer(self);
      if (!engine.hasCommand(asString(name))) throw new TclError("can't delete Tcl command");
      calls.call("::rename", name, "");
    });
    methods.define("_create_timer", (_, args) => {
      const { engine } = this.surroundings.applications;
      const ticket = ++this.tickets;
      const callable = keep(values.at(args, 1));
      const fire = function* () {
        timers.delete(ticket);
        try {
          yield callbacks.invoke(engine, callable, [], false);
        } catch (thrown) {
          // A timer's failure is for `mainloop` alone.
          engine.caught(thrown);
        } finally {
          methods.release(callable);
        }
        return "";
      };
      const job = engine.after(asDouble(values.read(values.at(args, 0))), () => engine.run(fire()));
      timers.set(ticket, { job, callable });
      return values.make(ticket);
    });
    this.action("_delete_timer", (_, [ticket]) => {
      const timer = timers.get(ticket as number);
      if (!timer) return;
      timers.delete(ticket as number);
      timer.job.cancel();
      methods.release(timer.callable);
    });
    const ticketIn = (args: number): number => values.read(values.at(args, 0)) as number;
    methods.define("_take", (_, args) => callbacks.take(ticketIn(args)));
    methods.define("_answer", (_, args) => {
      callbacks.answer(ticketIn(args), values.read(values.at(args, 1)));
      return values.none();
    });
  }

  private defineParsers(): void {
    const { methods, values } = this;
    const parser = (name: string, parse: (text: Value) => PyObject): void =>
      methods.define(name, (_, args) => parse(values.read(values.at(args, 0))));
    methods.define("_flatten", (_, args) => values.flatten(values.at(args, 0)));
    parser("_text", (value) => values.text(asString(value)));
    parser("_integer", (text) => values.make(asInteger(text)));
    parser("_double", (text) => values.make(double(asDouble(text))));
    parser("_boolean", (text) => values.make(Number(asBoolean(text))));
    parser("_split", (text) => values.tuple(asList(text), false));
  }

  /** A method that takes plain values and gives `None`. */
  private action(name: string, act: (self: PyObject, words: Value[]) => void): void {
    this.methods.define(name, (self, args, count) => {
      act(self, this.values.words(args, count));
      return this.values.none();
    });
  }

  /**
   * A method that may have to wait, which it does by blocking. `NAME_start` gives a `Pending`
   * instead, and `NAME_finish` turns its ticket into the result or another `Pending`.
   *
   * @param typed - Whether the result keeps its kind. By default `wantobjects` decides.
   */
  private waiting(name: string, work: Work, typed?: boolean): void {
    const { methods, values, pending } = this;
    const result = (peer: Peer, value: Value): PyObject =>
      (typed ?? peer.wantObjects > 0) ? values.make(value) : values.text(asString(value));
    const progress = (peer: Peer, call: Call, ticket: number): PyObject => {
      const { ending } = call;
      if (!ending) {
        pending.set(ticket, call);
        return values.apply(values.known.Pending, ticket);
      }
      // It may have destroyed the last window, for which a `mainloop` elsewhere waits.
      if (pending.size > 0) peer.engine.wake();
      pending.delete(ticket);
      if ("error" in ending) throw ending.error;
      return result(peer, ending.value);
    };
    const block: Method = (self, args, count) => {
      const peer = this.peer(self);
      const words = values.words(args, count);
      return result(
        peer,
        this.block(peer, () => work(peer, words)),
      );
    };
    methods.define(name, block);
    methods.define(`${name}_start`, (self, args, count) => {
      if (methods.depth > 1) return block(self, args, count);
      const peer = this.peer(self);
      const words = values.words(args, count);
      const call = this.suspending.start(peer.engine, () => work(peer, words));
      return progress(peer, call, ++this.tickets);
    });
    methods.define(`${name}_finish`, (self, args) => {
      checkSignals(values.api);
      const ticket = values.read(values.at(args, 0)) as number;
      return progress(this.peer(self), pending.get(ticket) as Call, ticket);
    });
  }

  private block(peer: Peer, work: () => Outcome): Value {
    const value = peer.calls.run(work);
    if (this.pending.size > 0) peer.engine.wake();
    return value;
  }

  private peer(self: PyObject): Peer {
    const peer = this.peers.get(self);
    if (!peer) throw new TclError("the interpreter has been deleted");
    return peer;
  }
}

function isPause(words: readonly Value[]): boolean {
  return words.length === 2 && words[0] === "after" && toInteger(words[1]) !== undefined;
}
