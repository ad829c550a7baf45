import type { Command } from "../../runtime/command.ts";
import type { Step } from "../../runtime/step.ts";
import type { Word } from "../../syntax/tree.ts";
import type { Planner } from "../planner.ts";
import { controlPlans } from "./control.ts";
import { dataPlans } from "./data.ts";
import { linkPlans } from "./links.ts";
import { loopPlans } from "./loops.ts";
import { planUpdate, variablePlans } from "./variables.ts";

/**
 * Plans a built-in command, whose number of arguments is right, as its meaning. It gives nothing,
 * or throws the command's error, to have the command called as any other.
 *
 * @param endsBody - Whether its result is that of the procedure it is in.
 */
export type InlinePlan = (
  p: Planner,
  args: readonly Word[],
  command: Command,
  endsBody: boolean,
) => Step | undefined;

export type InlinePlans = Readonly<Record<string, InlinePlan>>;

let plans: ReadonlyMap<string | undefined, InlinePlan> | undefined;

export function inlinePlanFor({ builtin, spec }: Command): InlinePlan | undefined {
  // The tables are in modules that import this one, so are not there yet when it is loaded.
  plans ??= new Map(
    [controlPlans, loopPlans, variablePlans, linkPlans, dataPlans].flatMap(Object.entries),
  );
  return plans.get(builtin) ?? (spec?.update && planUpdate);
}
