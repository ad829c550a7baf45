import { Holder } from "../callbacks/holder.ts";
import type { Session } from "../session.ts";
import { Handle } from "../values/handle.ts";

/** Lists a window's sub-windows by ID and its callbacks by command, and has room for your data. */
export interface WindowEnv {
  parent?: TkWin;
  /** How many sub-windows have been named so far. */
  numSubwin: number;
  [name: string]: unknown;
}

/** A Tk window. `Options` are those that `tkconfigure` accepts for it. */
export class TkWin<Options = unknown> extends Handle {
  /** Its path name. */
  readonly ID: string;
  readonly env: WindowEnv = { numSubwin: 0 };
  /** Carries the type only. */
  declare protected readonly options?: Options;
  readonly #holder = new Holder(this.env);

  /** @internal */
  constructor(session: Session, ID: string, parent?: TkWin) {
    super(session, ID);
    this.ID = ID;
    if (parent) this.env.parent = parent;
  }

  /** Undefined for the root, and for windows from `TkNewwin`. */
  get parent(): TkWin | undefined {
    return this.env.parent;
  }

  get numSubwin(): number {
    return this.env.numSubwin;
  }

  /** @internal */
  get holder(): Holder {
    return this.#holder;
  }
}

/** Whether `x` is a window. */
export function isTkwin(x: unknown): x is TkWin {
  return x instanceof TkWin;
}
