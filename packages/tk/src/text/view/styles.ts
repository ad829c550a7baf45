import type { Color, Font } from "../../toolkit/index.ts";
import type { Run } from "../content/runs.ts";
import { byPriority, type Tag, type TagOptions } from "../content/tags.ts";
import type { Text } from "../widget.ts";
import type { TabStop } from "./tabs.ts";

/** What a set of tags and the widget's own options come to. */
export interface Style extends TagOptions {
  readonly font: Font;
  readonly foreground: Color;
  readonly tabs: readonly TabStop[];
  readonly spacing1: number;
  readonly spacing2: number;
  readonly spacing3: number;
  readonly isSelected: boolean;
}

/** The tags of a run that a peer sees, lowest priority first. */
export function tagsOf(text: Text, { tags }: Run): Tag[] {
  return tags.filter(({ owner }) => !owner || owner === text).sort(byPriority);
}

export function isElided(text: Text, { tags }: Run): boolean {
  let top: Tag | undefined;
  for (const tag of tags) {
    const counts = tag.options.elide !== undefined && (tag.owner ?? text) === text;
    if (counts && !(top && top.priority > tag.priority)) top = tag;
  }
  return top?.options.elide ?? false;
}

export function resolveStyle(text: Text, tags: readonly Tag[]): Style {
  const { font, foreground, tabs, tabStyle, wrap, spacing1, spacing2, spacing3 } = text.options;
  const inactive = text.options.inactiveSelectBackground;
  const { hasFocus } = text.window;
  const shown = tags.filter((tag) => !tag.owner || hasFocus || inactive);
  const isSelected = shown.includes(text.selection);
  const style = {
    font,
    foreground,
    tabs,
    tabStyle,
    wrap,
    spacing1,
    spacing2,
    spacing3,
    isSelected,
  };
  for (const { options, owner } of shown) {
    const background =
      owner && !hasFocus ? inactive : isSelected ? options.selectBackground : undefined;
    Object.assign(style, options, background && { background });
    if (isSelected && options.selectForeground) style.foreground = options.selectForeground;
  }
  return style;
}
