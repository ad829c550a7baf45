import { expect, it } from "vitest";
import { callsOf, commandForms, endingOf, prepare } from "../limits/calls.ts";

const LIMITS = { maxSteps: 4000, maxValueSize: 2000 };

it("ends each command, given the largest arguments, with a result or a Tcl error", () => {
  const forms = commandForms();
  expect(forms).toEqual(expect.arrayContaining(["{lsort}", "{string} map", "{.text} tag add"]));
  const endings = new Map<string, string>();
  let tcl = prepare(LIMITS);
  for (const form of forms) {
    for (const call of callsOf(form, 1, 4))
      endings.set(
        endingOf(() => tcl.eval(call)),
        call,
      );
    if (endingOf(() => tcl.eval("large letters; winfo children .frame")) === "ok") continue;
    tcl.dispose();
    tcl = prepare(LIMITS);
  }
  tcl.dispose();
  const expected = ["ok", "error", "maxSteps", "maxValueSize"];
  expect([...endings].filter(([ending]) => !expected.includes(ending))).toEqual([]);
  expect(endings.size).toBe(expected.length);
});
