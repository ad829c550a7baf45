const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** A use of an entity or a character reference. Its group is what stands between `&` and `;`. */
export const REFERENCE = /&([^\s&;<]+);/g;

/** Replaces references such as `&lt;` and `&#233;` with their characters. */
export function decodeCharacters(text: string): string {
  return text.replace(REFERENCE, (whole, name: string) => characterOf(name) ?? whole);
}

export function characterOf(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return PREDEFINED.get(name);
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Text as it is meant between the quotes of an attribute, where a line break or a tab is a space. */
export function inAttribute(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(/["'<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
