import { binaryCase, formatCase, scanCase } from "./conversions.ts";
import { exprCase } from "./expressions.ts";
import { regexpCase } from "./patterns.ts";
import { Random } from "./random.ts";
import { listCase, stringCase } from "./strings.ts";

/** Each makes the words of one command. */
const GENERATORS = {
  expr: exprCase,
  format: formatCase,
  scan: scanCase,
  binary: binaryCase,
  list: listCase,
  string: stringCase,
  regexp: regexpCase,
};

export type Area = keyof typeof GENERATORS;
export const AREAS = Object.keys(GENERATORS) as Area[];

export function generateCases(area: Area, seed: number, count: number): string[][] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => GENERATORS[area](random));
}
