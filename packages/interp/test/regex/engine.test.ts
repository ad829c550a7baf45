import { describe, expect, it } from "vitest";
import { compileRegex } from "../../src/regex/index.ts";
import { toNative } from "../../src/regex/native.ts";
import { PatternParser } from "../../src/regex/parse.ts";

/** The work that the automata report for a match and its first capture. */
function workOf(pattern: string, text: string): number {
  let work = 0;
  const tick = (amount: number) => {
    work += amount;
  };
  compileRegex(pattern).exec(text, 0, tick)?.span(1);
  return work;
}

function nativeForm(pattern: string) {
  const parser = new PatternParser(pattern, {});
  return toNative(parser.parse(), parser.groupCount);
}

describe("patterns that defeat backtracking", () => {
  it.for(["^(a+)+$", "(a|aa)*c", "(a*)*b", "a+c", "a*c|b", "(.*)(.*)b", "(a|aa)*b"])(
    "%s takes work in proportion to the text",
    (pattern) => {
      const short = workOf(pattern, `${"a".repeat(10_000)}b`);
      const long = workOf(pattern, `${"a".repeat(40_000)}b`);
      expect(short).toBeGreaterThan(0);
      expect(long).toBeLessThan(short * 6);
    },
  );

  it("lets the tick stop a search through back-references", () => {
    const text = `${Array.from({ length: 300 }, (_, index) => index).join("")}!`;
    const stop = () => {
      throw new Error("enough");
    };
    const regex = compileRegex(String.raw`(.+)(.+)(.+)\3\2\1!`);
    expect(() => regex.test(text, 0, stop)).toThrow("enough");
    expect(regex.test("abccba!")).toBe(true);
  });

  it("stays right when the states outgrow their cache", () => {
    const noise = Array.from({ length: 3000 }, (_, index) => (index * 7919).toString(2)).join("");
    const match = compileRegex("[01]*(1[01]{16})x").exec(`${noise}1${"0".repeat(16)}x`);
    expect(match?.span(1)).toEqual([noise.length, noise.length + 17]);
  });
});

describe("the native engine", () => {
  it.for([
    String.raw`^(\d{4})-(\d\d) (GET|PUT|POST) (\S+)$`,
    String.raw`^(\w+):\s*(.*)$`,
    String.raw`(^|\s)x\y`,
    "<[^>]+?>",
  ])("gets %s", (pattern) => {
    expect(nativeForm(pattern)).toBeDefined();
  });

  it.for([
    "a|ab",
    "(a+)+",
    "(a*)*",
    "(|a)",
    "(.*)=(.*)",
    String.raw`(a)\1`,
    "(a){0}(b)",
    "(?=.*x)",
  ])("does not get %s", (pattern) => {
    expect(nativeForm(pattern)).toBeUndefined();
  });

  it("searches long texts only with patterns that fail early", () => {
    expect(["a+", "^a+b", "a+b"].map((pattern) => nativeForm(pattern)?.isLinear)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("supplies the captures of a match that the automata found in a long text", () => {
    const match = compileRegex(String.raw`\m(\w+)@(\w+)`).exec(`${"word ".repeat(200)}me@home`, 3);
    expect([match?.start, match?.group(1), match?.group(2)]).toEqual([1000, "me", "home"]);
  });

  it("hands over to the automata when its stack runs out", () => {
    const text = "ab".repeat(5_000_000);
    expect(compileRegex("(a|b)*").exec(text)?.end).toBe(text.length);
  });
});

describe("limits", () => {
  it.for([
    ["nesting", "(".repeat(100_000)],
    ["repetition", "((a{255}){255}){255}"],
    ["groups", "(a)".repeat(1001)],
    ["non-greedy parts beside a group", `${"a*b*?".repeat(1000)}(c)`],
    ["length", "a".repeat(300_000)],
  ])("refuse too much %s", ([, pattern]) => {
    expect(() => compileRegex(pattern)).toThrow(
      "couldn't compile regular expression pattern: out of memory",
    );
  });

  it("allow deep and wide patterns below them", () => {
    const deep = compileRegex(`${"(".repeat(400)}a|ab${")".repeat(400)}`);
    expect(deep.exec("ab")?.group(400)).toBe("ab");
    const wide = compileRegex(`^${"(.)-".repeat(1000)}`);
    expect(wide.exec("a-".repeat(1000))?.span(1000)).toEqual([1998, 1999]);
  });

  it("bound the cache of compiled patterns", () => {
    const first = compileRegex("first");
    expect(compileRegex("first")).toBe(first);
    expect(compileRegex("first", { nocase: true })).not.toBe(first);
    for (let index = 0; index < 1000; index++) compileRegex(`other${index}`);
    expect(compileRegex("first")).not.toBe(first);
  });
});
