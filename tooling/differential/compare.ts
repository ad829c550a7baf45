import { createInterp, type InterpOptions } from "@tclts/interp";
import { type Area, generateCases } from "./areas.ts";
import { askTclsh, PRELUDE, quoteWord } from "./tclsh.ts";

const CONDITION_FAULT = /^error (expected boolean value|floating point value is Not)/;

export interface Difference {
  readonly command: string;
  readonly tier: InterpOptions["tier"];
  readonly expected: string;
  readonly actual: string;
}

export interface Comparison {
  readonly differences: Difference[];
  /** Commands that tclsh crashed on, never finished or found too complex. */
  readonly unanswered: string[];
}

/** tclsh gets the last digit of some powers of two wrong, so that they do not even read back. */
function withoutPowerDigits(outcome: string): string {
  return outcome.replace(/\d\.\d{13,}e[+-]\d+/g, (digits) => {
    const power = Math.round(Math.log2(Number(digits)));
    return Math.abs(Number(digits) / 2 ** power - 1) <= Number.EPSILON ? `2**${power}` : digits;
  });
}

/** Runs `count` generated commands in tclsh and on both of our tiers. */
export function compareWithTclsh(
  tclsh: string,
  area: Area,
  seed: number,
  count: number,
): Comparison {
  const cases = generateCases(area, seed, count);
  const outcomes = askTclsh(tclsh, cases);
  const comparison: Comparison = { differences: [], unanswered: [] };
  const interps = (["walker", "compiler"] as const).map((tier) => {
    const tcl = createInterp({ tier });
    tcl.eval(PRELUDE);
    return { tier, tcl };
  });
  for (const [index, words] of cases.entries()) {
    const command = words.map(quoteWord).join(" ");
    const expected = outcomes[index];
    if (expected === undefined || /REG_ETOOBIG|REG_ESPACE/.test(expected)) {
      comparison.unanswered.push(command);
      continue;
    }
    for (const { tier, tcl } of interps) {
      const script = tier === "walker" ? words : ["apply", ["", words]];
      const actual = String(tcl.call("outcome", script));
      if (withoutPowerDigits(actual) === withoutPowerDigits(expected)) continue;
      // Written in a procedure, a condition's `!` fails as a condition, in tclsh too.
      if (
        tier === "compiler" &&
        expected.includes('operand of "!"') &&
        CONDITION_FAULT.test(actual)
      )
        continue;
      comparison.differences.push({ command, tier, expected, actual });
      break;
    }
  }
  return comparison;
}
