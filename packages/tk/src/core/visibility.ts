// Which parts of a window can be seen, for `<Visibility>` and `<Expose>` events.
import { budget } from "@tclts/interp/extension";
import type { Rectangle } from "../display/drawing.ts";
import type { TkWindow } from "./window.ts";

/** Rectangles that do not overlap, relative to a window. */
type Region = Rectangle[];

export interface Sight {
  /** What `%s` says. A window's children do not obscure it. */
  readonly visibility: string;
  /** Where the window itself shows, without its children. Empty unless it was asked for. */
  readonly own: Region;
}

const between = (left: number, top: number, right: number, bottom: number): Region =>
  left < right && top < bottom
    ? [{ x: left, y: top, width: right - left, height: bottom - top }]
    : [];

function within(region: Region, { x, y, width, height }: Rectangle): Region {
  return region.flatMap((part) =>
    between(
      Math.max(x, part.x),
      Math.max(y, part.y),
      Math.min(x + width, part.x + part.width),
      Math.min(y + height, part.y + part.height),
    ),
  );
}

function without(region: Region, cover: Rectangle): Region {
  return region.flatMap((part) => {
    const [hole] = within([part], cover);
    if (!hole) return part;
    const [right, bottom] = [part.x + part.width, part.y + part.height];
    const holeBottom = hole.y + hole.height;
    return [
      ...between(part.x, part.y, right, hole.y),
      ...between(part.x, hole.y, hole.x, holeBottom),
      ...between(hole.x + hole.width, hole.y, right, holeBottom),
      ...between(part.x, holeBottom, right, bottom),
    ];
  });
}

const isShownInside = ({ mapped, wm }: TkWindow): boolean => mapped && !wm;

function windowsAbove(window: TkWindow): TkWindow[] {
  if (window.wm?.host) return [];
  const stack = window.wm ? window.app.toplevels : (window.parent?.children ?? []);
  // Asked for each of the stack in turn, this adds up to the square of their number.
  budget.spend(stack.length / 16);
  const above = stack.slice(stack.indexOf(window) + 1);
  return above.filter(window.wm ? ({ mapped }) => mapped : isShownInside);
}

/** What shows of a viewable window. */
export function sightOf(window: TkWindow, needsOwn = false): Sight {
  const { app, rootX, rootY, width, height } = window;
  const areaOf = (other: TkWindow): Rectangle => {
    const bar = other.wm?.menubarHeight ?? 0;
    const [x, y] = [other.rootX - rootX, other.rootY - rootY - bar];
    return { x, y, width: other.width, height: other.height + bar };
  };
  let region = between(0, 0, width, height);
  for (let at: TkWindow | undefined = window; at; at = at.enclosing) {
    region = windowsAbove(at)
      .map(areaOf)
      .reduce(without, within(region, areaOf(at)));
  }
  // A display can be scrolled to what lies beyond its screen.
  if (!app.presenter.display) {
    const { screen } = app;
    region = within(region, { x: -rootX, y: -rootY, width: screen.width, height: screen.height });
  }
  const area = region.reduce((sum, part) => sum + part.width * part.height, 0);
  const state =
    area === width * height ? "Unobscured" : area > 0 ? "PartiallyObscured" : "FullyObscured";
  return {
    visibility: `Visibility${state}`,
    own: needsOwn ? window.children.filter(isShownInside).map(areaOf).reduce(without, region) : [],
  };
}

/** The rectangle around all that shows now and did not before, if anything does. */
export function uncovered(before: Sight, now: Sight): Rectangle | undefined {
  const fresh = before.own.reduce(without, now.own);
  if (fresh.length === 0) return undefined;
  return fresh.reduce((all, part) => {
    const [x, y] = [Math.min(all.x, part.x), Math.min(all.y, part.y)];
    const width = Math.max(all.x + all.width, part.x + part.width) - x;
    return { x, y, width, height: Math.max(all.y + all.height, part.y + part.height) - y };
  });
}
