// How loops run. The commands and the walker make their parts differently, and share the rest.

import { asString, TclList, type Value } from "@tclts/core";
import type { Body } from "../../runtime/evaluate.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { BREAK, CONTINUE, Jump, OK, SUSPENDED } from "../../runtime/outcome.ts";
import { later, type Plan, take, whenResumed } from "../../runtime/step.ts";
import {
  codeOf,
  type EachSource,
  Heat,
  type Iteration,
  type WhileSource,
} from "../../runtime/tiers.ts";
import { addErrorInfo, toTclError } from "../../runtime/unwinding.ts";
import { writeLocal } from "../../runtime/variables/access.ts";

/** Entering a compiled loop costs as much as this many passes. */
const SHORT_LOOP = 8;

/**
 * Counts a pass, and gives whether it is one for the compiler. The first few of each run count for
 * the procedure instead, since only compiling all of that can speed a short loop up.
 */
function isDue({ interp, procedure }: Frame, heat: Heat, passes: number): boolean {
  if (passes >= SHORT_LOOP || interp.hotness === 0) return heat.isDue(interp);
  if (procedure !== undefined) procedure.heat.runs++;
  return false;
}

export function loopHeatOf(body: Body): Heat {
  const code = codeOf(body.script);
  code.loopHeat ??= new Heat();
  return code.loopHeat;
}

/** The code of the jump that has cut a step short, if that is what did. */
function pendingCode({ pending }: Frame): number {
  return pending instanceof Jump ? pending.code : OK;
}

/** For a loop whose part gave no value: ends the loop, or goes on with `next` after a suspension. */
function stop<State>(
  frame: Frame,
  next: (frame: Frame, result: Value | undefined, state: State) => Value | undefined,
  state: State,
): Value | undefined {
  if (frame.pending === SUSPENDED) return whenResumed(frame, next, state);
  return pendingCode(frame) === BREAK ? "" : undefined;
}

/** A `while`, or a `for` after its start. */
export class WhileLoop {
  readonly heat: Heat;

  constructor(
    readonly source: WhileSource,
    readonly test: Plan,
    readonly body: Plan,
    readonly next: Plan | undefined,
  ) {
    this.heat = loopHeatOf(source.body);
  }
}

export function repeat(frame: Frame, loop: WhileLoop, passesBefore = 0): Value | undefined {
  const { test, body, next, heat } = loop;
  const { interp } = frame;
  for (let passes = passesBefore; ; passes++) {
    const rest = isDue(frame, heat, passes) && interp.compiler.whileLoop(interp, loop.source);
    if (rest) return take(frame, rest());
    const truth = test.run(frame);
    if (truth === undefined) return later(frame, afterTest, loop);
    if (truth === 0) return "";
    if (body.run(frame) === undefined && pendingCode(frame) !== CONTINUE)
      return stop(frame, afterBody, loop);
    if (next !== undefined && next.run(frame) === undefined) return stop(frame, afterNext, loop);
  }
}

function afterTest(frame: Frame, truth: Value, loop: WhileLoop): Value | undefined {
  return truth === 0 ? "" : afterBody(frame, loop.body.run(frame), loop);
}

function afterBody(frame: Frame, result: Value | undefined, loop: WhileLoop): Value | undefined {
  if (result === undefined && pendingCode(frame) !== CONTINUE) return stop(frame, afterBody, loop);
  return afterNext(frame, loop.next ? loop.next.run(frame) : "", loop);
}

function afterNext(frame: Frame, result: Value | undefined, loop: WhileLoop): Value | undefined {
  return result === undefined ? stop(frame, afterNext, loop) : repeat(frame, loop, SHORT_LOOP);
}

/** A `foreach`, an `lmap` or a `dict for`. */
export class EachLoop implements EachSource {
  readonly heat: Heat;

  /** @param slots - Those of all the loop variables in turn, if each is a plain local's. */
  constructor(
    readonly command: EachSource["command"],
    readonly names: EachSource["names"],
    readonly body: Body,
    readonly plan: Plan,
    readonly slots: readonly number[] | undefined,
  ) {
    this.heat = loopHeatOf(body);
  }
}

interface Rounds extends Iteration {
  readonly source: EachLoop;
}

/** Runs a loop over its lists. */
export function iterate(frame: Frame, source: EachLoop, lists: TclList[]): Value | undefined {
  let rounds = 0;
  for (let which = 0; which < lists.length; which++)
    rounds = Math.max(rounds, Math.ceil(lists[which].length / source.names[which].length));
  const results = source.command === "lmap" ? [] : undefined;
  frame.interp.memory?.pin(frame, frame.site, iterate, [lists, results]);
  return runRounds(frame, { source, lists, rounds, results, round: 0 });
}

function runRounds(frame: Frame, state: Rounds): Value | undefined {
  const { source, results, rounds } = state;
  const { interp } = frame;
  for (; state.round < rounds; state.round++) {
    const rest = isDue(frame, source.heat, state.round) && interp.compiler.eachLoop(interp, state);
    if (rest) return take(frame, rest());
    assignRound(frame, state);
    const result = source.plan.run(frame);
    if (result !== undefined) results?.push(result);
    else if (pendingCode(frame) !== CONTINUE) return afterRound(frame, result, state);
  }
  return resultOf(state);
}

function afterRound(frame: Frame, result: Value | undefined, state: Rounds): Value | undefined {
  if (result !== undefined) state.results?.push(result);
  else if (pendingCode(frame) !== CONTINUE)
    return stop(frame, afterRound, state) === undefined ? undefined : resultOf(state);
  state.round++;
  return runRounds(frame, state);
}

function resultOf({ results }: Rounds): Value {
  return results === undefined ? "" : new TclList(results);
}

function assignRound(frame: Frame, { source, lists, round }: Rounds): void {
  const { names, slots, body, command } = source;
  if (body.isInline) frame.site = body.site;
  for (let which = 0, count = 0; which < names.length; which++) {
    const group = names[which];
    for (let offset = 0; offset < group.length; offset++) {
      const elements = lists[which].peek();
      const at = round * group.length + offset;
      const value = at < elements.length ? elements[at] : "";
      if (slots !== undefined) writeLocal(frame, slots[count++], value);
      else {
        const shown = body.isInline || command === "dict for" ? undefined : command;
        setLoopVariable(frame.interp, group[offset], value, shown);
      }
    }
  }
}

/** @param command - The loop, if error traces show it. */
export function setLoopVariable(
  interp: Interpreter,
  name: Value,
  value: Value,
  command?: string,
): Value {
  try {
    return interp.setVar(name, value);
  } catch (thrown) {
    if (command === undefined) throw thrown;
    throw addErrorInfo(
      toTclError(thrown),
      `(setting ${command} loop variable "${asString(name)}")`,
    );
  }
}
