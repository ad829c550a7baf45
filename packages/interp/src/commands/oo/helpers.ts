import { asString, TclList, type Value } from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import { type CommandTable, Rewritten, wrongArgs } from "../../runtime/command.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tailOf } from "../../runtime/namespace.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { describeChain, Link } from "./chain.ts";
import { callLink } from "./dispatch.ts";
import { type Instance, ooError, requireObject } from "./model.ts";

/** The link of the method that runs in a frame. */
function linkIn({ context }: Frame, command: Value): Link {
  if (context instanceof Link) return context;
  const message = `${asString(command)} may only be called from inside a method`;
  throw ooError(message, "CONTEXT_REQUIRED");
}

function objectIn({ namespace }: Frame): Instance {
  return namespace.owner as Instance;
}

/** What messages call the members of a chain. */
function nounFor({ method }: Link): string {
  return /^<(constructor|destructor)>$/.exec(method.name)?.[1] ?? "method";
}

/** Runs a later link at the level of the current method, which it takes the place of. */
function proceed(interp: Interpreter, link: Link, args: Value[], name: Value): Outcome {
  const { top } = interp;
  const object = objectIn(top.scope);
  const outer = top.scope.parent as Frame;
  interp.top = top.borrowing(outer);
  try {
    return callLink(interp, object, link, args, name);
  } finally {
    interp.top = top;
  }
}

function declarerAndName(link: Link | undefined): Value {
  return new TclList(link ? [link.method.declarer.object.name, link.method.name] : []);
}

function requireFilter(link: Link): Link {
  if (link.role === "filter") return link;
  throw ooError("not inside a filtering context", "UNMATCHED_CONTEXT");
}

const SELF: Record<string, (link: Link, frame: Frame) => Value> = {
  call: (link) => new TclList([describeChain(link), link.chain.indexOf(link)]),
  caller(_link, { parent }) {
    if (!(parent?.context instanceof Link)) {
      throw ooError("caller is not an object", "CONTEXT_REQUIRED");
    }
    const { declarer, name } = parent.context.method;
    return new TclList([declarer.object.name, objectIn(parent).name, name]);
  },
  class({ method: { declarer } }) {
    if (declarer.kind === "class") return declarer.object.name;
    throw ooError("method not defined by a class", "UNMATCHED_CONTEXT");
  },
  filter(link) {
    const { method, filterer = method.declarer } = requireFilter(link);
    return new TclList([filterer.object.name, filterer.kind, method.name]);
  },
  method: ({ method }) => method.name,
  namespace: (_link, { namespace }) => namespace.fullName,
  next: ({ next }) => declarerAndName(next),
  object: (_link, frame) => objectIn(frame).foundation.nameOf(objectIn(frame)),
  target: (link) =>
    declarerAndName(requireFilter(link).chain.find(({ role }) => role !== "filter")),
};

/** The commands of `::oo::Helpers`, which methods find on their namespace's path. */
export const helperCommands: CommandTable = {
  next: {
    arity: [0, Infinity],
    usage: "?arg ...?",
    run(interp, args, name) {
      const { scope } = interp.top;
      const { context } = scope;
      const link = context instanceof Link ? context : linkIn(scope, tailOf(asString(name)));
      if (link.next === undefined || objectIn(scope).name === "") {
        throw ooError(`no next ${nounFor(link)} implementation`, "NOTHING_NEXT");
      }
      return proceed(interp, link.next, args, name);
    },
  },
  nextto: {
    arity: [0, Infinity],
    usage: "",
    run(interp, [target, ...args], name) {
      const link = linkIn(interp.scope, name);
      if (target === undefined) throw wrongArgs(name, "class ?arg...?");
      const { asClass } = requireObject(interp, target);
      const shown = `"${asString(target)}"`;
      if (!asClass) throw ooError(`${shown} is not a class`, "CLASS_REQUIRED");
      const { chain } = link;
      const found = chain.find(
        ({ role, method }) => role !== "filter" && method.declarer === asClass,
      );
      if (!found) {
        const message = `${nounFor(link)} has no non-filter implementation by ${shown}`;
        throw ooError(message, "CLASS_NOT_THERE");
      }
      if (chain.indexOf(found) <= chain.indexOf(link)) {
        const message = `${nounFor(link)} implementation by ${shown} not reachable from here`;
        throw ooError(message, "CLASS_NOT_REACHABLE");
      }
      return proceed(interp, found, args, new Rewritten(name, [name, target]));
    },
  },
  self: {
    arity: [0, Infinity],
    usage: "",
    run({ scope }, args, name) {
      const link = linkIn(scope, "self");
      if (args.length === 0) return SELF.object(link, scope);
      if (args.length > 1) throw wrongArgs(name, "subcommand");
      return SELF[choose(args[0], Object.keys(SELF), "subcommand")](link, scope);
    },
  },
};
