import { budget } from "@tclts/interp/extension";
import type { Embed } from "../embeds.ts";
import type { Tag } from "./tags.ts";

/** A stretch of a line with one set of tags. It ends where the next starts. Never changed. */
export interface Run {
  readonly start: number;
  readonly tags: readonly Tag[];
  /** The window or image that its one placeholder character stands for. */
  readonly embed?: Embed;
}

/** Shared by all lines that have no tags. */
export const PLAIN: readonly Run[] = [{ start: 0, tags: [] }];

/** Adds a run to a list, unless it only continues the last one. */
export function pushRun(runs: Run[], start: number, tags: readonly Tag[], embed?: Embed): void {
  const last = runs[runs.length - 1];
  if (last && tags.length > 16) budget.spend((tags.length * last.tags.length) / 256);
  const continues =
    last &&
    !embed &&
    !last.embed &&
    last.tags.length === tags.length &&
    tags.every((tag) => last.tags.includes(tag));
  if (!continues) runs.push({ start, tags, embed });
}

/** Adds the runs of the columns `from` to `to` to a list, so that they start at `start`. */
export function copyRuns(
  runs: Run[],
  source: readonly Run[],
  from: number,
  to: number,
  start = from,
  retag?: (tags: readonly Tag[]) => readonly Tag[],
): void {
  for (let index = 0; index < source.length && from < to; index++) {
    const run = source[index];
    if (run.start >= to) break;
    if (source[index + 1]?.start <= from) continue;
    pushRun(runs, start + Math.max(0, run.start - from), retag?.(run.tags) ?? run.tags, run.embed);
  }
}
