// A local is just a value in its frame until something needs more of it. Then it gets a cell, and
// its value moves there. The cell of a link is the variable that it leads to.

import type { Value } from "@tclts/core";
import type { Frame } from "../frame.ts";
import type { Procedure } from "../procedure.ts";
import type { Receiver } from "../receiver.ts";
import type { Layout, Locals, Member } from "./layout.ts";
import { Variable } from "./variable.ts";

function layoutOf(scope: Frame): Layout {
  return (scope.procedure as Procedure).layout;
}

export function nameAt(scope: Frame, slot: number): string {
  return layoutOf(scope).nameAt(slot);
}

export function valueAt(frame: Frame, slot: number): Value | undefined {
  return frame.locals[slot] as Value | undefined;
}

export function cellAt(frame: Frame, slot: number): Variable | undefined {
  return frame.locals[slot + 1] as Variable | undefined;
}

/** Gives a local that has no cell a value. */
export function putValue({ locals }: Frame, slot: number, value: Value): void {
  if (slot >= locals.length) makeRoom(locals, slot);
  locals[slot] = value;
}

export function putCell({ locals }: Frame, slot: number, cell: Variable): Variable {
  if (slot >= locals.length) makeRoom(locals, slot);
  locals[slot] = undefined;
  locals[slot + 1] = cell;
  return cell;
}

/** Makes sure that the locals reach up to a slot. An array with gaps would slow all code down. */
export function makeRoom(locals: Locals, slot: number): Locals {
  while (locals.length <= slot) locals.push(undefined, undefined);
  return locals;
}

/** The cell of a local, made if need be. */
export function cellOf(scope: Frame, slot: number): Variable {
  const known = cellAt(scope, slot);
  if (known !== undefined) return known;
  const layout = layoutOf(scope);
  const name = layout.nameAt(slot);
  if (!layout.isShared(slot))
    return putCell(scope, slot, new Variable(name, valueAt(scope, slot), undefined, scope));
  const member = layout.members?.get(name);
  const cell = member ? memberCell(scope, member) : scope.namespace.variables.obtain(name);
  return putCell(scope, slot, cell);
}

export function memberCell(scope: Frame, { table, key }: Member): Variable {
  return (table ?? (scope.context as Receiver).variables).obtain(key);
}

/** The same, unless nothing is known of the local. */
export function findLocal(scope: Frame, slot: number): Variable | undefined {
  const known = cellAt(scope, slot);
  if (known !== undefined) return known;
  const isUsed = valueAt(scope, slot) !== undefined || layoutOf(scope).isShared(slot);
  return isUsed ? cellOf(scope, slot) : undefined;
}

/** Whether the cell in a slot is the local itself, and not what a link leads to. */
export function isOwnCell(scope: Frame, slot: number, cell: Variable): boolean {
  return cell.frame === scope && cell.name === nameAt(scope, slot);
}

/** The cells that are a frame's own. */
export function ownCells(frame: Frame): Variable[] {
  const cells: Variable[] = [];
  for (let slot = 0; slot < frame.locals.length && frame.procedure; slot += 2) {
    const cell = cellAt(frame, slot);
    if (cell !== undefined && isOwnCell(frame, slot, cell)) cells.push(cell);
  }
  return [...cells, ...(frame.extras?.overflow?.entries.values() ?? [])];
}

/** The names of a frame's locals that exist, and perhaps of its links. */
export function localNames(frame: Frame, withLinks: boolean): string[] {
  const isShown = (cell: Variable): boolean => (cell.isLink ? withLinks : cell.exists);
  const layout = frame.procedure?.layout;
  const placed = [...(layout?.slots ?? [])].filter(([, slot]) => {
    const cell = cellAt(frame, slot);
    if (cell === undefined) return valueAt(frame, slot) !== undefined;
    return isOwnCell(frame, slot, cell) ? isShown(cell) : withLinks;
  });
  const others = [...(frame.extras?.overflow?.entries.values() ?? [])].filter(isShown);
  const implied = (withLinks && !layout?.members && layout?.instanceVariables?.keys()) || [];
  return [
    ...new Set([
      ...placed.map(([name]) => name),
      ...others.map(({ name }) => `${name}`),
      ...implied,
    ]),
  ];
}
