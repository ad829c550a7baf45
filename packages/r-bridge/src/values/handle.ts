import type { Session } from "../session.ts";

/** Stands for something that has a name in one interpreter, and reaches Tcl as that name. */
export abstract class Handle {
  readonly #session: Session;
  readonly #name: string;

  /** @internal */
  constructor(session: Session, name: string) {
    this.#session = session;
    this.#name = name;
  }

  /** @internal */
  get session(): Session {
    return this.#session;
  }

  toString(): string {
    return this.#name;
  }
}
