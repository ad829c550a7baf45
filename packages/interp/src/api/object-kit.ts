import type { Value } from "@tclts/core";
import { namespaceFrame } from "../commands/namespace/namespace.ts";
import { Command } from "../runtime/command.ts";
import { evaluateIn } from "../runtime/evaluate.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { type Aliases, type Namespace, tailOf } from "../runtime/namespace.ts";
import { type Outcome, orThrow } from "../runtime/outcome.ts";
import { Receiver } from "../runtime/receiver.ts";
import type { ScriptLabel } from "../runtime/unwinding.ts";
import { write } from "../runtime/variables/access.ts";
import { Method, type MethodSpec } from "./method.ts";

/** What the objects of one class have in common. Each function gets an object's owner. */
export interface ObjectSpec<Owner> {
  /**
   * Methods that any caller may reach as `object name ?arg ...?`. Call sites remember these and
   * bypass `run`. Entries may be added; to change or remove one, replace the whole map.
   */
  readonly methods: ReadonlyMap<string, Method>;
  /** Runs the object's command. It must handle the calls that `methods` covers too. */
  run(owner: Owner, args: Value[], name: Value): Outcome;
  /** Called after the command has been renamed. */
  onRename?(owner: Owner): void;
  /** Called when the command is being deleted, while it still works. */
  onDelete?(owner: Owner): void;
}

/** An object: a command, and a namespace for its variables. */
export class ObjectHandle {
  /** @internal */
  readonly receiver: Receiver;
  private readonly interp: Interpreter;
  private readonly command: Command;
  private readonly home: Namespace;

  /** @internal */
  constructor(interp: Interpreter, command: Command, home: Namespace, receiver: Receiver) {
    this.interp = interp;
    this.command = command;
    this.home = home;
    this.receiver = receiver;
  }

  /** The command's absolute name, as a value that needs no lookup. Empty once it is deleted. */
  get name(): Value {
    const { command } = this;
    return command.namespace ? this.interp.commands.handleOf(command) : "";
  }

  /** Sets a scalar variable in its namespace. Traces cannot wait. */
  setVar(name: string, value: Value): void {
    write(this.interp, this.home.variables.obtain(name), name, undefined, value);
  }

  /** Deletes the command now, and the namespace once the running script has left its methods. */
  delete(): void {
    const { commands, top } = this.interp;
    if (!this.command.deleted) commands.delete(this.command);
    let outermost: Frame | undefined;
    for (let frame: Frame | undefined = top; frame; frame = frame.caller)
      if (frame.context === this.receiver) outermost = frame;
    const release = (): void => commands.deleteNamespace(this.home);
    if (outermost) outermost.needExtras().onExit.push(release);
    else release();
  }
}

/**
 * The parts of an object system: objects, methods, and control of names in a namespace.
 * Namespaces go by their absolute names, and are made as needed.
 */
export class ObjectKit {
  private readonly interp: Interpreter;

  /** @internal */
  constructor(interp: Interpreter) {
    this.interp = interp;
  }

  /** The namespace of the running command's caller. */
  get currentNamespace(): string {
    return this.interp.namespace.fullName;
  }

  /** The owner of the object whose method has called the running command, if one has. */
  get currentOwner(): unknown {
    const { context } = this.interp.scope;
    return context instanceof Receiver ? context.owner : undefined;
  }

  /** The name of the method that has called the running command, if one has. */
  get currentMethod(): string | undefined {
    return this.interp.scope.procedure?.word;
  }

  /** The owner of the object that a command name means in a namespace, if it means one. */
  ownerOf(name: string, namespace = this.currentNamespace): unknown {
    const { commands, globalNamespace } = this.interp;
    const from = globalNamespace.find(namespace) ?? globalNamespace;
    const receiver = commands.find(name, from)?.origin.owner;
    return receiver instanceof Receiver ? receiver.owner : undefined;
  }

  /** Makes an object whose command is `name` and whose variables are in `namespace`. */
  createObject<Owner>(
    name: string,
    namespace: string,
    spec: ObjectSpec<Owner>,
    owner: Owner,
  ): ObjectHandle {
    const { interp } = this;
    const home = this.ensure(namespace);
    const receiver = new Receiver(spec, home.variables, owner);
    const command = new Command((_, args, word) => spec.run(owner, args, word));
    command.owner = receiver;
    command.watch((_, newName) => (newName ? spec.onRename?.(owner) : spec.onDelete?.(owner)));
    return new ObjectHandle(interp, interp.commands.addNamed(name, command), home, receiver);
  }

  createMethod(spec: MethodSpec): Method {
    return new Method(this.interp, spec);
  }

  /**
   * Gives names a meaning for the code that runs in a namespace, in place of any given before.
   * A command's alias must end in the command's own name. Variables may be added to the map later.
   */
  setAliases(namespace: string, aliases: Aliases): void {
    const home = this.ensure(namespace);
    for (const { commands } of [home.aliases ?? {}, aliases])
      for (const name of commands?.keys() ?? []) this.interp.commands.changed(tailOf(name));
    home.aliases = aliases;
  }

  /** Calls a function when a namespace is about to be deleted, while all in it still works. */
  onNamespaceDelete(namespace: string, callback: () => void): void {
    const home = this.ensure(namespace);
    home.onDelete = [...(home.onDelete ?? []), callback];
  }

  /** Runs a script as `namespace eval` does, but with `label` to name it in error traces. */
  evaluateIn(namespace: string, script: Value, label?: ScriptLabel): Outcome {
    const { interp } = this;
    const args = ["eval", namespace, script];
    const frame = namespaceFrame(interp, this.ensure(namespace), "namespace", args);
    return orThrow(evaluateIn(interp, frame, script, label));
  }

  private ensure(namespace: string): Namespace {
    return this.interp.globalNamespace.ensure(namespace);
  }
}
