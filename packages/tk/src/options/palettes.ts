// The colours of the flat themes.
import type { Color } from "../display/drawing.ts";

export const ACCENT = "#2f6fde";

export interface Palette {
  window: Color;
  text: Color;
  /** Disabled text. */
  faint: Color;
  /** Behind text that can be edited, and lists. */
  field: Color;
  /** Of a button: at rest, under the pointer and held down. */
  face: Color;
  hover: Color;
  pressed: Color;
  line: Color;
  trough: Color;
  thumb: Color;
  accent: Color;
}

/** Has the background of the classic widgets, so that the two kinds mix. */
export const GREY: Palette = {
  window: "#d9d9d9",
  text: "#000000",
  faint: "#8c8c8c",
  field: "#ffffff",
  face: "#f2f2f2",
  hover: "#fbfbfb",
  pressed: "#c8c8c8",
  line: "#a9a9a9",
  trough: "#c3c3c3",
  thumb: "#9a9a9a",
  accent: ACCENT,
};

// No surface is pure white or black, so that those are known to be a script's own choice.
export const LIGHT: Palette = {
  ...GREY,
  window: "#f5f6f7",
  text: "#1c1e21",
  faint: "#8a8f96",
  field: "#fefeff",
  face: "#fdfdfe",
  hover: "#eceff3",
  pressed: "#dde1e6",
  line: "#c4c9d0",
  trough: "#dce0e5",
  thumb: "#aab0b8",
};

export const DARK: Palette = {
  window: "#26282c",
  text: "#e8eaed",
  faint: "#80858d",
  field: "#1a1b1e",
  face: "#383b41",
  hover: "#454951",
  pressed: "#1f2124",
  line: "#52565e",
  trough: "#3c4046",
  thumb: "#6b7079",
  accent: "#3d7ce8",
};

/** What a colour stands for, if it is one of the modern theme's. */
export function roleOf(color: string): keyof Palette | undefined {
  const roles = Object.keys(LIGHT) as (keyof Palette)[];
  return roles.find((role) => LIGHT[role] === color || DARK[role] === color);
}
