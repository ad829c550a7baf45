import { asString, type TclError, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { Binding } from "../../runtime/binding.ts";
import { Command, prefixed, Rewritten } from "../../runtime/command.ts";
import { callUnknown } from "../../runtime/command-registry.ts";
import { crossToTop } from "../../runtime/family.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Namespace } from "../../runtime/namespace.ts";
import { Failure, type Outcome } from "../../runtime/outcome.ts";
import { Table } from "../../runtime/table.ts";
import { tclError } from "../../runtime/unwinding.ts";

/** A command that runs `words`, followed by its own arguments, in `target`. */
export class Alias {
  readonly command = new Command((source, args, name) => this.call(source, args, name));
  private readonly binding = new Binding();
  private readonly prefix: Value[];
  /** The name last handed to the target, kept for as long as its own stays the same. */
  private invoked: Rewritten | undefined = undefined;

  constructor(
    readonly target: Interpreter,
    readonly words: readonly Value[],
  ) {
    this.command.owner = this;
    this.prefix = words.slice(1);
  }

  /** Whether following aliases from this one leads back to it. */
  get loops(): boolean {
    // Exposing a hidden alias can close a loop, so one that leaves this alias out must end too.
    const seen = new Set<Alias>([this]);
    let next = this.resolve().owner;
    for (; next instanceof Alias && !seen.has(next); next = next.resolve().owner) seen.add(next);
    budget.spend(seen.size);
    return next === this;
  }

  private resolve(): Command {
    const { target } = this;
    return target.commands.resolve(this.binding, this.words[0], target.globalNamespace);
  }

  private run(args: Value[], name: Value): Outcome {
    const { target } = this;
    const command = this.resolve();
    return command === target.commands.missing
      ? callUnknownGlobally(target, args, name)
      : target.callCommand(command, args, name);
  }

  private call(source: Interpreter, args: Value[], name: Value): Outcome {
    const { target, prefix } = this;
    const all = prefix.length === 0 ? args : prefixed(prefix, args);
    if (this.invoked?.replaced[0] !== name)
      this.invoked = new Rewritten(this.words[0], [name], prefix.length);
    return target === source ? this.run(all, this.invoked) : this.cross(source, all, this.invoked);
  }

  private cross(source: Interpreter, args: Value[], name: Value): Outcome {
    const { target } = this;
    return crossToTop(source, target, () =>
      target.andThen(target.step(), () => this.run(args, name)),
    );
  }
}

/** A target is named from the global namespace, so `unknown` must see its caller there. */
function callUnknownGlobally(interp: Interpreter, args: Value[], name: Value): Outcome {
  const { top, namespace } = interp;
  const moveTo = (home: Namespace): void => {
    top.namespace = home;
    top.scope.namespace = home;
  };
  moveTo(interp.globalNamespace);
  return settle(
    interp,
    () => callUnknown(interp, args, name, namespace),
    (result, error) => {
      moveTo(namespace);
      return error ? new Failure(error) : result;
    },
  );
}

/** An interpreter's aliases, by the token that each got when it was made. */
export class Aliases {
  readonly byToken = new Table<string, Alias>();

  constructor(private readonly interp: Interpreter) {}

  create(given: Value, target: Interpreter, words: readonly Value[]): Value {
    const { commands } = this.interp;
    const name = asString(given);
    const alias = new Alias(target, words);
    const { command } = alias;
    commands.addNamed(name, command);
    // The command that the alias replaced may have been the target interpreter's own.
    if (target.deleted || alias.loops) {
      commands.delete(command);
      throw refusal(command, target.deleted);
    }
    let token = name;
    while (this.byToken.has(token)) token = `::${token}`;
    this.byToken.set(token, alias);
    const remove = (): void => commands.delete(command);
    target.onDelete.add(remove);
    command.watch((oldName, newName) => {
      if (newName === "") {
        this.byToken.delete(token);
        target.onDelete.delete(remove);
      } else if (alias.loops) {
        const error = refusal(command, false);
        commands.unlink(command);
        commands.addNamed(oldName, command);
        throw error;
      }
    });
    return token;
  }

  delete(token: Value): Value {
    const alias = this.byToken.get(asString(token));
    if (!alias)
      throw tclError(`alias "${asString(token)}" not found`, "TCL", "LOOKUP", "ALIAS", token);
    this.interp.commands.delete(alias.command);
    return "";
  }
}

function refusal({ name }: Command, targetDeleted: boolean): TclError {
  const start = `cannot define or rename alias "${name}"`;
  return targetDeleted
    ? tclError(`${start}: interpreter deleted`)
    : tclError(`${start}: would create a loop`, "TCL", "OPERATION", "INTERP", "ALIASLOOP");
}
