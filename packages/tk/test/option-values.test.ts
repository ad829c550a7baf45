import { asString, parseList } from "@tclts/core";
import { beforeAll, describe, expect, it } from "vitest";
import { probeScript, startProbe } from "./support/option-probe.ts";
import { askWish, hasWish } from "./support/wish.ts";

const words = (list: string): string[] => parseList(list).map(asString);

function readResults(dictionary: string): Map<string, string[]> {
  const flat = words(dictionary);
  const results = new Map<string, string[]>();
  for (let at = 0; at < flat.length; at += 2) results.set(flat[at], words(flat[at + 1]));
  return results;
}

/** What is expected here, given what wish did. */
function expectation(key: string, outcome: string[], all: Map<string, string[]>): string[] {
  const [option, value] = words(key);
  if (value === undefined || key.endsWith(" listed")) return outcome;
  // An option keeps its old value after an error, where wish sometimes keeps the bad one.
  if (outcome.length === 3) return [all.get(`${option} at first`)?.[1] ?? "", ...outcome.slice(1)];
  // A number that is written unusually stays text.
  const isUnusual = /^(int|double)$/.test(outcome[0]) && !/^-?[\d.]+$/.test(outcome[1]);
  return isUnusual ? ["text", outcome[1]] : outcome;
}

describe.skipIf(!hasWish)(
  "options take and refuse values as in wish (needs wish and xvfb-run)",
  () => {
    const interp = startProbe();
    const subjects = words(`${interp.eval("dict keys $probe::subjects")}`);
    let answers: string[];
    beforeAll(() => {
      answers = askWish([probeScript, ...subjects.map((name) => `probe::run {${name}}`)]).slice(1);
    }, 120_000);

    subjects.forEach((name, index) => {
      it(name, async () => {
        const expected = readResults(answers[index]);
        const actual = readResults(String(await interp.evalAsync(`probe::run {${name}}`)));
        expect(expected.size).toBeGreaterThan(60);
        const differences = [...expected]
          .map(([key, outcome]) => ({
            key,
            wish: expectation(key, outcome, expected),
            here: actual.get(key),
          }))
          .filter(({ wish, here }) => wish.join("\n") !== here?.join("\n"));
        expect(differences.slice(0, 5)).toEqual([]);
      }, 60_000);
    });
  },
);
