// The ways to describe a font.
import { asBoolean, asInt, asList, asString, type Value } from "@tclts/core";
import { choose, listChoices, tclError } from "@tclts/interp/extension";

export interface FontAttributes {
  family: string;
  /** Points if positive, pixels if negative. */
  size: number;
  weight: "normal" | "bold";
  slant: "roman" | "italic";
  underline: boolean;
  overstrike: boolean;
}

export const PLAIN: Readonly<FontAttributes> = {
  family: "",
  size: 0,
  weight: "normal",
  slant: "roman",
  underline: false,
  overstrike: false,
};

const OPTIONS = Object.keys(PLAIN).map((key) => `-${key}`);

const STYLES: ReadonlyMap<string, Partial<FontAttributes>> = new Map([
  ["normal", { weight: "normal" }],
  ["bold", { weight: "bold" }],
  ["roman", { slant: "roman" }],
  ["italic", { slant: "italic" }],
  ["underline", { underline: true }],
  ["overstrike", { overstrike: true }],
]);

export function attributeKey(option: Value): keyof FontAttributes {
  return choose(option, OPTIONS, "option", true).slice(1) as keyof FontAttributes;
}

function keyword<const Choice extends string>(
  key: string,
  value: Value,
  choices: Choice[],
): Choice {
  const word = asString(value) as Choice;
  if (choices.includes(word)) return word;
  const message = `bad -${key} value "${word}": must be ${listChoices(choices).replace(" or", ", or")}`;
  throw tclError(message, "TK", "LOOKUP", `-${key}`, word);
}

/** Applies pairs such as `-size 12` to a copy of some attributes. */
export function withOptions(base: FontAttributes, args: readonly Value[]): FontAttributes {
  const result = { ...base };
  for (let index = 0; index < args.length; index += 2) {
    const key = attributeKey(args[index]);
    const value = args[index + 1];
    if (value === undefined) {
      throw tclError(`value for "-${key}" option missing`, "TK", "FONT", "NO_ATTRIBUTE");
    }
    if (key === "family") result.family = asString(value);
    else if (key === "size") result.size = asInt(value);
    else if (key === "weight") result.weight = keyword(key, value, ["normal", "bold"]);
    else if (key === "slant") result.slant = keyword(key, value, ["roman", "italic"]);
    else result[key] = asBoolean(value);
  }
  return result;
}

/** Reads an X11 font name such as `-adobe-times-bold-r-normal--12-*`, if it is one. */
function parseXlfd(name: string): FontAttributes | undefined {
  const fields = name.toLowerCase().replace(/^-/, "").split("-");
  const field = (index: number): string =>
    /^[*?]/.test(fields[index] ?? "*") ? "" : fields[index];
  if (fields.length < 2) return undefined;
  // The style field is often left out, which puts the size in its place.
  if (Number.parseInt(field(5), 10)) fields.splice(5, 0, "");
  let size = 12;
  for (const [index, scale] of [
    [7, 10],
    [6, 1],
  ]) {
    const text = field(index);
    if (text.startsWith("[")) size = Number.parseFloat(text.slice(1)) || 0;
    else if (/^\d+$/.test(text)) size = Number(text) / scale;
    else if (text !== "") return undefined;
  }
  const weight = /^(bold|demi|demibold)$/.test(field(2)) ? "bold" : "normal";
  const slant = /^[io]$/.test(field(3)) ? "italic" : "roman";
  return { ...PLAIN, family: field(1), size: -Math.round(size), weight, slant };
}

/** Reads a description: `family ?size? ?style ...?`, option pairs, or an X11 name. */
export function parseDescription(description: Value): FontAttributes {
  const text = asString(description);
  const isXlfd = /^(\*|-\*|-[^-]*[^-\s]-)/.test(text);
  const xlfd = isXlfd ? parseXlfd(text) : undefined;
  if (xlfd) return xlfd;
  let words: readonly Value[] = [];
  try {
    words = asList(description);
  } catch (error) {
    if (text.startsWith("-") && !isXlfd) throw error;
  }
  if (text.startsWith("-") && (!isXlfd || OPTIONS.includes(asString(words[0] ?? "")))) {
    return withOptions(PLAIN, words);
  }
  if (words.length === 0)
    throw tclError(`font "${text}" doesn't exist`, "TK", "LOOKUP", "FONT", text);
  const result = { ...PLAIN, family: asString(words[0]), size: asInt(words[1] ?? 0) };
  for (const word of (words.length === 3 ? asList(words[2]) : words.slice(2)).map(asString)) {
    const style = STYLES.get(word);
    if (!style) throw tclError(`unknown font style "${word}"`, "TK", "LOOKUP", "FONT_STYLE", word);
    Object.assign(result, style);
  }
  return result;
}
