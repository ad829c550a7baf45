import type { Accessibility, Rectangle } from "../display/drawing.ts";

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  parent?: Node,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  parent?.appendChild(element);
  return element;
}

export function rectangleCss({ x, y, width, height }: Rectangle): string {
  return `left:${x}px;top:${y}px;width:${Math.max(0, width)}px;height:${Math.max(0, height)}px;`;
}

/** Replaces the role and the ARIA states that were set from `before`. */
export function setAria(element: Element, before?: Accessibility, after?: Accessibility): void {
  const nameOf = (key: string): string => (key === "role" ? key : `aria-${key}`);
  const isSet = (value: unknown): boolean => value !== undefined && value !== "";
  for (const key in before) if (!isSet(after?.[key])) element.removeAttribute(nameOf(key));
  for (const key in after) {
    const value = after[key];
    if (isSet(value) && value !== before?.[key]) element.setAttribute(nameOf(key), `${value}`);
  }
}

/** Puts nodes first in a parent, in order, and moves only those that are out of place. */
export function arrangeChildren(parent: Node, nodes: readonly Node[]): void {
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
}
