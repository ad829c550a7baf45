import type { Drawing, Rectangle } from "../../toolkit/index.ts";
import type { Padding, Size } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";

/** A piece that themed widgets are drawn from. It keeps nothing about any one widget. */
export interface Element {
  /** The options that it reads, as a list. */
  options: string;
  /** The least room that it needs. */
  size?(look: Look): Size;
  /** The margin around its children. */
  padding?(look: Look): Padding;
  draw?(look: Look, box: Rectangle): Drawing[];
  /** Whether it fills its box but for round corners, where the parent should show. */
  covers?(look: Look): boolean;
}
