import type { Random } from "./random.ts";

const ODD_NUMBERS = [
  ..."0x1F -0xff 0o17 017 0b101 08 +5 -0 00 1_0 0x 1e x".split(" "),
  ...[" 7", "7 ", "", "1 2"],
];
const SPECIAL_DOUBLES =
  "0.0 -0.0 0.5 1.5 2.5 0.1 1.0 -1.0 .5 5. 1e3 1e15 1e16 1e17 1e21 1e-4 1e-5 9.9999995 " +
  "1e308 5e-324 Inf -Inf";

export function smallInteger(random: Random): string {
  return String(random.below(24) - 4);
}

/** Favours the places where integers change representation. */
export function randomInteger(random: Random): string {
  if (random.chance(0.5)) return smallInteger(random);
  if (random.chance(0.4)) return String(random.below(2e6) - 1e6);
  const edge = 1n << BigInt(random.pick([7, 8, 15, 16, 31, 32, 52, 53, 62, 63, 64, 70]));
  return String((random.chance(0.6) ? edge : -edge) + BigInt(random.below(5) - 2));
}

export function randomDouble(random: Random): string {
  if (random.chance(0.3)) return random.word(SPECIAL_DOUBLES);
  // Binary fractions land exactly between two decimal roundings.
  if (random.chance(0.4)) return ((random.below(4000) - 1000) / 2 ** random.below(9)).toFixed(8);
  return `${random.pick(["", "-"])}${random.below(10)}.${random.below(1e9)}e${random.below(50) - 25}`;
}

export function randomNumber(random: Random): string {
  if (random.chance(0.08)) return random.pick(ODD_NUMBERS);
  return random.chance(0.6) ? randomInteger(random) : randomDouble(random);
}

export function randomText(random: Random): string {
  return random.text(random.chance(0.7) ? "aabbcAB _1" : "aAbé ÉßΣσǅ\t\n\0\u00a0-.,1٣中", 8);
}

/** Text full of what lists have to quote. */
export function awkwardText(random: Random): string {
  return random.text('aab  {{}}\\\\"[]$;#\n\t\r\v\0éx0u', 7);
}

export function randomIndex(random: Random): string {
  if (random.chance(0.6)) return String(random.below(10) - 1);
  return random.word("end end end-1 end-3 end+1 end--1 1+1 3-1 0x2 -1+2 end-0 e 1.0 08 end-");
}
