import { asString, type TclError, TclList, TclObject, type Value } from "@tclts/core";
import { TextCache } from "@tclts/core/internal";
import {
  afterFirst,
  Command,
  type CommandSpec,
  type CommandTable,
  Rewritten,
} from "../runtime/command.ts";
import { Coroutine } from "../runtime/coroutine.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Location, Namespace } from "../runtime/namespace.ts";
import { Jump, OK } from "../runtime/outcome.ts";
import { isWrittenInCall } from "../runtime/placement.ts";
import { Procedure } from "../runtime/procedure.ts";
import { addErrorInfo, ellipsis, tclError } from "../runtime/unwinding.ts";
import { placedElements } from "../syntax/elements.ts";

/** Where a new procedure or coroutine goes, and under what name. */
function homeOf(interp: Interpreter, name: string, code: Value[]): Location {
  const location = interp.namespace.split(name);
  if (location) return location;
  throw tclError(`can't create procedure "${name}": unknown namespace`, "TCL", ...code);
}

export const procLabel = (frame: Frame): string =>
  `procedure "${ellipsis(asString(frame.name), 60)}"`;

/** A command that runs a procedure in whichever namespace the command is in. */
export function procCommand(procedure: Procedure, home: Namespace): Command {
  const command: Command = new Command((interp, args, name) =>
    procedure.enter(interp, args, name, command.namespace ?? home, undefined),
  );
  command.procedure = procedure;
  return command;
}

/** A value read as the first argument of `apply`. */
export class Lambda {
  readonly procedure: Procedure;
  /** The name under which it is called, which makes usage messages show `lambdaExpr`. */
  name: Rewritten | undefined = undefined;
  private readonly namespaceName: string;
  private home: Namespace | undefined;

  constructor(
    readonly interp: Interpreter,
    readonly term: Value,
  ) {
    const text = (): string => asString(term);
    let parts: readonly Value[] = [];
    try {
      parts = placedElements(term);
    } catch {
      // Reported below, as for a list of the wrong length.
    }
    if (parts.length !== 2 && parts.length !== 3) {
      throw tclError(
        `can't interpret "${text()}" as a lambda expression`,
        "TCL",
        "VALUE",
        "LAMBDA",
      );
    }
    try {
      this.procedure = new Procedure(
        parts[0],
        parts[1],
        () => `lambda term "${ellipsis(text(), 60)}"`,
      );
    } catch (thrown) {
      throw addErrorInfo(thrown as TclError, `(parsing lambda expression "${text()}")`);
    }
    this.procedure.isPlaced = isWrittenInCall(interp.top, term);
    this.namespaceName = asString(parts[2] ?? "").replace(/^(::)?/, "::");
  }

  leadingWords(name: Value): Value[] {
    return [name, this.term];
  }

  describe(): Value[] {
    return ["lambda", this.term];
  }

  get namespace(): Namespace {
    const name = this.namespaceName;
    if (!this.home || this.home.deleted) this.home = this.interp.globalNamespace.find(name);
    if (!this.home)
      throw tclError(`namespace "${name}" not found`, "TCL", "LOOKUP", "NAMESPACE", name);
    return this.home;
  }
}

class Lambdas {
  readonly byText = new TextCache<Lambda>(4);
}

function lambdaOf(interp: Interpreter, term: Value): Lambda {
  if (term instanceof TclObject && term.form instanceof Lambda && term.form.interp === interp) {
    return term.form;
  }
  let lambda: Lambda;
  if (term instanceof TclObject && !(term instanceof TclList)) lambda = new Lambda(interp, term);
  else {
    // Programs build the same lambda with `list` again and again; its compiled code must survive.
    const { byText } = interp.state(Lambdas);
    const text = asString(term);
    lambda = byText.get(text) ?? byText.set(text, new Lambda(interp, term));
  }
  if (term instanceof TclObject) term.form = lambda;
  return lambda;
}

function runningCoroutine(interp: Interpreter, command: string): Coroutine {
  if (interp.coroutine) return interp.coroutine;
  throw tclError(
    `${command} can only be called in a coroutine`,
    "TCL",
    "COROUTINE",
    "ILLEGAL_YIELD",
  );
}

export const procedureCommands: CommandTable = {
  proc: {
    arity: [3, 3],
    usage: "name args body",
    run(interp, args) {
      const { home, tail } = homeOf(interp, asString(args[0]), ["VALUE", "COMMAND"]);
      let procedure: Procedure;
      try {
        procedure = new Procedure(args[1], args[2], procLabel);
      } catch (thrown) {
        throw addErrorInfo(thrown as TclError, `(creating proc "${tail}")`);
      }
      procedure.isPlaced = isWrittenInCall(interp.top, args[2]);
      interp.commands.add(home, tail, procCommand(procedure, home));
      return "";
    },
  },
  apply: {
    arity: [1, Infinity],
    usage: "lambdaExpr ?arg ...?",
    run(interp, args, name) {
      const lambda = lambdaOf(interp, args[0]);
      if (lambda.name?.replaced[0] !== name)
        lambda.name = new Rewritten(name, [name, "lambdaExpr"]);
      return lambda.procedure.enter(
        interp,
        afterFirst(args),
        lambda.name,
        lambda.namespace,
        lambda,
      );
    },
  },
  tailcall: {
    arity: [0, Infinity],
    usage: "?command? ?arg ...?",
    run({ scope }, args) {
      if (!scope.procedure) {
        const message = "tailcall can only be called from a proc, lambda or method";
        throw tclError(message, "TCL", "TAILCALL", "ILLEGAL");
      }
      scope.needExtras().tailcall = args.length > 0 ? args : undefined;
      return new Jump(OK, 1, "");
    },
  },
  coroutine: {
    arity: [2, Infinity],
    usage: "name cmd ?arg ...?",
    run(interp, [name, ...words]) {
      const { home, tail } = homeOf(interp, asString(name), ["LOOKUP", "NAMESPACE"]);
      const coroutine = new Coroutine(interp, words);
      interp.commands.add(home, tail, coroutine.command);
      return coroutine.resume([], name);
    },
  },
  yield: {
    arity: [0, 1],
    usage: "?returnValue?",
    run: (interp, args) => runningCoroutine(interp, "yield").yield(args.length > 0 ? args[0] : ""),
  },
  yieldto: {
    arity: [1, Infinity],
    usage: "command ?arg ...?",
    run(interp, args) {
      const coroutine = runningCoroutine(interp, "yieldto");
      if (interp.namespace.deleted) {
        throw tclError(
          "yieldto called in deleted namespace",
          "TCL",
          "COROUTINE",
          "YIELDTO_IN_DELETED",
        );
      }
      return coroutine.yield("", args);
    },
  },
};

/** Shows what the compiler makes of a procedure. */
export const javascriptCommand: CommandSpec = {
  arity: [1, 1],
  usage: "procName",
  run(interp, [name]) {
    const { procedure, namespace } = interp.commands.find(asString(name))?.origin ?? {};
    if (procedure && namespace) return interp.compiler.listing(interp, procedure, namespace);
    throw tclError(`"${asString(name)}" isn't a procedure`, "TCL", "LOOKUP", "PROCEDURE", name);
  },
};
