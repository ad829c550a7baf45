import type { Session } from "../session.ts";
import type { TclVar } from "./variable.ts";

/** Names a session's variables, and unsets each once its object has been collected. */
export class VariablePool {
  private count = 0;
  private readonly collected = new FinalizationRegistry<string>((name) => this.discard(name));

  constructor(private readonly session: Session) {}

  create<Variable extends TclVar>(
    kind: new (session: Session, name: string) => Variable,
  ): Variable {
    const { interp } = this.session;
    let name: string;
    do name = `::RTcl${++this.count}`;
    while (String(interp.call("info", "exists", name)) === "1");
    const variable = new kind(this.session, name);
    this.collected.register(variable, name);
    return variable;
  }

  unset(name: string): void {
    this.session.interp.call("unset", "-nocomplain", name);
  }

  private discard(name: string): void {
    try {
      this.unset(name);
    } catch {
      // The interpreter has been disposed of or stopped, and a finalizer has no caller to tell.
    }
  }
}
