import { asList, asString, formatList, type TclError, type Value } from "@tclts/core";
import { TclText, unite } from "@tclts/core/internal";
import type { Ensemble } from "./ensemble.ts";
import { drive } from "./fiber.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import type { Outcome, Task } from "./outcome.ts";
import type { Procedure } from "./procedure.ts";
import { tclError } from "./unwinding.ts";

/**
 * Runs a command. `args` are the words after its name, and must not be changed.
 * `name` is the word that invoked it, for usage messages.
 */
export type Handler<Context = Interpreter, Result = Outcome> = (
  interp: Context,
  args: Value[],
  name: Value,
) => Result;

/** What a command makes of the value, if it has one, of the variable that `args[0]` names. */
export type Update = (current: Value | undefined, args: Value[]) => Value;

interface Signature {
  /** The least and the most arguments. */
  arity: readonly [number, number];
  /** The arguments as a usage message shows them. */
  usage: string;
  /** The rows that its first argument chooses among, for `Engine.usageOf`. */
  rows?: Readonly<Record<string, Signature>>;
  /** Promises that the command only reads a variable, applies this and writes the result back. */
  update?: Update;
  /**
   * Makes it a procedure to `info`, with a body that calls it. A string gives the parameters as
   * `proc` takes them; `true` reads them from `usage`.
   */
  procedure?: boolean | string;
}

/** A command as data: `run` is a plain function, and `task` a generator for one that runs scripts. */
export type CommandSpec<Context = Interpreter> = Signature &
  (
    | {
        run: Handler<Context>;
        task?: undefined;
        /** Promises that `run` gives a value, looks at no variable or frame and runs no script. */
        pure?: boolean;
      }
    | { task: Handler<Context, Task>; run?: undefined; pure?: undefined }
  );

export type CommandTable<Context = Interpreter> = Readonly<Record<string, CommandSpec<Context>>>;

/** Marks commands that Tcl has as procedures, with the parameters of those whose usage differs. */
export function asProcedures(
  table: CommandTable,
  parameters: Readonly<Record<string, string>> = {},
): CommandTable {
  const marked: Record<string, CommandSpec> = {};
  for (const name in table) marked[name] = { ...table[name], procedure: parameters[name] ?? true };
  return marked;
}

/** A command's absolute name, which leads straight to it for as long as it has that name. */
export class CommandHandle extends TclText {
  /** Whether the registry also finds it by its text. */
  indexed = false;

  constructor(
    name: string,
    readonly command: Command,
    /** Whose command it is; nobody's once the name is out of date. */
    public registry: object | undefined,
  ) {
    super(name);
  }
}

/** A command in a namespace. */
export class Command {
  name = "";
  /** Where it lives; nowhere once deleted or while hidden. */
  namespace: Namespace | undefined = undefined;
  /** Runs it. After replacing this, call `commands.changed`. */
  call: Handler;
  /** What it is, for `info` and the compiler: at most one of these four is set. */
  spec: CommandSpec | undefined = undefined;
  procedure: Procedure | undefined = undefined;
  ensemble: Ensemble | undefined = undefined;
  /** For an import, the command it stands for. */
  imported: Command | undefined = undefined;
  /** For Tcl's own commands and library procedures, the full name that they were defined under. */
  builtin: string | undefined = undefined;
  /** The imports that stand for it. */
  imports: Set<Command> | undefined = undefined;
  /** Belongs to whoever made the command: an object, an alias, a coroutine. */
  owner: unknown = undefined;
  /** Set while execution traces watch the command, which keeps the compiler from inlining it. */
  traced = false;
  deleted = false;
  /** Its absolute name, once the registry has looked it up or handed it out by that. */
  handle: CommandHandle | undefined = undefined;
  /** Told, newest first, of a rename and of deletion (for which `newName` is empty). */
  watchers: ((oldName: string, newName: string) => void)[] | undefined = undefined;

  constructor(call: Handler) {
    this.call = call;
  }

  static from(spec: CommandSpec): Command {
    // Rows come in many shapes, which makes their fields slow to read at each call.
    const { arity, run } = spec;
    const least = arity[0];
    const most = arity[1];
    const command = new Command((interp, args, name) => {
      const fits = args.length >= least && args.length <= most;
      return run && fits ? run(interp, args, name) : runSpec(spec, interp, args, name);
    });
    command.spec = spec;
    return command;
  }

  get fullName(): string {
    return this.namespace ? this.namespace.qualify(this.name) : "";
  }

  /** The command at the end of a chain of imports. */
  get origin(): Command {
    return this.imported ? this.imported.origin : this;
  }

  watch(watcher: (oldName: string, newName: string) => void): void {
    this.watchers = [watcher, ...(this.watchers ?? [])];
  }

  unwatch(watcher: (oldName: string, newName: string) => void): void {
    this.watchers = this.watchers?.filter((other) => other !== watcher);
  }

  onDelete(callback: () => void): void {
    this.watch((_oldName, newName) => newName === "" && callback());
  }
}

/** The words from `start` on. Array literals are several times as quick as `slice`. */
export function wordsFrom(words: readonly Value[], start: number): Value[] {
  switch (words.length - start) {
    case 0:
      return [];
    case 1:
      return [words[start]];
    case 2:
      return [words[start], words[start + 1]];
    case 3:
      return [words[start], words[start + 1], words[start + 2]];
    case 4:
      return [words[start], words[start + 1], words[start + 2], words[start + 3]];
    default:
      return words.slice(start);
  }
}

export function afterFirst(words: readonly Value[]): Value[] {
  return wordsFrom(words, 1);
}

/** `prefix`, and then `words` from `start` on. This is quicker than `concat`. */
export function prefixed(prefix: readonly Value[], words: readonly Value[], start = 0): Value[] {
  // An array that grows from nothing is given room for sixteen more.
  const count = prefix.length + words.length - start;
  if (count <= 4 && prefix.length === 1) {
    if (count === 1) return [prefix[0]];
    if (count === 2) return [prefix[0], words[start]];
    if (count === 3) return [prefix[0], words[start], words[start + 1]];
    if (count === 4) return [prefix[0], words[start], words[start + 1], words[start + 2]];
  }
  const all: Value[] = [];
  for (let index = 0; index < prefix.length; index++) all.push(prefix[index]);
  for (let index = start; index < words.length; index++) all.push(words[index]);
  return all;
}

/** Checks the number of arguments, then runs the command. */
export function runSpec(
  spec: CommandSpec,
  interp: Interpreter,
  args: Value[],
  name: Value,
): Outcome {
  if (args.length < spec.arity[0] || args.length > spec.arity[1]) throw wrongArgs(name, spec.usage);
  return spec.run ? spec.run(interp, args, name) : drive(interp, spec.task(interp, args, name), "");
}

/** The name of a command that an ensemble, alias or method reached on behalf of other words. */
export class Rewritten extends TclText {
  /**
   * @param replaced - The words that `target` and the added arguments replace.
   * @param added - How many arguments were put before the others.
   * @param parameters - How many of those are words from before the last of `replaced`.
   */
  constructor(
    target: Value,
    readonly replaced: readonly Value[],
    private readonly added = 0,
    private readonly parameters = 0,
  ) {
    super(asString(target));
  }

  /** What the script said. */
  get words(): readonly Value[] {
    const { replaced } = this;
    const outer = replaced[0];
    return outer instanceof Rewritten ? outer.followedBy(replaced.slice(1)) : replaced;
  }

  /** How many of the command's leading arguments the script did not write. */
  get inserted(): number {
    const { replaced, added } = this;
    const outer = replaced[0];
    return outer instanceof Rewritten
      ? added + Math.max(0, outer.inserted - (replaced.length - 1))
      : added;
  }

  /** What the script said, given the first arguments, in which abbreviations are spelled out. */
  private followedBy(args: readonly Value[]): Value[] {
    const { words, inserted, parameters } = this;
    const spelled = args.slice(inserted - parameters, inserted);
    const all = [...words, ...args.slice(inserted)];
    all.splice(words.length - 1 - parameters, spelled.length, ...spelled);
    return all;
  }
}
unite("Rewritten", Rewritten);

/** The usage of a command as the script invoked it. */
export function usageOf(name: Value, usage: string): string {
  let words: readonly Value[] = [name];
  let rest = usage;
  if (name instanceof Rewritten) {
    const required = name.inserted === 0 ? [] : asList(usage.replace(/\?[^?]* \.\.\.\?$/, ""));
    if (name.inserted <= required.length) {
      words = name.words;
      for (let count = 0; count < name.inserted; count++) rest = rest.replace(/^\S+ ?/, "");
    }
  }
  const head = [asString(words[0]), formatList(["x", ...words.slice(1)]).slice(1)].join("");
  return rest === "" ? head : `${head} ${rest}`;
}

/** Tcl's `wrong # args` error. `name` is the third argument of the command's handler. */
export function wrongArgs(name: Value, usage: string): TclError {
  return tclError(`wrong # args: should be "${usageOf(name, usage)}"`, "TCL", "WRONGARGS");
}
