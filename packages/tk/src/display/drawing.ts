// What a window shows, as plain data. Coordinates are pixels from the window's top left corner.

/** A colour as `#rrggbb`. */
export type Color = string;

export type Relief = "flat" | "groove" | "raised" | "ridge" | "solid" | "sunken";

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A typeface. `family` is the script's own text: a display must treat it as data. */
export interface FontFace {
  family: string;
  bold: boolean;
  italic: boolean;
}

export interface FontStyle extends FontFace {
  /** The size in pixels, which need not be whole. */
  size: number;
  underline: boolean;
  overstrike: boolean;
  ascent: number;
  descent: number;
}

/** What assistive technology is told. Keys other than `role` are ARIA's, without `aria-`. */
export interface Accessibility {
  role?: string;
  label?: string;
  [state: string]: string | number | boolean | undefined;
}

interface Keyed {
  /** Identifies the drawing from one paint to the next. The default is its position in the list. */
  key?: string | number;
  /** For a part that is a control in itself, such as a row, a tab or a menu entry. */
  aria?: Accessibility;
}

/** What a box stands for, so that a display can draw it in its own style. */
export type BoxHint =
  | "button"
  | "default-ring"
  | "field"
  | "focus-ring"
  | "group"
  | "heading"
  | "menu"
  | "menu-item"
  | "progress"
  | "sash"
  | "selection"
  | "separator"
  | "tab"
  | "thumb"
  | "trough";

/** A rectangle whose border lies inside it. */
export interface BoxDrawing extends Keyed, Rectangle {
  kind: "box";
  fill?: Color;
  borderWidth?: number;
  relief?: Relief;
  /** The colour that a relief is shaded from (by default `fill`), or that of a flat border. */
  borderColor?: Color;
  /** For a flat border: another colour for its bottom and right sides. */
  lowerColor?: Color;
  /** Draws a flat border in dots. */
  dotted?: boolean;
  /** Leaves the bottom without a border or round corners, as a tab's is. */
  openBelow?: boolean;
  /** Rounds the corners. */
  radius?: number;
  /** Shows only the polygon with these corners: x and y in turn, from the box's top left. */
  corners?: readonly number[];
  hint?: BoxHint;
}

/** One line of text in one style, without tabs. `y` is its top: the baseline less the ascent. */
export interface TextDrawing extends Keyed {
  kind: "text";
  x: number;
  y: number;
  /** The width that the model measured. */
  width: number;
  text: string;
  font: FontStyle;
  color: Color;
  /** The index of a character to underline. */
  underline?: number;
  /** Degrees anticlockwise around `x`, `y`. */
  angle?: number;
  /** Shows only the part inside this rectangle. */
  clip?: Rectangle;
}

export interface ImageDrawing extends Keyed, Rectangle {
  kind: "image";
  /** The id of an `image` update, which always comes first. */
  image: number;
  /** For a bitmap: the colour of its opaque pixels. */
  color?: Color;
  /** Fills the rectangle behind the image. */
  background?: Color;
  /** Greys the image out. */
  disabled?: boolean;
  clip?: Rectangle;
}

/** A small symbol that fills its rectangle. */
export interface MarkDrawing extends Keyed, Rectangle {
  kind: "mark";
  /** `check` and `radio` have a frame; `tick` and `dot` are bare, as in menus. */
  mark: "check" | "radio" | "tick" | "dot" | "up" | "down" | "left" | "right" | "grip";
  color: Color;
  fill?: Color;
  state?: "on" | "off" | "mixed";
  disabled?: boolean;
}

/** The insertion cursor. The display makes it blink, and puts the input method's window by it. */
export interface CaretDrawing extends Keyed, Rectangle {
  kind: "caret";
  color: Color;
  /** Milliseconds on and off. It is steady if the second is 0. */
  blink: readonly [number, number];
}

/** A vector shape, for windows whose `surface` is `"canvas"`. */
export interface ShapeDrawing extends Keyed {
  kind: "shape";
  /**
   * `line`: vertices. `curve`: a start, then three points for each cubic Bézier segment.
   * The others: two opposite corners of the rectangle, or of the one around the ellipse.
   */
  shape: "line" | "curve" | "rectangle" | "oval" | "arc" | "chord" | "pieslice";
  /** x and y in turn. */
  points: readonly number[];
  closed?: boolean;
  /** The start and the extent of an arc, in degrees anticlockwise. */
  angles?: readonly [number, number];
  /** Filled by the even-odd rule. */
  fill?: Color;
  stroke?: Color;
  strokeWidth?: number;
  dash?: readonly number[];
  dashOffset?: number;
  cap?: "butt" | "round" | "square";
  join?: "bevel" | "miter" | "round";
  /** Ids of bitmaps to tile the fill and the stroke with. */
  fillStipple?: number;
  strokeStipple?: number;
}

export type Drawing =
  BoxDrawing | TextDrawing | ImageDrawing | MarkDrawing | CaretDrawing | ShapeDrawing;

/** How a window looks as a whole. */
export interface Appearance {
  background?: Color;
  /** An X11 cursor name. Without one, the parent's applies. */
  cursor?: string;
  aria?: Accessibility;
  /** Set if the window takes typed text, so that input methods and touch keyboards turn on. */
  textInput?: "line" | "lines" | "secret";
  /** `"canvas"` draws the content as pixels rather than as one element each, except for boxes. */
  surface?: "canvas";
  /** On such a surface: the point at the window's top left corner. Boxes ignore it and lie on top. */
  origin?: readonly [number, number];
}
