import type { FontFace } from "../display/drawing.ts";
import { builtinFamilies } from "./builtin-families.ts";

const UNITS_PER_EM = 2048;

const SUBSTITUTES: readonly [RegExp, string][] = [
  [/^(helvetica|arial|geneva|liberation sans.*)$/i, "Liberation Sans"],
  [/^(times|times new roman|new york|liberation serif)$/i, "Liberation Serif"],
  [/^(courier|courier new|monaco|liberation mono)$/i, "Liberation Mono"],
  [/mono|consol/i, "DejaVu Sans Mono"],
  [/^(dejavu )?serif$|georgia|palatino/i, "DejaVu Serif"],
];

/** The measurements of a typeface in ems: from a built-in table until a display gives its own. */
export class Face {
  /** The built-in family that stands in for it. */
  readonly substitute: string;
  ascent: number;
  descent: number;
  /** Whether the display has answered. */
  isMeasured = false;
  /** By code point. Characters that the display has been asked about have an entry. */
  readonly advances = new Map<number, number>();
  private readonly table: number[];

  constructor(readonly description: FontFace) {
    this.substitute =
      SUBSTITUTES.find(([pattern]) => pattern.test(description.family))?.[1] ?? "DejaVu Sans";
    const { ascent, descent, normal, bold } = builtinFamilies[this.substitute];
    this.ascent = ascent / UNITS_PER_EM;
    this.descent = descent / UNITS_PER_EM;
    this.table = (description.bold ? bold : normal).split(/\s+/).map(Number);
  }

  advance(codePoint: number): number {
    return this.advances.get(codePoint) ?? this.estimate(codePoint);
  }

  private estimate(codePoint: number): number {
    const { table } = this;
    const character = String.fromCodePoint(codePoint);
    if (/[\p{Mn}\u200b-\u200f]/u.test(character)) return 0;
    if (codePoint >= 0x2e80) return 1;
    // An accented letter is as wide as its base; anything else is taken to be as wide as a digit.
    const base = character.normalize("NFD").charCodeAt(0);
    return (table[base - 32] ?? table[16] ?? table[0]) / UNITS_PER_EM;
  }
}
