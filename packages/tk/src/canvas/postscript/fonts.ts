// Choosing among the fonts and glyphs that every PostScript printer has.
import type { FontFace } from "../../display/drawing.ts";
import { keysymOfCharacter } from "../../events/keysyms.ts";
import { literal } from "./syntax.ts";

/** A pattern for families, a base name, and its endings for plain, bold, italic and both. */
const FAMILIES: readonly (readonly [RegExp, string, string])[] = [
  [/^symbol$/i, "Symbol", ",,,"],
  [/dingbats/i, "ZapfDingbats", ",,,"],
  [/chancery/i, "ZapfChancery-MediumItalic", ",,,"],
  [/courier|mono|fixed|consol|monaco/i, "Courier", ",-Bold,-Oblique,-BoldOblique"],
  [/palatino/i, "Palatino", "-Roman,-Bold,-Italic,-BoldItalic"],
  [/schoolbook/i, "NewCenturySchlbk", "-Roman,-Bold,-Italic,-BoldItalic"],
  [/bookman/i, "Bookman", "-Light,-Demi,-LightItalic,-DemiItalic"],
  [/avant ?garde/i, "AvantGarde", "-Book,-Demi,-BookOblique,-DemiOblique"],
  [/times|new york|georgia|(?<!sans.?)serif/i, "Times", "-Roman,-Bold,-Italic,-BoldItalic"],
  [/^/, "Helvetica", ",-Bold,-Oblique,-BoldOblique"],
];

export function fontName({ family, bold, italic }: FontFace): string {
  const [, base, endings] = FAMILIES.find(([pattern]) => pattern.test(family)) ?? FAMILIES[0];
  return base + endings.split(",")[Number(bold) + 2 * Number(italic)];
}

/** Glyphs whose names do not follow from their keysyms. Each character comes before its name. */
const GLYPHS = `€Euro ‘quoteleft ’quoteright “quotedblleft ”quotedblright ‚quotesinglbase
„quotedblbase ‹guilsinglleft ›guilsinglright •bullet ‡daggerdbl ‰perthousand −minus ⁄fraction
ŁLslash łlslash ĐDcroat đdcroat ıdotlessi ƒflorin ≤lessequal ≥greaterequal ≈approxequal
∑summation ∏product ∂partialdiff √radical ←arrowleft ↑arrowup →arrowright ↓arrowdown λlambda
ΛLambda ςsigma1 ﬁfi ﬂfl`.split(/\s/);

/** In the order in which fonts number them. */
const CYRILLIC = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЂЃЄЅІЇЈЉЊЋЌЎ";

/** The names that a font may have for a character. */
function glyphNames(character: string): string[] {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const usual =
    GLYPHS.find((entry) => entry[0] === character)?.slice(1) ??
    keysymOfCharacter(character)
      .replace(/^Greek_(.)(.*)/, (_, first, rest) => first + rest.toLowerCase())
      .replace("abovedot", "dotaccent")
      .replace("doubleacute", "hungarumlaut");
  const place = CYRILLIC.indexOf(character.toUpperCase());
  const cyrillic = place + (CYRILLIC.includes(character) ? 10017 : 10065);
  return [`uni${code}`, place < 0 ? usual : `afii${cyrillic}`];
}

/** Text as the array that the prolog's `Pieces` shows. */
export function pieces(text: string): string {
  const parts = text.normalize().match(/[ -ÿ]+|./gsu) ?? [];
  const written = parts.map((part) =>
    /^[ -ÿ]/.test(part) ? literal(part) : `[/${glyphNames(part).join(" /")}]`,
  );
  return `[${written.join("\n")}]`;
}
