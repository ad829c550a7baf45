import { asList, asString, type Value } from "@tclts/core";
import { type Binding, NameGuard } from "./binding.ts";
import { Command, CommandHandle, type CommandSpec } from "./command.ts";
import type { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import { isAbsolute, type Namespace, splitName } from "./namespace.ts";
import { Table } from "./table.ts";
import { tclError } from "./unwinding.ts";
import { clearTable } from "./variables/unset.ts";

/** What a procedure or an object may take, roughly. */
const COMMAND_BYTES = 1500;

/** Finds, adds, moves and deletes an interpreter's commands, and keeps cached lookups honest. */
export class CommandRegistry {
  private readonly guards = new Table<string, NameGuard>();
  /** Commands by absolute name, for call sites whose name keeps changing. */
  private readonly byFullName = new Table<string, Command>();
  /** The built-in commands that pass for procedures, by the names that their bodies call. */
  readonly libraryProcedures = new Map<string, CommandSpec>();
  /** Stands in for a command that does not exist, and calls the unknown handler. */
  readonly missing = new Command(callUnknown);

  constructor(private readonly interp: Interpreter) {}

  /** The command that a name means in a namespace. */
  find(name: string, from: Namespace = this.interp.namespace): Command | undefined {
    if (isAbsolute(name)) return this.findAbsolute(name);
    const own = from.commands.get(name);
    if (own !== undefined) return own;
    const alias = from.aliases?.commands?.get(name);
    const aliased = alias === undefined ? undefined : this.findAbsolute(alias);
    if (aliased !== undefined) return aliased;
    const qualified = name.includes("::");
    if (!qualified && from.path.length === 0) return this.interp.globalNamespace.commands.get(name);
    const parts = splitName(name);
    const tail = parts[parts.length - 1];
    const { path } = from;
    for (let index = -1; index <= path.length; index++) {
      const start = index < 0 ? from : index < path.length ? path[index] : from.root;
      if (start.offPath && start !== from) continue;
      const command = start.descend(parts, 1)?.commands.get(tail);
      if (command) return command;
    }
    return undefined;
  }

  /** The command that has this absolute name, if it has been looked up by that before. */
  recall(fullName: string): Command | undefined {
    return this.byFullName.get(fullName);
  }

  /** Resolves a name through a cache. Gives {@link missing} if there is no such command. */
  resolve(binding: Binding, name: Value, from: Namespace): Command {
    const fresh = binding.guard.valid && binding.boundScope === from.lookupScope;
    if (fresh && binding.boundName === name) return binding.command as Command;
    if (name instanceof CommandHandle && name.registry === this) return name.command;
    const text = asString(name);
    // A place whose name keeps changing gains nothing from remembering it.
    const known = fresh && isAbsolute(text) ? this.byFullName.get(text) : undefined;
    if (known !== undefined) return known;
    const command = this.find(text, from);
    if (command === undefined) return this.missing;
    if (from.lookupScope !== from && command.namespace === from) return command;
    binding.boundName = name;
    binding.boundScope = from.lookupScope;
    binding.guard = this.guard(command.name);
    binding.command = command;
    return command;
  }

  /** A command's absolute name as a value that needs no lookup. Objects go by these. */
  handleOf(command: Command, fullName?: string): CommandHandle {
    command.handle ??= new CommandHandle(fullName ?? command.fullName, command, this);
    return command.handle;
  }

  /** The guard that fails when a command with this tail comes, goes or changes in any namespace. */
  guard(tail: string): NameGuard {
    let guard = this.guards.get(tail);
    if (guard === undefined) {
      guard = new NameGuard();
      this.guards.set(tail, guard);
    }
    return guard;
  }

  /** Drops the cached lookups of one command name. */
  changed(tail: string): void {
    const guard = this.guards.get(tail);
    if (guard === undefined) return;
    guard.valid = false;
    this.guards.delete(tail);
    if (guard.inlined) this.interp.epoch++;
  }

  setPath(namespace: Namespace, path: readonly Namespace[]): void {
    const affected = [...namespace.path, ...path];
    namespace.path = path;
    for (const other of path) other.offPath ??= false;
    this.unshare(namespace);
    for (const other of affected) this.treeChanged(other);
  }

  /** Puts a command in a namespace, deleting any that had its name. */
  add(namespace: Namespace, tail: string, command: Command): Command {
    this.interp.memory?.note(COMMAND_BYTES);
    const replaced = namespace.commands.get(tail);
    if (replaced) {
      // Imports follow the name, so they pass to the new command.
      const imports = this.importsOf(replaced);
      replaced.imports = undefined;
      this.delete(replaced);
      const recreated = namespace.commands.get(tail);
      if (recreated) this.unlink(recreated);
      for (const alias of imports) this.import(alias, command);
      if (namespace.variables.dead) return this.addNamed(namespace.qualify(tail), command);
    }
    command.name = tail;
    command.namespace = namespace;
    namespace.commands.set(tail, command);
    // A relative name leads here from the namespaces above as well.
    for (let each: Namespace | undefined = namespace; each; each = each.parent) this.unshare(each);
    this.changed(tail);
    return command;
  }

  /** Puts a command where no script has yet looked for one. */
  install(namespace: Namespace, tail: string, command: Command): void {
    command.name = tail;
    command.namespace = namespace;
    namespace.commands.set(tail, command);
  }

  /** Adds a command under a qualified name, taken from `from`, making namespaces as needed. */
  addNamed(name: string, command: Command, from = this.interp.globalNamespace): Command {
    if (!name.includes("::")) return this.add(from, name, command);
    const parts = splitName(name);
    return this.add(from.descend(parts, 1, true) as Namespace, parts[parts.length - 1], command);
  }

  /** Makes `alias` an import of `target`: it runs it, and is deleted with it. */
  import(alias: Command, target: Command): void {
    alias.imported = target;
    target.imports = (target.imports ?? new Set<Command>()).add(alias);
    this.changed(alias.name);
  }

  importsOf(command: Command): Command[] {
    return [...(command.imports ?? [])];
  }

  rename(command: Command, namespace: Namespace, tail: string): void {
    const oldName = command.fullName;
    this.unlink(command);
    this.add(namespace, tail, command);
    for (const watcher of command.watchers ?? []) watcher(oldName, command.fullName);
  }

  /** Deletes a command. Its watchers are told while it still exists. */
  delete(command: Command): void {
    if (!command.deleted) {
      command.deleted = true;
      const { watchers } = command;
      if (watchers) {
        const fullName = asString(command.handle ?? command.fullName);
        for (const watcher of watchers) watcher(fullName, "");
      }
      command.imported?.imports?.delete(command);
      if (command.imports) for (const alias of this.importsOf(command)) this.delete(alias);
    }
    this.unlink(command);
  }

  /** Takes a command out of its namespace without deleting it. */
  unlink(command: Command): void {
    const { namespace, name } = command;
    if (namespace?.commands.get(name) !== command) return;
    namespace.commands.delete(name);
    this.dropHandle(command);
    command.namespace = undefined;
    this.changed(name);
  }

  /** Deletes a namespace. If code is running in it, its contents last until that code ends. */
  deleteNamespace(namespace: Namespace): void {
    if (namespace.deleted) return;
    const callbacks = namespace.onDelete;
    namespace.onDelete = undefined;
    for (const callback of callbacks ?? []) callback();
    if (namespace.deleted) return;
    if (namespace.parent) {
      // Traces that run while it is emptied must not find its commands along a path.
      if (namespace.offPath === false) this.treeChanged(namespace);
      namespace.offPath = true;
    }
    let user: Frame | undefined;
    for (let frame = this.interp.top; frame.caller; frame = frame.caller) {
      if (frame.scope === frame && frame.namespace === namespace) user = frame;
    }
    if (user && namespace.parent) {
      this.detach(namespace, true);
      user.needExtras().onExit.push(() => this.empty(namespace));
    } else this.empty(namespace);
  }

  private empty(namespace: Namespace): void {
    clearTable(this.interp, namespace.variables);
    const { commands } = namespace;
    // Their traces may add others, or move them away.
    for (let left = commands.values(); left.length > 0; ) {
      for (const command of left) if (commands.get(command.name) === command) this.delete(command);
      left = commands.size === 0 ? [] : commands.values().filter(({ deleted }) => !deleted);
    }
    if (namespace.parent) this.detach(namespace);
    if (namespace.children.size > 0) {
      for (const child of namespace.children.values()) this.deleteNamespace(child);
    }
    // Traces that ran meanwhile may have left new variables.
    clearTable(this.interp, namespace.variables);
    namespace.variables.dead = namespace.parent !== undefined;
  }

  private detach(namespace: Namespace, lingers = false): void {
    if (namespace.deleted) return;
    namespace.detach(lingers);
    this.treeChanged(namespace);
  }

  private treeChanged(top: Namespace): void {
    for (const namespace of top.tree()) {
      for (const command of namespace.commands.values()) {
        this.dropHandle(command);
        this.changed(command.name);
      }
    }
  }

  private unshare(namespace: Namespace): void {
    if (namespace.lookupScope === namespace) return;
    namespace.lookupScope = namespace;
    // Code running there was compiled for the shared scope.
    this.interp.epoch++;
  }

  private findAbsolute(name: string): Command | undefined {
    const known = this.byFullName.get(name);
    if (known !== undefined) return known;
    const location = this.interp.globalNamespace.split(name);
    const command = location?.home.commands.get(location.tail);
    if (command?.fullName !== name) return command;
    this.handleOf(command, name).indexed = true;
    this.byFullName.set(name, command);
    return command;
  }

  private dropHandle(command: Command): void {
    const { handle } = command;
    if (handle === undefined) return;
    if (handle.indexed) this.byFullName.delete(asString(handle));
    command.handle = handle.registry = undefined;
  }
}

/** Hands a command that was not found to the unknown handler, whose name is looked up in `from`. */
export function callUnknown(
  interp: Interpreter,
  args: Value[],
  name: Value,
  asker = interp.namespace,
) {
  const handler = asker.unknownHandler ?? interp.globalNamespace.unknownHandler;
  const [first = "::unknown", ...prefix] = asList(handler ?? "");
  const command = interp.commands.find(asString(first), interp.namespace);
  if (!command) throw invalidCommand(name);
  return interp.callCommand(command, [...prefix, asString(name), ...args], first);
}

export function invalidCommand(name: Value) {
  const text = asString(name);
  return tclError(`invalid command name "${text}"`, "TCL", "LOOKUP", "COMMAND", text);
}
