import { asString, TclError, type TclList, toList, type Value } from "@tclts/core";
import { checkListLength, hasBudget, spendOnBytes, spendOnElements } from "@tclts/core/internal";
import { Instance } from "../commands/oo/model.ts";
import { afterFirst, type Handler } from "../runtime/command.ts";
import { Receiver } from "../runtime/receiver.ts";
import { type Step, take } from "../runtime/step.ts";
import { addErrorInfo } from "../runtime/unwinding.ts";
import type { CommandNode, Expression } from "../syntax/tree.ts";
import { constantOf } from "../syntax/words.ts";
import { inlinePlanFor } from "./inline/index.ts";
import { gather, type Input } from "./input.ts";
import { releasing } from "./pinning.ts";
import { converted, type Planner } from "./planner.ts";
import { type Target, targetOf } from "./premises.ts";
import { CallSite, ObjectSite } from "./sites.ts";
import { sizeChecked } from "./words.ts";

/**
 * Plans a command and its substitutions.
 *
 * @param endsBody - Whether its result is that of the procedure it is in.
 */
export function planCommand(p: Planner, node: CommandNode, endsBody: boolean): Step {
  const outer = p.node;
  p.node = node;
  p.commands++;
  const step = sizeChecked(p, planBuiltin(p, node, endsBody) ?? planCall(p, node));
  p.node = outer;
  const { memory } = p.interp;
  return memory ? releasing(memory, node, step) : step;
}

function planBuiltin(p: Planner, node: CommandNode, endsBody: boolean): Step | undefined {
  if (node.expanded) return undefined;
  const target = targetOf(p.interp, p.namespace, node.words);
  if (target === undefined) return undefined;
  const { command, args, name } = target;
  const { spec, builtin } = command;
  if (spec === undefined || builtin === undefined) return undefined;
  if (args.length < spec.arity[0] || args.length > spec.arity[1]) return undefined;
  if (!p.premises.pin(target.path)) return undefined;
  return (
    planInline(p, target, endsBody) ??
    planHandler(p, spec.run ?? command.call, name, args, spec.pure)
  );
}

function planInline(p: Planner, { command, args }: Target, endsBody: boolean): Step | undefined {
  try {
    return inlinePlanFor(command)?.(p, args, command, endsBody);
  } catch (thrown) {
    // The command itself reports faulty arguments, if it is ever reached.
    if (thrown instanceof TclError) return undefined;
    throw thrown;
  }
}

/** Calls the function of a command that is known, and takes this number of arguments. */
export function planHandler(
  p: Planner,
  handler: Handler,
  name: Value,
  words: readonly Expression[],
  pure = false,
): Step {
  const { node } = p;
  const step = p.using(words, (inputs) => handling(node, handler, name, inputs));
  return pure ? step : p.interruptible(step);
}

function handling(
  node: CommandNode | undefined,
  handler: Handler,
  name: Value,
  inputs: readonly Input[],
): Step {
  return (frame) => {
    const args = gather(frame, inputs);
    frame.site = node;
    const outcome = handler(frame.interp, args, name);
    return typeof outcome === "object" ? take(frame, outcome) : outcome;
  };
}

/** Calls whatever a name means at the time. */
export function planNamedCall(p: Planner, name: Value, words: readonly Expression[]): Step {
  const site = new CallSite(p.node);
  return p.interruptible(p.using(words, (inputs) => calling(site, name, inputs)));
}

function calling(site: CallSite, name: Value, inputs: readonly Input[]): Step {
  return (frame) => site.call(frame, name, gather(frame, inputs));
}

function planCall(p: Planner, node: CommandNode): Step {
  const { words, expanded } = node;
  if (expanded) return p.interruptible(planExpanded(p, node, expanded));
  const name = constantOf(words[0]);
  const word = words.length > 1 ? constantOf(words[1]) : undefined;
  if (typeof word === "string" && (name === undefined || isObject(p, name))) {
    const site = new ObjectSite(node, word, words.length - 2);
    const others = [words[0], ...words.slice(2)];
    return p.interruptible(p.using(others, (inputs) => callingComputed(site, inputs)));
  }
  if (name !== undefined) return planNamedCall(p, name, words.slice(1));
  const site = new CallSite(node);
  return p.interruptible(p.using(words, (inputs) => callingComputed(site, inputs)));
}

function isObject({ interp, namespace }: Planner, name: Value): boolean {
  const command = interp.commands.find(asString(name), namespace);
  return command?.owner instanceof Instance || command?.owner instanceof Receiver;
}

function callingComputed(site: CallSite | ObjectSite, inputs: readonly Input[]): Step {
  const name = inputs[0];
  const args = inputs.slice(1);
  return (frame) => site.call(frame, name.get(frame), gather(frame, args));
}

function planExpanded(p: Planner, node: CommandNode, expanded: readonly boolean[]): Step {
  const site = new CallSite(node);
  // A word that is no list fails before the next is evaluated.
  const words = node.words.map((word, index) =>
    expanded[index] ? converted(word, (value) => expandable(value, index)) : word,
  );
  const name = expanded[0] ? undefined : constantOf(node.words[0]);
  return p.using(words, (inputs) => (frame) => {
    const values: Value[] = [];
    for (let index = name === undefined ? 0 : 1; index < inputs.length; index++) {
      const value = inputs[index].get(frame);
      if (expanded[index]) expandInto(values, value, index);
      else values.push(value);
    }
    if (name !== undefined) return site.call(frame, name, values);
    return values.length === 0 ? "" : site.call(frame, values[0], afterFirst(values));
  });
}

function expandable(word: Value, position: number): TclList {
  try {
    return toList(word);
  } catch (thrown) {
    throw thrown instanceof TclError
      ? addErrorInfo(thrown, `(expanding word ${position})`)
      : thrown;
  }
}

/** Adds the elements of the word at `position`, which followed `{*}`. */
export function expandInto(values: Value[], word: Value, position: number): void {
  const elements = expandable(word, position).peek();
  checkListLength(values.length + elements.length);
  if (hasBudget()) {
    spendOnElements(elements);
    spendOnBytes(elements.length * 8);
  }
  for (let index = 0; index < elements.length; index++) values.push(elements[index]);
}
