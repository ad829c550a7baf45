import { asString, TclList, toList, type Value } from "@tclts/core";
import { lindex, sublist } from "../../commands/list/indexing.ts";
import { stringIndex, stringRange } from "../../commands/string/characters.ts";
import { sameText } from "../../math/operators.ts";
import { lengthOf } from "../../runtime/rope.ts";
import { writeLocal } from "../../runtime/variables/access.ts";
import { indexStart } from "../../runtime/variables/lookup.ts";
import { constantsOf } from "../../syntax/words.ts";
import { gather } from "../input.ts";
import { planFunction } from "../planner.ts";
import type { InlinePlan, InlinePlans } from "./index.ts";

// Any pure command is called directly. These are spared even the array of their arguments.

function direct(count: number, meaning: (a: Value, b: Value, c: Value) => Value): InlinePlan {
  return (p, args) => (args.length === count ? planFunction(p, meaning, args) : undefined);
}

export const dataPlans: InlinePlans = {
  "::list": (p, args) => p.using(args, (inputs) => (frame) => new TclList(gather(frame, inputs))),
  "::llength": direct(1, (list) => toList(list).length),
  "::lindex": direct(2, lindex),
  "::tcl::string::length": direct(1, lengthOf),
  "::tcl::string::index": direct(2, stringIndex),
  "::tcl::string::range": direct(3, stringRange),
  "::tcl::string::equal": direct(2, (a, b) => (sameText(a, b) ? 1 : 0)),
  "::lassign"(p, [source, ...variables]) {
    const { layout, node } = p;
    const names = constantsOf(variables)?.map(asString);
    if (!layout || !names?.every((name) => indexStart(name) < 0)) return undefined;
    const slots = names.map((name) => layout.slotFor(name));
    if (slots.some((slot) => slot < 0 || layout.isShared(slot))) return undefined;
    return p.using([source], ([operand]) => (frame) => {
      const value = operand.get(frame);
      frame.site = node;
      const list = toList(value);
      const { length } = list;
      for (let at = 0; at < slots.length; at++)
        writeLocal(frame.scope, slots[at], at < length ? list.peek()[at] : "");
      return slots.length < length ? sublist(list, slots.length, length) : "";
    });
  },
};
