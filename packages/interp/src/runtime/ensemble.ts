import { asList, asString, formatList, globMatch, type TclDict, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { Binding } from "./binding.ts";
import { findChoice } from "./choice.ts";
import { afterFirst, Command, prefixed, Rewritten, wrongArgs } from "./command.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import { Jump, type Outcome, type Task } from "./outcome.ts";
import { addErrorInfo, logText, tclError, toTclError } from "./unwinding.ts";

/** The settings of `namespace ensemble`. */
export interface EnsembleOptions {
  map?: TclDict;
  subcommands?: readonly Value[];
  parameters?: readonly Value[];
  unknown?: readonly Value[];
  prefixes: boolean;
}

export function ensembleOptions(map?: TclDict): EnsembleOptions {
  return { map, subcommands: undefined, parameters: undefined, unknown: undefined, prefixes: true };
}

/** Where a subcommand leads. */
export class Route extends Binding {
  /** The name last handed to the target, kept for as long as the ensemble's own stays the same. */
  rewritten: Rewritten | undefined = undefined;

  constructor(
    readonly subcommand: string,
    readonly target: Value,
    readonly inserted: readonly Value[],
  ) {
    super();
  }
}

const CODE_NAMES = ["ok", "error", "return", "break", "continue"];

/** A command that hands each subcommand on to another command. */
export class Ensemble {
  readonly command: Command;
  private settings: EnsembleOptions | (() => EnsembleOptions);
  /** Routes by full subcommand name. */
  private readonly routes = new Map<string, Route>();
  private routedExports: readonly string[] | undefined;

  /** Add `command` to a namespace to put the ensemble to use. */
  constructor(
    readonly namespace: Namespace,
    options: EnsembleOptions | (() => EnsembleOptions),
  ) {
    this.settings = options;
    this.command = new Command((interp, args, name) => this.dispatch(interp, args, name));
    this.command.ensemble = this;
  }

  get options(): Readonly<EnsembleOptions> {
    if (typeof this.settings === "function") this.settings = this.settings();
    return this.settings;
  }

  configure(interp: Interpreter, options: EnsembleOptions): void {
    this.settings = options;
    if (this.routes.size > 0) this.routes.clear();
    interp.commands.changed(this.command.name);
  }

  /** Whether the subcommands are just what the namespace exports at the moment. */
  get followsExports(): boolean {
    return !this.options.subcommands?.length && !this.options.map?.size;
  }

  names(): string[] {
    const { map, subcommands } = this.options;
    const { commands, exports } = this.namespace;
    if (this.followsExports && exports.length === 0) return [];
    const names = this.followsExports
      ? commands.keys().filter((name) => exports.some((pattern) => globMatch(pattern, name)))
      : subcommands?.length
        ? subcommands
        : (map as TclDict).pairs().filter((_, index) => index % 2 === 0);
    budget.spend(names.length);
    return [...new Set(names.map(asString))].sort();
  }

  route(word: string): Route | undefined {
    if (this.routedExports !== this.namespace.exports) {
      if (this.routes.size > 0) this.routes.clear();
      this.routedExports = this.namespace.exports;
    }
    const known = this.routes.get(word);
    if (known && (known.guard.valid || !this.followsExports)) return known;
    const { map, subcommands } = this.options;
    const listed = !subcommands?.length && map?.get(word) !== undefined;
    const subcommand = listed ? word : this.subcommandFor(word);
    if (subcommand === undefined) return undefined;
    const mapped = map?.get(subcommand);
    const unmapped = this.followsExports ? this.namespace.qualify(subcommand) : subcommand;
    const words = mapped === undefined ? [unmapped] : asList(mapped);
    const route = new Route(subcommand, words[0], afterFirst(words));
    // A later export could make an abbreviation ambiguous.
    if (subcommand === word || !this.followsExports) this.routes.set(word, route);
    return route;
  }

  private subcommandFor(word: string): string | undefined {
    const { subcommands, prefixes } = this.options;
    if (prefixes) return findChoice(word, this.names());
    if (!this.followsExports && !subcommands?.length) return undefined;
    return this.names().includes(word) ? word : undefined;
  }

  private dispatch(interp: Interpreter, args: Value[], name: Value, asked = false): Outcome {
    const { parameters, unknown } = this.options;
    const count = parameters === undefined ? 0 : parameters.length;
    if (args.length <= count) {
      throw wrongArgs(
        name,
        `${count ? `${formatList(parameters ?? [])} ` : ""}subcommand ?arg ...?`,
      );
    }
    const route = this.route(asString(args[count]));
    if (route) return this.follow(interp, route, args, name);
    if (asked || !unknown?.length) throw this.unknownSubcommand(asString(args[count]));
    return interp.run(
      this.askHandler(interp, prefixed([...unknown, this.command.fullName], args), args, name),
    );
  }

  private follow(interp: Interpreter, route: Route, args: Value[], name: Value): Outcome {
    const command = interp.commands.resolve(route, route.target, this.namespace);
    const count = this.options.parameters?.length ?? 0;
    if (count > 0) {
      const given = args.slice(0, count);
      const words = [name, ...given, route.subcommand];
      const rewritten = new Rewritten(route.target, words, route.inserted.length + count, count);
      const passed = [...route.inserted, ...given, ...args.slice(count + 1)];
      return interp.callCommand(command, passed, rewritten);
    }
    if (route.rewritten?.replaced[0] !== name) {
      route.rewritten = new Rewritten(
        route.target,
        [name, route.subcommand],
        route.inserted.length,
      );
    }
    if (route.inserted.length === 0)
      return interp.callCommand(command, afterFirst(args), route.rewritten);
    return interp.callCommand(command, prefixed(route.inserted, args, 1), route.rewritten);
  }

  private *askHandler(interp: Interpreter, call: Value[], args: Value[], name: Value): Task {
    const word = asString(args[this.options.parameters?.length ?? 0]);
    let prefix: readonly Value[];
    let stage = "(ensemble unknown subcommand handler)";
    try {
      const answer = yield interp.invoke(call);
      if (this.command.deleted) {
        const message = "unknown subcommand handler deleted its ensemble";
        throw tclError(message, "TCL", "ENSEMBLE", "UNKNOWN_DELETED");
      }
      if (answer instanceof Jump) {
        stage = `result of ensemble unknown subcommand handler: ${formatList(call)}`;
        const message = `unknown subcommand handler returned bad code: ${CODE_NAMES[answer.code] ?? answer.code}`;
        throw tclError(message, "TCL", "ENSEMBLE", "UNKNOWN_RESULT");
      }
      stage = "while parsing result of ensemble unknown subcommand handler";
      prefix = asList(answer);
    } catch (thrown) {
      const error = toTclError(thrown);
      if (stage[0] === "(" && !this.command.deleted) logText(interp, error, formatList(call));
      throw addErrorInfo(error, stage);
    }
    if (prefix.length === 0) return this.dispatch(interp, args, name, true);
    return this.follow(interp, new Route(word, prefix[0], prefix.slice(1)), args, name);
  }

  private unknownSubcommand(word: string) {
    const names = this.names();
    const last = names.pop();
    const choices = names.length > 0 ? `${names.join(", ")}, or ${last}` : last;
    const message =
      last === undefined
        ? `unknown subcommand "${word}": namespace ${this.namespace.fullName} does not export any commands`
        : `unknown${this.options.prefixes ? " or ambiguous" : ""} subcommand "${word}": must be ${choices}`;
    return tclError(message, "TCL", "LOOKUP", "SUBCOMMAND", word);
  }
}
