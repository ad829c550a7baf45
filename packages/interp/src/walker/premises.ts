import { asString, type Value } from "@tclts/core";
import { type Command, Rewritten } from "../runtime/command.ts";
import type { EnsembleOptions } from "../runtime/ensemble.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Word } from "../syntax/tree.ts";
import { constantOf } from "../syntax/words.ts";

/** What a name meant when code was made from it. */
export interface Lookup {
  readonly name: string;
  /** Where the name is looked up, if not where the code runs. */
  readonly from: Namespace | undefined;
  readonly command: Command;
  /** For an ensemble, its settings at the time. */
  readonly options: EnsembleOptions | undefined;
}

/** A command as far as it is known beforehand: ensembles are followed to their targets. */
export interface Target {
  readonly command: Command;
  /** The name to pass to it. */
  readonly name: Value;
  readonly args: readonly Word[];
  /** The ensembles on the way to it, and then itself. */
  readonly path: readonly Lookup[];
}

const MAX_PATH = 4;

export function lookUp(
  interp: Interpreter,
  name: string,
  home: Namespace,
  from?: Namespace,
): Lookup | undefined {
  const command = interp.commands.find(name, from ?? home);
  return command && { name, from, command, options: command.ensemble?.options };
}

/** What the words of a command lead to in a namespace, if they say. */
export function targetOf(
  interp: Interpreter,
  home: Namespace,
  words: readonly Word[],
): Target | undefined {
  let name = constantOf(words[0]);
  const first = name === undefined ? undefined : lookUp(interp, asString(name), home);
  if (name === undefined || first === undefined) return undefined;
  const path = [first];
  let { command } = first;
  while (command.ensemble !== undefined && path.length < MAX_PATH) {
    const { ensemble } = command;
    const word = constantOf(words[path.length]);
    if (word === undefined || ensemble.options.parameters?.length) break;
    const route = ensemble.route(asString(word));
    if (!route || route.inserted.length > 0) break;
    if (ensemble.followsExports && route.subcommand !== word) break;
    const next = lookUp(interp, asString(route.target), home, ensemble.namespace);
    if (next === undefined) break;
    path.push(next);
    name = new Rewritten(next.name, [name, route.subcommand]);
    command = next.command;
  }
  return { command, name, args: words.slice(path.length), path };
}

/** Whether the interpreter's epoch would tell of any change to what a name means. */
export function canPin({ command }: Lookup): boolean {
  return !command.traced && !command.ensemble?.followsExports;
}

/** Whether a name still means the same. If `pinned`, a change of that will change the epoch. */
export function stillMeans(
  { commands }: Interpreter,
  { name, from, command, options }: Lookup,
  home: Namespace,
  pinned: boolean,
): boolean {
  if (commands.find(name, from ?? home) !== command || command.traced) return false;
  if (pinned) commands.guard(command.name).inlined = true;
  return command.ensemble?.options === options;
}

/** What a statement takes for granted. Whatever falsifies it changes the interpreter's epoch. */
export class Premises {
  /** Whether built-in commands may be replaced by their meaning. */
  readonly inlines: boolean;
  readonly limitsSize: boolean;
  readonly precision: number;
  private lookups: readonly Lookup[] | undefined = undefined;

  constructor(private readonly interp: Interpreter) {
    this.inlines = interp.stepper === undefined;
    this.precision = interp.precision;
    this.limitsSize = interp.maxValueSize !== Infinity;
  }

  /** Counts on names meaning what they do now. Gives whether it may. */
  pin(path: readonly Lookup[]): boolean {
    if (!this.inlines || !path.every(canPin)) return false;
    for (const { command } of path) this.interp.commands.guard(command.name).inlined = true;
    this.lookups = this.lookups === undefined ? path : this.lookups.concat(path);
    return true;
  }

  holdIn(namespace: Namespace): boolean {
    const { interp, lookups = [] } = this;
    if (this.inlines !== (interp.stepper === undefined)) return false;
    if (this.precision !== interp.precision) return false;
    if (this.limitsSize !== (interp.maxValueSize !== Infinity)) return false;
    for (const lookup of lookups) if (!stillMeans(interp, lookup, namespace, true)) return false;
    return true;
  }
}
