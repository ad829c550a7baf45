import { asString, TclError, type Value } from "@tclts/core";
import { reportBackgroundError } from "../../runtime/background-error.ts";
import { Command } from "../../runtime/command.ts";
import { caught } from "../../runtime/completion.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Namespace, splitName } from "../../runtime/namespace.ts";
import { Jump, type Outcome } from "../../runtime/outcome.ts";
import { callLink, callMethod } from "./dispatch.ts";
import { Class, type Definitions, Instance, ooError } from "./model.ts";

/** An interpreter's object system: its root classes, and the birth and death of objects. */
export class Foundation {
  /** Changes with any class, which makes all call chains out of date. */
  epoch = 0;
  readonly objectClass: Class;
  readonly classClass: Class;
  private home: Namespace;
  private serial = 0;
  /** The paths of objects' and of classes' namespaces. Each doubles as their shared `lookupScope`. */
  private readonly objectPath: readonly Namespace[];
  private readonly classPath: readonly Namespace[];

  constructor(private readonly interp: Interpreter) {
    this.home = interp.globalNamespace.ensure("oo");
    this.objectPath = [this.home.ensure("Helpers")];
    this.classPath = [...this.objectPath, this.home];
    const [object, metaclass] = ["::oo::object", "::oo::class"].map((name) =>
      this.allocate(this.classClass, this.classPath, name),
    );
    this.objectClass = object.asClass = new Class(object);
    this.classClass = metaclass.asClass = new Class(metaclass);
    this.classClass.setSuperclasses([this.objectClass]);
    for (const root of [object, metaclass]) {
      root.instanceOf = this.classClass;
      this.classClass.instances.add(root);
    }
  }

  /** Makes an object without running its constructor. Names that are left out are made up. */
  instantiate(type: Class, name?: string, namespaceName?: string): Instance {
    const { makesClasses } = this.chainsOf(type);
    const path = makesClasses ? this.classPath : this.objectPath;
    const object = this.allocate(type, path, name, namespaceName);
    type.instances.add(object);
    if (makesClasses) this.makeClass(object);
    return object;
  }

  /** An object's name as a result, which calls it without any lookup. */
  nameOf({ command, name }: Instance): Value {
    const reachable = command.namespace?.deleted === false && !command.deleted;
    return reachable ? this.interp.commands.handleOf(command) : name;
  }

  chainsOf({ chains }: Definitions) {
    return chains.epoch === this.epoch ? chains : chains.reset();
  }

  makeClass(object: Instance): void {
    object.asClass = new Class(object);
    object.asClass.setSuperclasses([this.objectClass]);
  }

  /** Runs the constructor of a new object, and gives its name. If that fails, the object goes. */
  construct(object: Instance, args: Value[], name: Value): Outcome {
    const { interp } = this;
    const link = object.chains.construction;
    if (link === undefined) return this.nameOf(object);
    return this.keepIfDone(object, () => callLink(interp, object, link, args, name));
  }

  /** Runs the last step of making an object. */
  keepIfDone(object: Instance, work: () => Outcome): Outcome {
    return settle(this.interp, work, (result, error) => {
      if (error || result instanceof Jump) {
        this.interp.commands.delete(object.command);
        throw error ?? new TclError(asString((result as Jump).value));
      }
      if (object.dying) throw ooError("object deleted in constructor", "STILLBORN");
      return this.nameOf(object);
    });
  }

  /** The `destroy` method, whose destructor may wait and fail. */
  destroy(object: Instance): Outcome {
    const { interp } = this;
    return settle(
      interp,
      () => this.destruct(object),
      (result, error) => {
        interp.commands.delete(object.command);
        if (error) throw error;
        return result;
      },
    );
  }

  /** Deletes all that depends on a class, and takes it out of the hierarchy. */
  dissolve(type: Class): void {
    this.deleteDependents(type);
    type.setMixins([]);
    type.setSuperclasses([]);
  }

  private allocate(
    type: Class,
    path: readonly Namespace[],
    name?: string,
    namespaceName?: string,
  ): Instance {
    const { commands, namespace: current } = this.interp;
    const parts = name === undefined ? undefined : splitName(name);
    const place = parts && (current.descend(parts, 1, true) as Namespace);
    if (place?.commands.has(parts?.at(-1) as string)) {
      const message = `can't create object "${name}": command already exists with that name`;
      throw ooError(message, "OVERWRITE_OBJECT");
    }
    const namespace =
      namespaceName === undefined || current.find(namespaceName)
        ? this.freshNamespace()
        : current.ensure(namespaceName);
    const object = new Instance(this, type, namespace);
    const command = new Command((interp, args, word) =>
      callMethod(interp, object, args, word, true),
    );
    const my = new Command((interp, args, word) => callMethod(interp, object, args, word, false));
    object.command = command;
    object.my = my;
    command.owner = my.owner = namespace.owner = object;
    // No lookup can have been cached in a new namespace, so the registry need not hear of this.
    my.name = "my";
    my.namespace = namespace;
    namespace.commands.set("my", my);
    namespace.path = namespace.lookupScope = path;
    commands.add(
      place ?? (namespace.parent as Namespace),
      parts?.at(-1) ?? namespace.name,
      command,
    );
    object.name = parts ? command.fullName : namespace.fullName;
    if (!parts) commands.handleOf(command, object.name);
    const watcher = (_oldName?: string, newName?: string): void => {
      if (newName) object.name = newName;
      else this.tearDown(object);
    };
    command.watchers = [watcher];
    namespace.onDelete = [watcher];
    return object;
  }

  private freshNamespace(): Namespace {
    if (this.home.deleted) this.home = this.interp.globalNamespace.ensure("oo");
    const { home } = this;
    for (;;) {
      const name = `Obj${++this.serial}`;
      if (!home.children.has(name) && !home.commands.has(name)) return new Namespace(name, home);
    }
  }

  private destruct(object: Instance): Outcome {
    const link = object.destructed ? undefined : object.chains.destruction;
    object.destructed = true;
    return link === undefined ? "" : callLink(this.interp, object, link, [], "");
  }

  private deleteDependents(type: Class): void {
    const holders = [...type.mixedInto, ...type.subclasses].map(({ object }) => object);
    for (const object of [...holders, ...type.instances]) {
      if (!object.dying) this.interp.commands.delete(object.command);
    }
  }

  /** Runs when an object's command or namespace is deleted, and takes the rest with it. */
  private tearDown(object: Instance): void {
    if (object.dying) return;
    object.dying = true;
    const { interp } = this;
    const { commands } = interp;
    if (object.asClass) this.deleteDependents(object.asClass);
    if (!object.destructed && object.chains.destruction) {
      try {
        const result = interp.now(() => this.destruct(object));
        if (result instanceof Jump) reportBackgroundError(interp, result);
      } catch (thrown) {
        reportBackgroundError(interp, caught(interp, thrown));
      }
    }
    if (object.asClass) this.dissolve(object.asClass);
    if (!object.command.deleted) commands.delete(object.command);
    commands.deleteNamespace(object.namespace);
    if (!object.my.deleted) commands.delete(object.my);
    object.own?.setMixins([]);
    object.instanceOf.instances.delete(object);
    object.name = "";
  }
}
