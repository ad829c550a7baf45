import { asString, type Value } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import {
  type CommandTable,
  type Engine,
  engineOf,
  Jump,
  type ObjectKit,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import { type ItclClass, ItclObject, type NativeBody, type Protection } from "./model.ts";
import { qualifiersOf, qualify } from "./names.ts";

/** A class whose definition is running. */
export interface Definition {
  readonly type: ItclClass;
  /** Set by `public` and its kin. */
  protection: Protection | undefined;
  /** The commons so far, which the definition may use as variables. */
  readonly commons: Map<string, string>;
}

/** The state of Itcl in one interpreter. */
export class ClassSystem {
  readonly engine: Engine;
  readonly kit: ObjectKit;
  /** By absolute name, which is also that of the namespace. */
  readonly classes = new Map<string, ItclClass>();
  /** The bodies that a class can name with `@`. */
  readonly natives = new Map<string, NativeBody>();
  /** The absolute names of commands that only stand in for ones yet to be loaded. */
  readonly stubs = new Set<string>();
  /** Innermost last. */
  readonly definitions: Definition[] = [];
  objectCount = 0;

  constructor(tcl: Interp) {
    this.engine = engineOf(tcl);
    this.kit = this.engine.objectKit;
    this.engine.chargeMemory(this.classes, [this, this.engine, this.kit]);
  }

  /** The class in whose namespace the running command was called. */
  get currentClass(): ItclClass | undefined {
    return this.classes.get(this.kit.currentNamespace);
  }

  /** The object whose method called the running command. */
  get currentObject(): ItclObject | undefined {
    const owner = this.kit.currentOwner;
    return owner instanceof ItclObject ? owner : undefined;
  }

  get definition(): Definition {
    const definition = this.definitions.at(-1);
    if (!definition) throw tclError("this command can only be used in a class definition");
    return definition;
  }

  defineAll(namespace: string, table: CommandTable<ClassSystem>): void {
    for (const [name, spec] of Object.entries(table))
      this.engine.define(`${namespace}::${name}`, spec, this);
  }

  /** Runs a command for the running one's caller, and gives its result. */
  *call(...words: Value[]): Task<Value> {
    const result = yield this.engine.invoke(words);
    return result instanceof Jump ? result.value : result;
  }

  /** The same for a command that runs no scripts. */
  ask(...words: Value[]): string {
    return asString(this.engine.now(() => this.engine.invoke(words)) as Value);
  }

  /** The absolute name of the namespace that a name means in another, or failing that in `::`. */
  findNamespace(name: string, from = this.kit.currentNamespace): string | undefined {
    const candidates = [qualify(from, name), qualify("::", name)];
    const found = candidates.find((each) => this.ask("::namespace", "exists", each) === "1");
    return found?.replace(/(?<=.)::$/, "");
  }

  /** The class that a name means in a namespace, without loading any. */
  knownClass(name: string, from = this.kit.currentNamespace): ItclClass | undefined {
    const { classes } = this;
    const found = classes.get(qualify(from, name));
    if (found) return found;
    const current = classes.get(from);
    if (current?.name === name) return current;
    return (
      classes.get(qualify("::", name)) ??
      current?.heritage.find(({ fullName }) => fullName.endsWith(`::${name}`))
    );
  }

  /** The class that a name means in a namespace, autoloaded if need be. */
  *findClass(name: string, from = this.kit.currentNamespace): Task<ItclClass> {
    if (!this.knownClass(name, from)) yield* this.autoload(name, from);
    const found = this.knownClass(name, from);
    if (!found) throw tclError(`class "${name}" not found in context "${from}"`);
    return found;
  }

  *autoload(name: string, from = qualifiersOf(name)): Task<void> {
    if (this.engine.hasCommand("::auto_load")) yield* this.call("::auto_load", name, from);
  }

  /** Whether a command has this absolute name, other than a stub. */
  isTaken(fullName: string): boolean {
    return this.engine.hasCommand(fullName) && !this.stubs.has(fullName);
  }
}
