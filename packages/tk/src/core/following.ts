// A window that is laid out in something other than its parent has to move and hide along with it.

import type { Rectangle } from "../display/drawing.ts";
import type { TkWindow } from "./window.ts";

/** Returns a function that ends this. */
export function followContainer(
  window: TkWindow,
  container: TkWindow,
  area: Rectangle,
): () => void {
  let isFollowing = true;
  const chain: TkWindow[] = [];
  for (let at: TkWindow | undefined = container; at && at !== window.parent; at = at.parent) {
    chain.push(at);
  }
  const follow = (): void => {
    const x = chain.reduce((sum, link) => sum + link.x, area.x);
    const y = chain.reduce((sum, link) => sum + link.y, area.y);
    window.moveResize(x, y, area.width, area.height);
    if (chain.every((link) => link.mapped)) window.map();
    else window.unmap();
  };
  const followSoon = window.app.layoutScheduler(() => {
    if (isFollowing) follow();
  });
  const stops = chain.flatMap((link) => [
    link.on("Configure", followSoon),
    link.on("Map", followSoon),
    link.on("Unmap", followSoon),
    link.on("Destroy", () => window.hide()),
  ]);
  follow();
  return () => {
    isFollowing = false;
    for (const stop of stops) stop();
  };
}
