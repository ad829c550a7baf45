import type { Random } from "./random.ts";
import { randomDouble, randomInteger, randomNumber, randomText, smallInteger } from "./values.ts";

const maybe = (random: Random, probability: number, text: string) =>
  random.chance(probability) ? text : "";

export function formatCase(random: Random): string[] {
  if (random.chance(0.1)) {
    const args = random.several(0, 3, () => smallInteger(random));
    return ["format", random.text("%%%%12$*.-0 #lhdsxfz", 6), ...args];
  }
  const args: string[] = [];
  const amount = () => {
    if (random.chance(0.85)) return String(random.below(random.chance(0.97) ? 22 : 130));
    args.push(smallInteger(random));
    return "*";
  };
  const fields = random.several(1, 2, () => {
    const type = random.pick("ddiuoxXbcssffeEggG");
    const width = random.chance(0.5) ? amount() : "";
    const precision = random.chance(0.5) ? `.${amount()}` : "";
    if (random.chance(0.1)) args.push(randomNumber(random));
    else if (type === "s") args.push(randomText(random));
    else if (type === "c") args.push(String(random.below(0x3000)));
    else args.push(/[feg]/i.test(type) ? randomDouble(random) : randomInteger(random));
    const size = maybe(random, 0.3, random.word("h l ll"));
    return `%${random.text("-+ 0#", 2)}${width}${precision}${size}${type}`;
  });
  return ["format", fields.join(random.word("| %% é")), ...args];
}

export function scanCase(random: Random): string[] {
  const field = () => {
    const type = random.word("d d i u o x b c s f g n [a-c] [^,] []1-] [0-9.]");
    const size = /^[diuoxb]/.test(type) ? maybe(random, 0.3, random.word("h l ll L")) : "";
    const width = maybe(random, type === "c" ? 0 : 0.3, String(random.below(5)));
    return `${maybe(random, 0.3, random.pick(" ,a"))}%${maybe(random, 0.1, "*")}${width}${size}${type}`;
  };
  const piece = () =>
    random.chance(0.6) ? randomNumber(random) : random.text("ab01x,.-+eInfN ", 4);
  return [
    "scan",
    random.several(0, 3, piece).join(random.pick("  ,")),
    random.chance(0.15)
      ? random.text("%%%%12$*lds[]^- c", 7)
      : random.several(1, 3, field).join(""),
  ];
}

const PACKED_NUMBERS = "csStiInwWmfrRdqQ";

function packedField(random: Random, type: string): string {
  return type + maybe(random, 0.2, "u") + maybe(random, 0.6, random.word("* * 0 1 2 3 9"));
}

function randomBytes(random: Random, max: number): string {
  const byte = () => (random.chance(0.3) ? random.pick([0, 32, 127, 255]) : random.below(256));
  return String.fromCharCode(...random.several(0, max, byte));
}

function binaryFormatCase(random: Random): string[] {
  const args: string[] = [];
  const fields = random.several(1, 3, () => {
    const type = random.pick(`aAbBhHxX@${PACKED_NUMBERS}`);
    const field = packedField(random, type);
    const number = () => (/[frdq]/i.test(type) ? randomNumber(random) : randomInteger(random));
    if (/a/i.test(type)) args.push(randomText(random));
    else if (/b/i.test(type)) args.push(random.text("01", 12));
    else if (/h/i.test(type)) args.push(random.text("0123456789abcDEFg", 5));
    else if (PACKED_NUMBERS.includes(type)) {
      args.push(/[*\d]/.test(field) ? random.several(1, 4, number).join(" ") : number());
    }
    // After X0, tclsh takes its values from the wrong arguments.
    return field.replace(/^Xu?0/, "X");
  });
  return ["binary", "format", fields.join(random.pick(["", " "])), ...args];
}

export function binaryCase(random: Random): string[] {
  const encoding = random.word("base64 hex uuencode");
  return random.pick([
    () => binaryFormatCase(random),
    () => {
      const field = () => packedField(random, random.pick(`aAbBhHxX@${PACKED_NUMBERS}`));
      const format = random.several(1, 3, field).join("");
      return ["withVariables", "binary", "scan", randomBytes(random, 24), format, "a", "b", "c"];
    },
    () => {
      const length = random.chance(0.5) ? ["-maxlen", smallInteger(random)] : [];
      const wrap = random.chance(0.3) ? ["-wrapchar", random.text("\n\r\t|", 2)] : [];
      return ["binary", "encode", encoding, ...length, ...wrap, randomBytes(random, 50)];
    },
    () => {
      const alphabet = encoding === "uuencode" ? '!"#$`86)C \n\tz' : "01aaFfFQ+/== \né";
      const strict = random.subset(["-strict"], 0.4);
      return ["binary", "decode", encoding, ...strict, random.text(alphabet, 10)];
    },
  ])();
}
