import type { Interp } from "@tclts/interp";
import { type Engine, engineOf } from "@tclts/interp/extension";
import { CallbackRegistry } from "./callbacks/registry.ts";
import { Timers } from "./callbacks/timers.ts";
import type { Handle } from "./values/handle.ts";
import { VariablePool } from "./variables/pool.ts";
import { WindowTree } from "./windows/tree.ts";

/** All that the bridge remembers about one interpreter, which it leaves alone until first used. */
export class Session {
  readonly callbacks = new CallbackRegistry(this);
  readonly timers = new Timers(this);
  readonly variables = new VariablePool(this);
  readonly windows = new WindowTree(this);

  constructor(private readonly findInterp: () => Interp) {}

  get interp(): Interp {
    return this.findInterp();
  }

  get engine(): Engine {
    return engineOf(this.interp);
  }

  checkOwn(handle: Handle, label: string): void {
    if (handle.session !== this) throw new TypeError(`${label} belongs to another interpreter`);
  }
}
