import { asDict, asList, TclDict, TclList, toList, type Value } from "@tclts/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

/** Most steps change the newest version, which is when storage is handed on. */
const steps = fc.array(
  fc.record({
    age: fc.oneof({ weight: 8, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat() }),
    action: fc.nat(5),
    place: fc.nat(30),
    count: fc.nat(3),
  }),
  { maxLength: 150, size: "max" },
);

const SETTINGS = { seed: 86, numRuns: 300 };

describe("versions of a list", () => {
  it("keep their contents under any sequence of changes", () => {
    // Short lists are spliced in another way than long ones.
    const property = fc.property(steps, fc.constantFrom(0, 40), (changes, length) => {
      const first = Array.from({ length }, (_, index) => `e${index}`);
      const versions: [TclList, Value[]][] = [[new TclList(first), first.slice()]];
      const kept: [readonly Value[], Value[]][] = [];
      changes.forEach(({ age, action, place, count }, step) => {
        const [list, model] = versions[versions.length - 1 - (age % versions.length)];
        const at = place % (model.length + 1);
        const next = model.slice();
        if (action === 0) kept.push([asList(list), model]);
        else if (action <= 2 && at < model.length) {
          next[at] = step;
          versions.push([list.with(at, step), next]);
        } else if (action === 3) {
          const inserted = [`a${step}`, `b${step}`].slice(step % 3);
          const removed = next.splice(at, count, ...inserted);
          versions.push([list.splice(at, removed.length, inserted), next]);
        } else versions.push([list.append(step), [...model, step]]);
      });
      for (const [list, model] of versions) expect(list.peek()).toEqual(model);
      for (const [elements, model] of kept) expect(elements).toEqual(model);
    });
    fc.assert(property, SETTINGS);
  });

  it("keep the text they were read from", () => {
    const list = toList("a   b");
    expect([String(list.append("c")), String(list)]).toEqual(["a b c", "a   b"]);
  });
});

describe("versions of a dictionary", () => {
  it("keep their contents and order under any sequence of changes", () => {
    const property = fc.property(steps, (changes) => {
      const versions: [TclDict, Map<string, Value>][] = [[TclDict.of(), new Map()]];
      changes.forEach(({ age, action, place }, step) => {
        const [dict, model] = versions[versions.length - 1 - (age % versions.length)];
        const key = step % 2 === 0 ? place : `${place}`;
        const next = new Map(model);
        expect(dict.get(key)).toBe(model.get(`${key}`));
        if (action < 2) next.delete(`${key}`);
        else next.set(`${key}`, step);
        versions.push([action < 2 ? dict.without(key) : dict.with(key, step), next]);
      });
      for (const [dict, model] of versions) {
        expect([dict.size, String(dict)]).toEqual([model.size, [...model].flat().join(" ")]);
      }
    });
    fc.assert(property, SETTINGS);
  });

  it("do not affect another reading of the same text", () => {
    const text = "first 1 second 2 third 3 fourth 4";
    asDict(text).with("first", 9).without("second");
    expect(String(asDict(text))).toBe(text);
  });
});
