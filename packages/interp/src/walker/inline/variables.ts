import { asString, TclList, toList, type Value } from "@tclts/core";
import { appended, incremented } from "../../commands/variables.ts";
import { isSmall } from "../../math/arithmetic.ts";
import { afterFirst, type Command, prefixed, type Update } from "../../runtime/command.ts";
import type { Frame } from "../../runtime/frame.ts";
import { TclRope } from "../../runtime/rope.ts";
import { type Getter, later, type Step, take } from "../../runtime/step.ts";
import { variableExists } from "../../runtime/variables/access.ts";
import { cellAt, putValue, valueAt } from "../../runtime/variables/locals.ts";
import { unsetVariable } from "../../runtime/variables/unset.ts";
import { ARRAY, findElement, UNBOUND } from "../../runtime/variables/variable.ts";
import type { CommandNode, Word } from "../../syntax/tree.ts";
import { constantOf, constantsOf, namedBy } from "../../syntax/words.ts";
import { gather, Input } from "../input.ts";
import { type Place, placeOf, planReadOf, usingPlace } from "../place.ts";
import type { Planner } from "../planner.ts";
import { planWord } from "../words.ts";
import type { InlinePlan, InlinePlans } from "./index.ts";

/** A command whose first argument names a place. It is called itself when no fast path applies. */
class PlaceCommand {
  /** Whether a variable without a value is left to the command. */
  readonly mustExist: boolean;

  constructor(
    readonly node: CommandNode | undefined,
    readonly place: Place,
    private readonly command: Command,
  ) {
    this.mustExist = command.builtin === "::lset";
  }

  /** @param given - One argument or several. Those for an `update` start with one for the name. */
  callWith(frame: Frame, part: Value, index: Value | undefined, given: Value | Value[]) {
    if (!Array.isArray(given)) return this.call(frame, part, index, [given]);
    return this.call(frame, part, index, this.command.spec?.update ? afterFirst(given) : given);
  }

  call(frame: Frame, part: Value, index: Value | undefined, rest: Value[]): Value | undefined {
    const { command } = this;
    frame.site = this.node;
    const args = prefixed([this.place.fullName(part, index)], rest);
    return take(frame, command.call(frame.interp, args, command.name));
  }
}

function planOnPlace(
  p: Planner,
  args: readonly Word[],
  command: Command,
  make: (site: PlaceCommand, inputs: Input[]) => Step,
): Step | undefined {
  const place = placeOf(p, args[0]);
  if (!place) return undefined;
  const site = new PlaceCommand(p.node, place, command);
  return p.interruptible(usingPlace(p, place, args.slice(1), (inputs) => make(site, inputs)));
}

function store(frame: Frame, value: Value, site: PlaceCommand): Value | undefined {
  const { slot } = site.place;
  const cell = cellAt(frame, slot);
  if (cell === undefined) putValue(frame, slot, value);
  else if (cell.target.flags === 0) cell.target.value = value;
  else return site.call(frame, "", undefined, [value]);
  return value;
}

function settingLocal(site: PlaceCommand, operand: Step): Step {
  const { slot } = site.place;
  return (frame) => {
    const value = operand(frame);
    if (value === undefined) return later(frame, store, site);
    const { locals } = frame;
    if (slot >= locals.length || locals[slot + 1] !== undefined) return store(frame, value, site);
    locals[slot] = value;
    return value;
  };
}

function setting(site: PlaceCommand, operand: Input): Step {
  const { place } = site;
  return (frame) => {
    const part = place.part(frame);
    const index = place.index(frame);
    const value = operand.get(frame);
    const cell = place.obtain(frame, part, index);
    if (cell.flags !== 0) return site.call(frame, part, index, [value]);
    cell.value = value;
    return value;
  };
}

const planSet: InlinePlan = (p, args, command) => {
  const place = placeOf(p, args[0]);
  if (!place) return undefined;
  if (args.length === 1) return planReadOf(p, place);
  const site = new PlaceCommand(p.node, place, command);
  return p.interruptible(
    place.isLocal
      ? settingLocal(site, planWord(p, args[1]))
      : usingPlace(p, place, [args[1]], (inputs) => setting(site, inputs[0])),
  );
};

/** What a command makes of a variable's value, given its further arguments, or the one it has. */
type Apply<Given> = (current: Value | undefined, given: Given) => Value;

/** Changes a place. `given` is passed on to the command itself if no fast path applies. */
function change<Given extends Value | Value[]>(
  frame: Frame,
  site: PlaceCommand,
  part: Value,
  index: Value | undefined,
  given: Given,
  apply: Apply<Given>,
): Value | undefined {
  const { place } = site;
  frame.site = site.node;
  if (place.isLocal && cellAt(frame, place.slot) === undefined) {
    const current = valueAt(frame, place.slot);
    if (current === undefined && site.mustExist) return site.callWith(frame, part, index, given);
    const value = apply(current, given);
    putValue(frame, place.slot, value);
    return value;
  }
  const cell = site.mustExist ? place.find(frame, part, index) : place.obtain(frame, part, index);
  if (cell.flags !== 0 || (site.mustExist && cell.value === undefined))
    return site.callWith(frame, part, index, given);
  cell.value = apply(cell.value, given);
  return cell.value;
}

function changingByOne(site: PlaceCommand, operand: Input, apply: Apply<Value>): Step {
  const { place } = site;
  return (frame) =>
    change(frame, site, place.part(frame), place.index(frame), operand.get(frame), apply);
}

function changingByAll(site: PlaceCommand, inputs: Input[], apply: Apply<Value[]>): Step {
  const { place } = site;
  return (frame) =>
    change(frame, site, place.part(frame), place.index(frame), gather(frame, inputs), apply);
}

function incrementing(site: PlaceCommand, operand: Input): Step {
  const { slot, isLocal } = site.place;
  if (!isLocal) return changingByOne(site, operand, incremented);
  return (frame) => {
    const amount = operand.get(frame);
    const current = valueAt(frame, slot);
    if (!isSmall(current) || !isSmall(amount))
      return change(frame, site, "", undefined, amount, incremented);
    putValue(frame, slot, current + amount);
    return current + amount;
  };
}

function appendPlan(one: Apply<Value>, several: Apply<Value[]>): InlinePlan {
  return (p, args, command) =>
    args.length < 2
      ? undefined
      : planOnPlace(p, args, command, (site, inputs) =>
          inputs.length === 1
            ? changingByOne(site, inputs[0], one)
            : changingByAll(site, inputs, several),
        );
}

/** For a command that promises only to apply its `update`. */
export const planUpdate: InlinePlan = (p, args, command) =>
  planOnPlace(p, args, command, (site, inputs) =>
    changingByAll(site, [Input.constant(""), ...inputs], command.spec?.update as Update),
  );

const planUnset: InlinePlan = (p, args) => {
  const quiet = args.length > 1 && constantOf(args[0]) === "-nocomplain";
  const words = args.slice(+quiet);
  if (words.length === 0 || namedBy(words[0])?.name[0] === "-") return undefined;
  // All words are substituted before any variable goes.
  if (words.length > 1 && !constantsOf(words)) return undefined;
  const places = words.map((word) => placeOf(p, word));
  if (places.includes(undefined)) return undefined;
  const { node } = p;
  const steps = (places as Place[]).map((place) =>
    usingPlace(p, place, [], () => unsetting(node, place, quiet)),
  );
  if (steps.length === 1) return steps[0];
  return (frame) => {
    for (let index = 0; index < steps.length; index++) steps[index](frame);
    return "";
  };
};

function unsetting(node: CommandNode | undefined, place: Place, quiet: boolean): Getter {
  const { slot, isLocal } = place;
  return (frame) => {
    if (isLocal && cellAt(frame, slot) === undefined) {
      const isSet = valueAt(frame, slot) !== undefined;
      if (isSet) frame.locals[slot] = undefined;
      if (isSet || quiet) return "";
    }
    const part = place.part(frame);
    const index = place.index(frame);
    const cell = place.find(frame, part, index);
    if (cell.value !== undefined) {
      cell.value = undefined;
      cell.tidy();
      return "";
    }
    frame.site = node;
    unsetVariable(frame.interp, frame.scope, place.fullName(part, index), quiet);
    return "";
  };
}

function testing(node: CommandNode | undefined, place: Place): Getter {
  const { slot, isLocal } = place;
  return (frame) => {
    if (isLocal && cellAt(frame, slot) === undefined)
      return valueAt(frame, slot) === undefined ? 0 : 1;
    const part = place.part(frame);
    const index = place.index(frame);
    const variable = place.variable(frame, part);
    const cell = index === undefined ? variable : findElement(variable, index);
    if (cell.value !== undefined) return 1;
    if (cell === UNBOUND && variable.flags === ARRAY) return 0;
    frame.site = node;
    return variableExists(frame.interp, frame.scope, place.fullName(part, index)) ? 1 : 0;
  };
}

export const variablePlans: InlinePlans = {
  "::set": planSet,
  "::incr": (p, args, command) =>
    planOnPlace(p, args, command, (site, [amount = Input.constant(1)]) =>
      incrementing(site, amount),
    ),
  "::append": appendPlan(
    (current = "", suffix) => TclRope.append(current, asString(suffix)),
    (current = "", suffixes) => TclRope.append(current, suffixes.map(asString).join("")),
  ),
  "::lappend": appendPlan(
    (current, element) =>
      current === undefined ? new TclList([element]) : toList(current).append(element),
    appended,
  ),
  "::unset": planUnset,
  "::tcl::info::exists"(p, [word]) {
    const { node } = p;
    const place = placeOf(p, word);
    return place && usingPlace(p, place, [], () => testing(node, place));
  },
};
