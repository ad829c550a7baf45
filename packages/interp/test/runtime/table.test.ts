import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hashOrder, pickInHashOrder } from "../../src/runtime/hash-order.ts";
import { Table } from "../../src/runtime/table.ts";

describe("a table", () => {
  it("holds what a Map does, in the same order, as keys come and go", () => {
    const step = fc.tuple(fc.nat(40), fc.nat(120));
    const check = (filled: number, steps: [action: number, key: number][]): void => {
      const [table, map] = [new Table<number, object>(), new Map<number, object>()];
      const set = (key: number): void => {
        const value = { key, count: map.size };
        for (const each of [table, map]) each.set(key, value);
      };
      for (let key = 0; key < filled; key++) set(key);
      for (const [action, key] of steps) {
        if (action === 0) expect(table.values()).toEqual([...map.values()]);
        else if (action < 18) set(key);
        else for (const each of [table, map]) each.delete(key);
        expect([table.size, table.has(key)]).toEqual([map.size, map.has(key)]);
      }
      expect(table.keys()).toEqual([...map.keys()]);
    };
    const steps = fc.array(step, { maxLength: 300, size: "max" });
    fc.assert(fc.property(fc.integer({ min: 50, max: 120 }), steps, check), { numRuns: 60 });
  });
});

describe("the order of some keys", () => {
  it("is the one that they have among all", () => {
    const isWanted = (key: string): boolean => key.endsWith("7") || key.endsWith("1");
    for (const count of [5, 12, 47, 48, 49, 200, 1000]) {
      const keys = Array.from({ length: count }, (_, index) => `key${index * 31}`);
      for (const peak of [0, 800])
        expect(pickInHashOrder(keys, peak, isWanted)).toEqual(
          hashOrder(keys, peak).filter(isWanted),
        );
    }
  });
});
