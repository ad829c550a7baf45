// The Tcl commands that run R code.
import { asString, TclError, type Value } from "@tclts/core";
import type { Engine } from "@tclts/interp/extension";
import type { Crossing } from "./crossing.ts";
import type { TclObjects } from "./objects.ts";
import type { RHeap } from "./r-heap.ts";
import type { Sexp } from "./webr.ts";

const addressOf = (x: Sexp): string => `0x${(x >>> 0).toString(16)}`;

/** Scripts name R objects by address. Only those that R still holds for the purpose are looked at. */
export class Callbacks {
  private readonly held = new Map<string, { object: Sexp; holders: number }>();
  private readonly finalizer: number;

  constructor(
    private readonly r: RHeap,
    private readonly objects: TclObjects,
    private readonly crossing: Crossing,
  ) {
    this.finalizer = r.c.addFunction((holder) => {
      const address = addressOf(r.c._R_ExternalPtrAddr(holder));
      const entry = this.held.get(address);
      if (entry && --entry.holders === 0) this.held.delete(address);
    }, "vi");
  }

  /** Gives an R list of the address of `object`, and of a holder that keeps that valid. */
  hold(object: Sexp): Sexp {
    const { r } = this;
    const address = addressOf(object);
    return r.keeping(r.c._R_MakeExternalPtr(object, r.nil, object), (holder) => {
      r.c._R_RegisterCFinalizer(holder, this.finalizer);
      this.held.set(address, { object, holders: (this.held.get(address)?.holders ?? 0) + 1 });
      const parts = [() => r.newStrings([address]), () => holder];
      return r.newList(parts, (make) => make(), ["address", "holder"]);
    });
  }

  /** @param namespace - That of R's package, which has the helpers. */
  defineCommands(engine: Engine, namespace: Sexp): void {
    const { r } = this;
    const define = (name: string, least: number, usage: string, run: (args: Value[]) => Sexp) => {
      const command = (_: undefined, args: Value[]): Value =>
        this.crossing.intoR(() => {
          const result = run(args);
          return this.objects.isObject(result) ? this.objects.unwrap(result) : "";
        });
      engine.define(`::${name}`, { arity: [least, Infinity], usage, run: command }, undefined);
    };
    const runner = r.evaluate(r.symbol("attempt"), namespace);
    const attempt = (code: Sexp, environment: Sexp): Sexp => {
      const call = r.keeping(code, () => r.newCall(runner, [code], (x) => x));
      return r.evaluate(call, environment);
    };

    define("R_call", 1, "function ?arg ...?", ([address, ...words]) => {
      const call = r.newCall(this.find(address), words, (word) => r.newStrings([asString(word)]));
      return attempt(call, r.global);
    });
    define("R_call_lang", 2, "call environment", ([call, environment]) =>
      attempt(this.find(call), this.find(environment)),
    );
    define("R_eval", 1, "code ?code ...?", (lines) => {
      const helper = r.symbol("evaluate_lines");
      const call = r.newCall(helper, [lines.map(asString)], (texts) => r.newStrings(texts));
      const result = r.evaluate(call, namespace);
      if (result === r.nil) throw new TclError("parse error in R expression");
      return r.c._VECTOR_ELT(result, 0);
    });
  }

  private find(address: Value): Sexp {
    const entry = this.held.get(asString(address));
    if (entry) return entry.object;
    throw new TclError(`R has no callback at ${asString(address)}: its window may be gone`);
  }
}
