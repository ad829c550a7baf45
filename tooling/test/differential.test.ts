import { describe, expect, it } from "vitest";
import { AREAS, generateCases } from "../differential/areas.ts";
import { compareWithTclsh } from "../differential/compare.ts";
import { findTclsh, HOW_TO_GET_TCLSH } from "../differential/tclsh.ts";

const tclsh = findTclsh();

describe("generated commands", () => {
  it.for(AREAS)("give tclsh's answers: %s", (area, { skip }) => {
    if (!tclsh) return skip(HOW_TO_GET_TCLSH);
    expect(compareWithTclsh(tclsh, area, 1, 1000)).toEqual({ differences: [], unanswered: [] });
  });

  it("depend on the seed alone", () => {
    expect(generateCases("regexp", 7, 50)).toEqual(generateCases("regexp", 7, 50));
    expect(generateCases("regexp", 7, 50)).not.toEqual(generateCases("regexp", 8, 50));
  });
});
