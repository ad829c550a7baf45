import { asString, type Value } from "@tclts/core";
import { requireNamespace } from "../../commands/namespace/lookup.ts";
import { namespaceVariable } from "../../commands/namespace/namespace.ts";
import { Declaration, declareVariable } from "../../commands/variables.ts";
import { tailOf } from "../../runtime/namespace.ts";
import type { Getter, Step } from "../../runtime/step.ts";
import { frameAtLevel, linkLocal, linkTarget } from "../../runtime/variables/link.ts";
import { indexStart } from "../../runtime/variables/lookup.ts";
import { UNBOUND } from "../../runtime/variables/variable.ts";
import type { CommandNode, Word } from "../../syntax/tree.ts";
import { constantOf, constantsOf } from "../../syntax/words.ts";
import { gather, type Input } from "../input.ts";
import { type Place, placeOf, usingPlace } from "../place.ts";
import type { Planner } from "../planner.ts";
import type { InlinePlan, InlinePlans } from "./index.ts";

/** The slot of the local that a link would have this name, or -1. */
function slotForLink({ layout }: Planner, name: Value | undefined): number {
  const text = asString(name ?? "::");
  return layout === undefined || indexStart(text) >= 0 ? -1 : layout.slotFor(text);
}

function declaring(
  node: CommandNode | undefined,
  declarations: Declaration[],
  slots: number[],
): Getter {
  return (frame) => {
    frame.site = node;
    for (let index = 0; index < slots.length; index++) {
      const target = declarations[index].target(frame.interp, frame.namespace);
      linkLocal(frame.scope, slots[index], target);
    }
    return "";
  };
}

function planDeclarations(p: Planner, args: readonly Word[], isGlobal: boolean): Step | undefined {
  const names = constantsOf(args)?.map(asString);
  const slots = names?.map((name) => slotForLink(p, tailOf(name)));
  if (!names || !slots || slots.includes(-1)) return undefined;
  const declarations = names.map((name) => new Declaration(name, isGlobal));
  return declaring(p.node, declarations, slots);
}

/** For `variable ${ns}::name`. */
function planQualified(p: Planner, word: Word): Step | undefined {
  const place = word.kind === "concat" ? placeOf(p, word) : undefined;
  const slot = place?.isQualified && !place.operands[1] ? slotForLink(p, place.text) : -1;
  if (!place || slot < 0) return undefined;
  const { node } = p;
  return usingPlace(p, place, [], () => (frame) => {
    const part = place.part(frame);
    const found = place.variable(frame, part);
    frame.site = node;
    const target =
      found === UNBOUND ? declareVariable(frame.interp, place.fullName(part, undefined)) : found;
    linkLocal(frame.scope, slot, target.resolve());
    return "";
  });
}

/** The slots for the names at every other place from `first` on, if all are those of locals. */
function slotsFrom(p: Planner, args: readonly Word[], first: number): number[] | undefined {
  const slots: number[] = [];
  for (let at = first; at < args.length; at += 2) slots.push(slotForLink(p, constantOf(args[at])));
  return slots.includes(-1) ? undefined : slots;
}

const ONE_LEVEL: Word = { kind: "constant", value: 1 };

const planUpvar: InlinePlan = (p, given) => {
  const args = given.length % 2 === 1 ? given : [ONE_LEVEL, ...given];
  const slots = slotsFrom(p, args, 2);
  if (!slots) return undefined;
  const { node } = p;
  const place = slots.length === 1 && args[1].kind === "concat" ? placeOf(p, args[1]) : undefined;
  const level = constantOf(args[0]);
  if (place?.isQualified && level !== undefined)
    return usingPlace(p, place, [], () => linkingPlace(node, level, place, slots[0]));
  const words = args.filter((_, at) => at === 0 || at % 2 === 1);
  return p.using(words, (inputs) => (frame) => {
    const values = gather(frame, inputs);
    frame.site = node;
    const other = frameAtLevel(frame.interp, values[0]);
    for (let index = 0; index < slots.length; index++)
      linkLocal(frame.scope, slots[index], linkTarget(other, asString(values[index + 1])));
    return "";
  });
};

function linkingPlace(
  node: CommandNode | undefined,
  level: Value,
  place: Place,
  slot: number,
): Getter {
  return (frame) => {
    const part = place.part(frame);
    const index = place.index(frame);
    frame.site = node;
    const other = frameAtLevel(frame.interp, level);
    const found = place.find(frame, part, index);
    const target = found === UNBOUND ? linkTarget(other, place.fullName(part, index)) : found;
    linkLocal(frame.scope, slot, target.resolve());
    return "";
  };
}

const planNamespaceUpvar: InlinePlan = (p, args) => {
  const slots = args.length % 2 === 1 ? slotsFrom(p, args, 2) : undefined;
  if (!slots) return undefined;
  const { node } = p;
  const words = args.filter((_, at) => at === 0 || at % 2 === 1);
  const names = constantsOf(words.slice(1))?.map(asString);
  if (names?.every((name) => indexStart(name) < 0 && !name.includes("::")))
    return p.using([words[0]], (inputs) => linkingOwn(node, inputs[0], names, slots));
  return p.using(words, (inputs) => (frame) => {
    const values = gather(frame, inputs);
    frame.site = node;
    const home = requireNamespace(frame.interp, values[0]);
    for (let index = 0; index < slots.length; index++) {
      const target = namespaceVariable(home, asString(values[index + 1]), "access");
      linkLocal(frame.scope, slots[index], target);
    }
    return "";
  });
};

/** For names that can only be those of the namespace's own variables. Snit's methods start so. */
function linkingOwn(
  node: CommandNode | undefined,
  namespace: Input,
  names: readonly string[],
  slots: readonly number[],
): Getter {
  return (frame) => {
    const name = namespace.get(frame);
    frame.site = node;
    const { variables } = requireNamespace(frame.interp, name);
    for (let index = 0; index < slots.length; index++)
      linkLocal(frame.scope, slots[index], variables.obtain(names[index]).resolve());
    return "";
  };
}

export const linkPlans: InlinePlans = {
  "::global": (p, args) => planDeclarations(p, args, true),
  "::variable": (p, args) =>
    args.length === 1 ? (planDeclarations(p, args, false) ?? planQualified(p, args[0])) : undefined,
  "::upvar": planUpvar,
  "::tcl::namespace::upvar": planNamespaceUpvar,
};
