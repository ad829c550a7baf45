import type { Command } from "../../runtime/command.ts";
import type { Namespace } from "../../runtime/namespace.ts";
import type { Procedure } from "../../runtime/procedure.ts";
import { Receiver } from "../../runtime/receiver.ts";
import type { Link } from "./chain.ts";
import { Instance } from "./model.ts";

/** A place in a script that may well call a method, and the chain that it last led to. */
export class MethodSite {
  procedure: Procedure | undefined = undefined;
  /** For the procedure's frame: a link, or an extension's receiver. */
  context: Link | Receiver | undefined = undefined;
  /** The table in which the procedure was found. */
  private chains: object | undefined = undefined;
  private home: Namespace | undefined = undefined;

  /** @param count - How many arguments follow the method's name. */
  constructor(
    private readonly word: string,
    private readonly count: number,
  ) {}

  /** If all there is to the call is to enter `procedure`, gives the namespace for it. */
  match(command: Command): Namespace | undefined {
    const { owner: object, traced } = command;
    if (traced) return undefined;
    if (!(object instanceof Instance))
      return object instanceof Receiver ? this.matchReceiver(object) : undefined;
    if (object.filtering) return undefined;
    const chains = command === object.command ? object.chains.exported : object.chains.internal;
    return chains === this.chains || this.learn(chains) ? object.namespace : undefined;
  }

  private matchReceiver(receiver: Receiver): Namespace | undefined {
    const { methods } = receiver.kind;
    if (methods !== this.chains) {
      const method = methods.get(this.word);
      if (method === undefined) return undefined;
      const { procedure } = method;
      if (this.count < procedure.required || this.count > procedure.allowed) return undefined;
      this.procedure = procedure;
      this.home = method.namespace;
      this.chains = methods;
    }
    this.context = receiver;
    return this.home;
  }

  private learn(chains: ReadonlyMap<unknown, Link>): boolean {
    const link = chains.get(this.word);
    if (!link?.procedure || link.role !== "method") return false;
    if (this.count < link.least || this.count > link.most) return false;
    this.procedure = link.procedure;
    this.context = link;
    this.chains = chains;
    return true;
  }
}
