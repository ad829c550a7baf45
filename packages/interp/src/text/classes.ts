const SPACE = "\\p{Z}\\t-\\r\\x85\\u180e\\u200b\\u2060\\ufeff";
const GRAPHIC = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}";

export const MEMBERS = {
  alnum: "\\p{L}\\p{Nd}",
  alpha: "\\p{L}",
  ascii: "\\0-\\x7f",
  control: "\\p{Cc}\\p{Cf}\\p{Co}",
  digit: "\\p{Nd}",
  graph: GRAPHIC,
  lower: "\\p{Ll}",
  print: `${GRAPHIC}\\p{Z}`,
  punct: "\\p{P}",
  space: SPACE,
  upper: "\\p{Lu}",
  wordchar: "\\p{L}\\p{Nd}\\p{Pc}",
  xdigit: "\\da-fA-F",
};

export type ClassName = keyof typeof MEMBERS;

/** A class of characters. ASCII is looked up in a table. */
export class CharacterClass {
  private readonly ascii = new Uint8Array(128);
  private readonly pattern: RegExp;

  constructor(members: string) {
    this.pattern = new RegExp(`[${members}]`, "u");
    for (let code = 0; code < 128; code++) {
      this.ascii[code] = +this.pattern.test(String.fromCharCode(code));
    }
  }

  has(code: number): boolean {
    return code < 128 ? this.ascii[code] === 1 : this.pattern.test(String.fromCharCode(code));
  }

  /** The index of the first character from `start` on that is not a member, or the length. */
  skip(text: string, start = 0): number {
    let at = start;
    while (at < text.length && this.has(text.charCodeAt(at))) at++;
    return at;
  }
}

const built: { [Name in ClassName]?: CharacterClass } = {};

export function characterClass(name: ClassName): CharacterClass {
  built[name] ??= new CharacterClass(MEMBERS[name]);
  return built[name];
}
