import { parseArgs } from "node:util";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { AREAS, type Area } from "./areas.ts";
import { compareWithTclsh } from "./compare.ts";
import { findTclsh, HOW_TO_GET_TCLSH } from "./tclsh.ts";

const USAGE = `Usage: npm run differential -- [AREA ...] [options]

Runs generated commands in tclsh and on both tiers, and compares results, messages and error codes.
AREA is one of: ${AREAS.join(", ")} (default: all).

  --seed N    the same seed gives the same commands (default 1)
  --count N   commands for each area (default 20000)
  --show N    differences to print for each area, shortest first (default 10)`;

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: "string", default: "1" },
      count: { type: "string", default: "20000" },
      show: { type: "string", default: "10" },
    },
  });
  const seed = positiveInteger("seed", values.seed);
  const count = positiveInteger("count", values.count);
  const show = positiveInteger("show", values.show);
  const unknown = positionals.find((name) => !AREAS.includes(name as Area));
  if (unknown !== undefined) throw new UsageError(`There is no area "${unknown}".`);
  const tclsh = findTclsh();
  if (!tclsh) throw new UsageError(`The comparison ${HOW_TO_GET_TCLSH}.`);

  let status = 0;
  for (const area of positionals.length > 0 ? (positionals as Area[]) : AREAS) {
    const { differences, unanswered } = compareWithTclsh(tclsh, area, seed, count);
    console.log(`${area}: ${differences.length} of ${count - unanswered.length} differ`);
    differences.sort((a, b) => a.command.length - b.command.length);
    for (const { command, tier, expected, actual } of differences.slice(0, show)) {
      console.log(`  ${command}`);
      console.log(`    tclsh: ${JSON.stringify(expected)}\n    ${tier}: ${JSON.stringify(actual)}`);
    }
    for (const command of unanswered) console.log(`  no answer from tclsh: ${command}`);
    if (differences.length > 0) status = 1;
  }
  return status;
});
