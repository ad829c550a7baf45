import type { Value } from "@tclts/core";
import { Body } from "../runtime/evaluate.ts";
import type { Frame } from "../runtime/frame.ts";
import { andThen, later, type Plan, type Step, take } from "../runtime/step.ts";
import type { CommandNode, Script, SyntaxFailure } from "../syntax/tree.ts";
import { planCommand } from "./command.ts";
import { Planner } from "./planner.ts";
import type { Premises } from "./premises.ts";

type Planning = (p: Planner) => Step;

const UNPLANNED: Step = () => "";

/**
 * A command of a script, with all that is substituted into it, but without its bodies. It is planned
 * when it is first reached, and again if what it took for granted no longer holds. The first
 * statement of a script stands for all of it.
 */
export class Statement implements Plan {
  private step = UNPLANNED;
  private commands = 0;
  /** The interpreter's epoch, and the lookup scope, for which it was last found valid. */
  private epoch = -1;
  private scope: object | undefined = undefined;
  private next: Statement | undefined = undefined;
  private premises: Premises | undefined = undefined;

  /**
   * @param source - The script that it starts, until it is reached; or how to plan it, if not as `node`.
   * @param endsBody - Whether the script's result is that of the procedure it is in.
   */
  constructor(
    private node: CommandNode | undefined,
    private source: Script | Body | Planning | undefined,
    private readonly endsBody: boolean,
  ) {}

  /** Runs it and those that follow. */
  run(frame: Frame): Value | undefined {
    const { interp } = frame;
    for (let statement: Statement = this; ; ) {
      const fuel = interp.fuel - statement.commands;
      let result: Value | undefined;
      if (
        fuel >= 0 &&
        statement.epoch === interp.epoch &&
        statement.scope === frame.namespace.lookupScope
      ) {
        interp.fuel = fuel;
        result = statement.step(frame);
      } else result = statement.runChecked(frame);
      const { next } = statement;
      if (next === undefined) return result;
      if (result === undefined) return later(frame, resume, next);
      statement = next;
    }
  }

  private runChecked(frame: Frame): Value | undefined {
    const { interp } = frame;
    this.prepare(frame);
    interp.fuel -= this.commands;
    if (interp.fuel >= 0) return this.step(frame);
    frame.site = this.node;
    return andThen(frame, take(frame, interp.poll()), Statement.runPolled, this);
  }

  private static runPolled(frame: Frame, _: Value, statement: Statement): Value | undefined {
    statement.prepare(frame);
    return statement.step(frame);
  }

  private prepare(frame: Frame): void {
    const { interp, namespace } = frame;
    if (this.epoch === interp.epoch && this.scope === namespace.lookupScope) return;
    if (this.premises === undefined || !this.premises.holdIn(namespace)) this.plan(frame);
    this.epoch = interp.epoch;
    this.scope = namespace.lookupScope;
  }

  private plan(frame: Frame): void {
    if (typeof this.source === "object")
      this.open(this.source instanceof Body ? this.source.script : this.source);
    const { node, source } = this;
    frame.site = node;
    const planner = new Planner(frame, node);
    this.step =
      typeof source === "function"
        ? source(planner)
        : planCommand(planner, node as CommandNode, this.endsBody && this.next === undefined);
    this.commands = planner.commands;
    this.premises = planner.premises;
    // Procedures may share a body, but each has a plan of its own.
    const owner = frame.procedure ?? node;
    if (owner) frame.interp.memory?.notePlan(owner, node, 1 + planner.commands + planner.operands);
  }

  /** Becomes the first statement of a script, followed by the others. */
  private open(script: Script): void {
    const { commands, failure } = script;
    script.hasRun = true;
    if (commands.length === 0) {
      this.node = failure?.node;
      this.source = failure ? failing(failure) : doingNothing;
      return;
    }
    this.node = commands[0];
    this.source = undefined;
    let last: Statement = this;
    for (let index = 1; index < commands.length; index++) {
      last.next = new Statement(commands[index], undefined, this.endsBody);
      last = last.next;
    }
    if (failure) last.next = planStatement(failure.node, failing(failure));
  }
}

function resume(frame: Frame, _: Value, statement: Statement): Value | undefined {
  return statement.run(frame);
}

function failing({ node, error }: SyntaxFailure): Planning {
  return () => (frame) => {
    frame.site = node;
    throw error();
  };
}

/** An empty script counts as a step too, or nothing could stop a loop around it. */
const doingNothing: Planning = () => (frame) => take(frame, frame.interp.step());

/** A step that is planned when it first runs, and checks its premises each time. */
export function planStatement(node: CommandNode | undefined, plan: Planning): Statement {
  return new Statement(node, plan, false);
}

/**
 * Plans the commands of a script. A body is parsed when it first runs.
 *
 * @param endsBody - Whether the script's result is that of the procedure it is in.
 */
export function planScript(source: Script | Body, endsBody: boolean): Statement {
  return new Statement(undefined, source, endsBody);
}

export function stepOf(statement: Statement): Step {
  return (frame) => statement.run(frame);
}
