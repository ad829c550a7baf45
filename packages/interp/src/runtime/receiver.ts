import type { Namespace } from "./namespace.ts";
import type { Procedure } from "./procedure.ts";
import type { VariableTable } from "./variables/variable.ts";

/** What the receivers of one class share. Call sites remember what they found in `methods`. */
export interface ReceiverKind {
  readonly methods: ReadonlyMap<string, { procedure: Procedure; namespace: Namespace }>;
}

/** An object of an extension's object system: the owner of its command, and its methods' context. */
export class Receiver {
  constructor(
    readonly kind: ReceiverKind,
    readonly variables: VariableTable,
    /** What the extension knows it as. */
    readonly owner: unknown,
  ) {}
}
