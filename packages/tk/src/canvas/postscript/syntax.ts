// Writing values in PostScript's syntax. The output is ASCII, in short lines.

const LINE_LENGTH = 72;

/** Numbers, without exponents or needless digits. */
export const numbers = (...values: readonly number[]): string =>
  values.map((value) => Number(value.toFixed(4))).join(" ");

/** A string of Latin-1 characters. */
export function literal(text: string): string {
  const escaped = [...text].map((character) =>
    /[ -~]/.test(character) && !"()\\%".includes(character)
      ? character
      : `\\${Math.min(character.charCodeAt(0), 255).toString(8).padStart(3, "0")}`,
  );
  const lines: string[] = [];
  for (let at = 0; at < escaped.length; at += LINE_LENGTH / 2)
    lines.push(escaped.slice(at, at + LINE_LENGTH / 2).join(""));
  return `(${lines.join("\\\n")})`;
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function hexadecimal(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += LINE_LENGTH / 2)
    lines.push(Array.from(bytes.subarray(at, at + LINE_LENGTH / 2), (byte) => HEX[byte]).join(""));
  return lines.join("\n");
}
