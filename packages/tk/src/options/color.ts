import { tclError } from "@tclts/interp/extension";
import type { Color } from "../display/drawing.ts";
import { colorNames } from "./color-names.ts";

export type Rgb = [red: number, green: number, blue: number];

/** How bright `red2`, `red3` and `red4` are beside `red1`. */
const SHADES = [0.9355, 0.8065, 0.5485];

let named: Map<string, Color> | undefined;

/** A colour from components of 0 to 255. */
export function fromRgb(rgb: readonly number[]): Color {
  return `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;
}

export function toRgb(color: Color): Rgb {
  const packed = Number.parseInt(color.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

const FRACTIONS = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/|$)/i;

/** Reads `rgb:` and hexadecimal fractions, or `rgbi:` and intensities from 0 to 1. */
function fromComponents(text: string): Color | undefined {
  const digits = FRACTIONS.exec(text);
  // Repeating the digits scales them to the full range.
  if (digits)
    return `#${digits
      .slice(1)
      .map((part) => part.repeat(2).slice(0, 2))
      .join("")}`;
  const intensities = /^rgbi:([^/]+)\/([^/]+)\/([^/]+)$/.exec(text)?.slice(1).map(Number);
  if (!intensities?.every((light) => light >= 0 && light <= 1)) return undefined;
  const toSrgb = (light: number): number =>
    light < 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;
  return fromRgb(intensities.map((light) => 255 * toSrgb(light)));
}

/** Reads a name, `#` and 3, 6, 9 or 12 hexadecimal digits, or an X11 form, if it is a colour. */
export function toColor(text: string): Color | undefined {
  const lower = text.toLowerCase();
  if (/^#([\da-f]{3}){1,4}$/.test(lower)) {
    const size = (lower.length - 1) / 3;
    const part = (index: number) =>
      lower
        .substr(1 + index * size, size)
        .repeat(2)
        .slice(0, 2);
    return size === 2 ? lower : `#${part(0)}${part(1)}${part(2)}`;
  }
  if (lower.startsWith("rgb")) return fromComponents(lower);
  named ??= new Map(
    [...colorNames.matchAll(/(\S+) (\w+)/g)].flatMap(([, name, hex]) =>
      ["", " "].map((gap) => [name.replaceAll("-", gap), `#${hex}`]),
    ),
  );
  const name = lower.replace("grey", "gray");
  const listed = named.get(name);
  if (listed) return listed;
  const [, base, digits] = /^([a-z]+)(0|[1-9]\d?|100)$/.exec(name) ?? [];
  const level = Number(digits);
  if (base === "gray") return fromRgb([0, 0, 0].fill(level * 2.55));
  const [brightest, shade] = [named.get(`${base}1`), SHADES[level - 2]];
  return brightest && shade
    ? fromRgb(toRgb(brightest).map((part) => Math.floor(part * shade)))
    : undefined;
}

/** Components of 0 to 65535. As in Tk, only the `rgb:` form keeps more than 8 bits of each. */
export function parseDeepColor(text: string): number[] {
  const scale = (digits: string): number =>
    Math.floor((Number.parseInt(digits, 16) * 0xffff) / (16 ** digits.length - 1));
  const fractions = FRACTIONS.exec(text)?.slice(1);
  return fractions?.map(scale) ?? toRgb(parseColor(text)).map((part) => part * 0x101);
}

export function parseColor(text: string): Color {
  const color = toColor(text);
  if (color) return color;
  if (text.startsWith("#")) throw tclError(`invalid color name "${text}"`, "TK", "VALUE", "COLOR");
  throw tclError(`unknown color name "${text}"`, "TK", "LOOKUP", "COLOR", text);
}
