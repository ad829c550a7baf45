import type { Interp } from "@tclts/interp";
import { type MountOptions, mountTk } from "@tclts/tk/dom";

/**
 * Adds Tk, with its windows in the element that `data-target` names, or else where `block` stands.
 *
 * @param settings - The `data-` attributes of the tag that loaded tclts.
 */
export function placeWindows(
  interp: Interp,
  { target, layout, theme }: DOMStringMap,
  block?: Element,
): void {
  const container = target === undefined ? containerAfter(block) : document.querySelector(target);
  if (!container) throw new Error(`data-target "${target}" matches no element`);
  mountTk(interp, container, { layout, theme } as MountOptions);
}

function containerAfter(block: Element | undefined): Element {
  const container = document.createElement("div");
  if (block && document.body.contains(block)) block.after(container);
  else document.body.append(container);
  return container;
}
