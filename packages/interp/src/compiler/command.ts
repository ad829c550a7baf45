import { TclError, TclList } from "@tclts/core";
import { MethodSite } from "../commands/oo/site.ts";
import { Binding } from "../runtime/binding.ts";
import type { CommandNode } from "../syntax/tree.ts";
import { constantOf } from "../syntax/words.ts";
import { expandInto } from "../walker/command.ts";
import { type Target, targetOf } from "../walker/premises.ts";
import type { Builder } from "./builder.ts";
import { inlinerFor } from "./inline/index.ts";
import { compileWord, compileWords, holdWord } from "./script.ts";
import { invokeNamed, invokeWords } from "./support.ts";
import { compiledForCall } from "./tiering.ts";

/** Compiles a command, and returns the code for its result. */
export function compileCommand(b: Builder, node: CommandNode, wanted: boolean): string {
  if (node.expanded) return call(b, node, () => expanded(b, node));
  const target = targetOf(b.interp, b.namespace, node.words);
  if (target) {
    const { command, args } = target;
    const [least, most] = command.spec?.arity ?? [0, Infinity];
    const fits = args.length >= least && args.length <= most;
    const emit = fits && command.builtin ? prepareInline(b, target) : undefined;
    if (emit && b.assume(target.path, true)) return emit(wanted);
    if (fits && command.spec?.pure && b.assume(target.path, true)) {
      return `${b.ref(command.spec.run)}(I,${b.array(compileWords(b, args))},${b.constant(target.name)})`;
    }
    const closed = compileClosedCall(b, target);
    if (closed) return closed;
    if (fits && b.assume(target.path, false)) return call(b, node, () => known(b, node, target));
  }
  return call(b, node, () => resolved(b, node));
}

/** The code for a call whose command is looked up as it runs. */
function resolved(b: Builder, node: CommandNode): string {
  const [name, ...args] = node.words.map((word) => holdWord(b, word));
  const command = `I.commands.resolve(${b.ref(new Binding())},${name},ns)`;
  const rest = `.call(I,${b.array(args)},${name})`;
  const word = args.length > 0 ? constantOf(node.words[1]) : undefined;
  if (typeof word !== "string") return command + rest;
  // Most calls such as `$name word` and `my word` are of methods.
  const site = b.ref(new MethodSite(word, args.length - 1));
  const method = `${site}.procedure.enter(I,${b.array(args.slice(1))},${name},w,${site}.context)`;
  return `(w=${site}.match(c=${command}))!==undefined?${method}:c${rest}`;
}

/** Calls a closed procedure, which needs no frame around it either. */
function compileClosedCall(b: Builder, target: Target): string | undefined {
  const { procedure, namespace } = target.command;
  if (!procedure || !namespace || b.variables.framed) return undefined;
  const { parameters, variadic, required } = procedure;
  const { args } = target;
  if (args.length < required || (!variadic && args.length > parameters.length)) return undefined;
  const compiled =
    procedure === b.closedSelf ? undefined : compiledForCall(b.interp, procedure, namespace);
  if ((procedure !== b.closedSelf && !compiled?.closed) || !b.assume(target.path, true))
    return undefined;
  if (compiled) b.unit.require(() => compiled.unit.isValidIn(namespace));
  const code = b.scoped(() => {
    const values = compileWords(b, args);
    const fixed = parameters.length - (variadic ? 1 : 0);
    const passed = Array.from({ length: fixed }, (_, index) => values[index] ?? "undefined");
    if (variadic) passed.push(`new ${b.ref(TclList)}(${b.array(values.slice(fixed))},undefined)`);
    const context = ["depth", b.constant(target.name), b.ref(namespace), "undefined"];
    return `${compiled ? b.ref(compiled.closed) : "self"}(${[...context, ...passed]})`;
  });
  return b.site(code);
}

function prepareInline(b: Builder, target: Target) {
  try {
    return inlinerFor(target.command)?.(b, target.args, target.command);
  } catch (thrown) {
    // The command itself reports faulty arguments, if it is ever reached.
    if (thrown instanceof TclError) return undefined;
    throw thrown;
  }
}

/** The code that calls a command directly for as long as the guards on the way to it hold. */
function known(b: Builder, node: CommandNode, { command, name, args, path }: Target): string {
  const via = path.slice(0, -1).map((lookup) => lookup.command);
  const guards = [...via, command].map(
    (step) => `${b.ref(b.interp.commands.guard(step.name))}.valid`,
  );
  for (const { ensemble } of via) {
    const home = ensemble?.followsExports ? ensemble.namespace : undefined;
    if (home) guards.push(`${b.ref(home)}.exports===${b.ref(home.exports)}`);
  }
  const values = b.hold(b.array(compileWords(b, args)));
  const { origin } = command;
  if (origin !== command) guards.push(`${b.ref(b.interp.commands.guard(origin.name))}.valid`);
  const passed = `I,${values},${b.constant(name)}`;
  let direct = `${b.ref(command)}.call(${passed})`;
  if (origin.procedure && origin.namespace && !origin.traced) {
    direct = `${b.ref(origin.procedure)}.enter(${passed},${b.ref(origin.namespace)},undefined)`;
  } else if (command.spec?.run) direct = `${b.ref(command.spec.run)}(${passed})`;
  const [first, ...skipped] = node.words
    .slice(0, via.length + 1)
    .map((word) => compileWord(b, word));
  const all = skipped.length > 0 ? `[${skipped},...${values}]` : values;
  return `${guards.join("&&")}?${direct}:${b.call(invokeNamed, "I", b.ref(new Binding()), first, all)}`;
}

function expanded(b: Builder, node: CommandNode): string {
  const words = b.hold("[]");
  node.words.forEach((word, index) => {
    b.scoped(() => {
      const value = compileWord(b, word);
      b.emit(
        node.expanded?.[index]
          ? b.call(expandInto, words, value, `${index}`)
          : `${words}.push(${value})`,
      );
    });
  });
  return b.call(invokeWords, "I", b.ref(new Binding()), words);
}

/** Emits a call that may run any script. `prepare` emits its arguments and gives its code. */
export function call(b: Builder, node: CommandNode | undefined, prepare: () => string): string {
  b.needFrame();
  const code = b.scoped(prepare);
  b.calls++;
  if (node) b.emit(`f.site=${b.ref(node)}`);
  return b.site(code);
}
