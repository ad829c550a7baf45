import type { Command } from "../../runtime/command.ts";
import type { Namespace } from "../../runtime/namespace.ts";
import type { Link } from "./chain.ts";
import { Instance } from "./model.ts";

/** A place in a script that may well call a method, and the chain that it last led to. */
export class MethodSite {
  link: Link | undefined = undefined;
  private chains: ReadonlyMap<unknown, Link> | undefined = undefined;

  /** @param count - How many arguments follow the method's name. */
  constructor(
    private readonly word: string,
    private readonly count: number,
  ) {}

  /** If all there is to the call is to enter the procedure of `link`, gives the namespace for it. */
  match(command: Command): Namespace | undefined {
    const { owner: object, traced } = command;
    if (!(object instanceof Instance) || traced || object.filtering) return undefined;
    const chains = command === object.command ? object.chains.exported : object.chains.internal;
    return chains === this.chains || this.learn(chains) ? object.namespace : undefined;
  }

  private learn(chains: ReadonlyMap<unknown, Link>): boolean {
    const link = chains.get(this.word);
    if (!link?.procedure || link.role !== "method") return false;
    if (this.count < link.least || this.count > link.most) return false;
    this.link = link;
    this.chains = chains;
    return true;
  }
}
