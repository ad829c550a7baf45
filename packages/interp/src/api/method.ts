import type { Value } from "@tclts/core";
import { inFrame } from "../runtime/evaluate.ts";
import { settle } from "../runtime/fiber.ts";
import { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { isAbsolute, type Namespace, tailOf } from "../runtime/namespace.ts";
import { Failure, type Outcome, orThrow } from "../runtime/outcome.ts";
import { Procedure } from "../runtime/procedure.ts";
import type { Receiver } from "../runtime/receiver.ts";
import type { Member } from "../runtime/variables/layout.ts";
import type { ObjectHandle } from "./object-kit.ts";

export interface MethodSpec {
  /** Its name in `info level` and in usage messages. */
  readonly name: string;
  /** The absolute name of the namespace that it runs in. */
  readonly namespace: string;
  /** As `proc` takes them. */
  readonly parameters: Value;
  readonly body: Value;
  /**
   * Names that the body uses without declaring them. Each maps to an absolute name, or to a simple
   * one in the namespace of the object that the method is called for. Do not change the map later.
   */
  readonly variables?: ReadonlyMap<string, string>;
  /** The line that a failed call adds to the error's trace. `owner` is that of its object. */
  label?(line: number, owner: unknown): string;
}

/** The methods of a class share one map of variables, which is read once. */
class MemberTables {
  private readonly known = new WeakMap<object, ReadonlyMap<string, Member>>();

  constructor(private readonly interp: Interpreter) {}

  of(variables: ReadonlyMap<string, string>): ReadonlyMap<string, Member> {
    const members =
      this.known.get(variables) ??
      new Map([...variables].map(([name, target]) => [name, this.locate(target)]));
    this.known.set(variables, members);
    return members;
  }

  private locate(name: string): Member {
    if (!isAbsolute(name)) return { table: undefined, key: name };
    const key = tailOf(name);
    const home = this.interp.globalNamespace.ensure(name.slice(0, name.length - key.length));
    return { table: home.variables, key };
  }
}

/** A procedure without a command. It is walked and compiled as a `proc` is. */
export class Method {
  /** @internal */
  readonly procedure: Procedure;
  /** @internal */
  readonly namespace: Namespace;
  private readonly interp: Interpreter;
  private readonly name: string;

  /** @internal */
  constructor(interp: Interpreter, spec: MethodSpec) {
    const { name, parameters, body, variables, label } = spec;
    const labelOf = ({ context }: Frame) =>
      label && ((line: number) => label(line, (context as Receiver | undefined)?.owner));
    const members = variables && interp.state(MemberTables).of(variables);
    this.procedure = new Procedure(parameters, body, labelOf, members);
    this.procedure.word = name;
    this.namespace = interp.globalNamespace.ensure(spec.namespace);
    this.interp = interp;
    this.name = name;
  }

  /** Whether it takes this many arguments. */
  accepts(count: number): boolean {
    return count >= this.procedure.required && count <= this.procedure.allowed;
  }

  /** Runs the body. The object may be left out unless the method has variables in it. */
  call(object: ObjectHandle | undefined, args: Value[]): Outcome {
    const { interp, name, namespace } = this;
    return orThrow(this.procedure.enter(interp, args, name, namespace, object?.receiver));
  }

  /** Makes the frame for a call, and runs `work` in it instead of the body. */
  enter(object: ObjectHandle | undefined, args: Value[], work: () => Outcome): Outcome {
    const { interp, name, namespace, procedure } = this;
    if (!this.accepts(args.length)) throw procedure.wrongArgs(name);
    const frame = new Frame(
      interp,
      interp.top,
      undefined,
      namespace,
      name,
      args,
      procedure,
      procedure.bind(args),
      object?.receiver,
    );
    return orThrow(
      settle(
        interp,
        () => inFrame(interp, frame, work, undefined),
        (result, error) => (error ? new Failure(error) : procedure.leave(interp, frame, result)),
      ),
    );
  }
}
