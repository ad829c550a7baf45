import type { Value } from "@tclts/core";
import { Body } from "../runtime/evaluate.ts";
import type { Frame } from "../runtime/frame.ts";
import { andThen, later, type Step, take } from "../runtime/step.ts";
import type { CommandNode, Script, SyntaxFailure } from "../syntax/tree.ts";
import { planCommand } from "./command.ts";
import { Planner } from "./planner.ts";
import type { Premises } from "./premises.ts";

const UNPLANNED: Step = () => "";

/**
 * A command of a script, with all that is substituted into it, but without its bodies. It is planned
 * when it is first reached, and again if what it took for granted no longer holds.
 */
class Statement {
  next: Statement | undefined = undefined;
  private step = UNPLANNED;
  private commands = 0;
  /** The interpreter's epoch, and the lookup scope, for which it was last found valid. */
  private epoch = -1;
  private scope: object | undefined = undefined;
  private premises: Premises | undefined = undefined;

  constructor(
    private readonly node: CommandNode | undefined,
    private readonly plan: (p: Planner) => Step,
  ) {}

  run(frame: Frame): Value | undefined {
    const { interp } = frame;
    if (this.epoch !== interp.epoch || this.scope !== frame.namespace.lookupScope)
      this.prepare(frame);
    interp.fuel -= this.commands;
    return interp.fuel < 0 ? this.pollFirst(frame) : this.step(frame);
  }

  private prepare(frame: Frame): void {
    const { interp, namespace } = frame;
    if (this.premises === undefined || !this.premises.holdIn(namespace)) {
      frame.site = this.node;
      const planner = new Planner(frame, this.node);
      this.step = this.plan(planner);
      this.commands = planner.commands;
      this.premises = planner.premises;
      // Procedures may share a body, but each has a plan of its own.
      const owner = frame.procedure ?? this.node;
      if (owner) interp.memory?.notePlan(owner, this.node, 1 + planner.commands + planner.operands);
    }
    this.epoch = interp.epoch;
    this.scope = namespace.lookupScope;
  }

  private pollFirst(frame: Frame): Value | undefined {
    frame.site = this.node;
    return andThen(frame, take(frame, frame.interp.poll()), Statement.runPolled, this);
  }

  private static runPolled(frame: Frame, _: Value, statement: Statement): Value | undefined {
    statement.prepare(frame);
    return statement.step(frame);
  }
}

/** A step that is planned when it first runs, and checks its premises each time. */
export function planStatement(node: CommandNode | undefined, plan: (p: Planner) => Step): Step {
  const statement = new Statement(node, plan);
  return (frame) => statement.run(frame);
}

function runFrom(frame: Frame, _: Value, first: Statement): Value | undefined {
  for (let statement = first; ; ) {
    const result = statement.run(frame);
    const { next } = statement;
    if (next === undefined) return result;
    if (result === undefined) return later(frame, runFrom, next);
    statement = next;
  }
}

function commandStatement(node: CommandNode, isLast: boolean): Statement {
  return new Statement(node, (p) => planCommand(p, node, isLast));
}

function failureStatement({ node, error }: SyntaxFailure): Statement {
  return new Statement(node, () => (frame) => {
    frame.site = node;
    throw error();
  });
}

/** An empty script counts as a step too, or nothing could stop a loop around it. */
const RUN_NOTHING: Step = (frame) => take(frame, frame.interp.step());

function chain(script: Script, endsBody: boolean): Statement {
  const { commands, failure } = script;
  let first = failure && failureStatement(failure);
  for (let index = commands.length - 1; index >= 0; index--) {
    const statement = commandStatement(commands[index], endsBody && first === undefined);
    statement.next = first;
    first = statement;
  }
  script.hasRun = true;
  return first ?? new Statement(undefined, () => RUN_NOTHING);
}

/**
 * Plans the commands of a script. A body is parsed when it first runs.
 *
 * @param endsBody - Whether the script's result is that of the procedure it is in.
 */
export function planScript(source: Script | Body, endsBody: boolean): Step {
  let first: Statement | undefined;
  return (frame) => {
    first ??= chain(source instanceof Body ? source.script : source, endsBody);
    return runFrom(frame, "", first);
  };
}
