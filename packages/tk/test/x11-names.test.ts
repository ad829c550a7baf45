import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ALIASES, KEYSYMS } from "../src/events/keysym-names.ts";
import { colorNames } from "../src/options/color-names.ts";
import { RecordingDisplay, startTk, tcl, tkTest } from "./support/tk.ts";
import { askWish, hasWish } from "./support/wish.ts";

describe("colours", () => {
  tkTest(
    "rgb: scales one to four digits",
    "lmap c {rgb:ff/80/00 RGB:1/22/333 rgb:ffff/0/8} {winfo rgb . $c}",
    "{65535 32896 0} {4369 8738 13107} {65535 0 34952}",
  );
  tkTest("rgbi: gives intensities", "winfo rgb . rgbi:1/0.5/0", "65535 48316 0");
  tkTest(
    "malformed forms and misplaced spaces are refused",
    "lmap c {rgb:1/2 rgb:12345/0/0 rgb:1/2/3x {r e d} {gray 50} alice-blue} {catch {winfo rgb . $c}}",
    "1 1 1 1 1 1",
  );
});

describe("keysyms", () => {
  tkTest("a made-up name of a known family is refused", "bind . <Cyrillic_bogus> x", {
    error: 'bad event type or keysym "Cyrillic_bogus"',
  });

  it("a typed character has X11's name and number", async () => {
    const display = new RecordingDisplay();
    const { run } = startTk(display);
    await run("pack [entry .e]; update; focus -force .e; bind .e <Key> {lappend seen %K %N}");
    for (const key of "мשč—€中") display.press(key);
    expect(await run("list [.e get] {*}$seen")).toBe(
      "мשč—€中 Cyrillic_em 1741 hebrew_shin 3321 ccaron 488 emdash 2729 EuroSign 8364 U4E2D 16797229",
    );
  });
});

describe.skipIf(!hasWish)("names mean what they do in wish (needs wish and xvfb-run)", () => {
  it("for keys and colours", async () => {
    const keys = `${KEYSYMS} ${ALIASES}`.replace(/0x\w+/g, "");
    const listed = "/usr/share/X11/rgb.txt";
    const system = existsSync(listed) ? readFileSync(listed, "utf8").match(/(?<=\d\t+)\w.*/g) : [];
    const own = colorNames.split(/\s/).filter((_, at) => at % 2 === 0);
    const colors = [...own.map((name) => name.replaceAll("-", " ")), ...(system ?? [])];
    const scripts = [
      tcl`join [lmap key {${keys} braille_dots_128 U416 U41 U00e9 U1F600 0x6d6 XF86_Switch_VT_1} {
        bind keys <Key-$key> x
        set name [bind keys]
        bind keys <Key-$key> {}
        list $key $name
      }] \n`,
      tcl`join [lmap color {${colors.map((name) => `{${name}}`).join(" ")}} {
        catch {winfo rgb . $color} rgb
        list $color $rgb
      }] \n`,
    ];
    const { run } = startTk();
    for (const [index, answer] of askWish(scripts).entries())
      expect((await run(scripts[index])).split("\n")).toEqual(answer.split("\n"));
  }, 120_000);
});

describe("wm attributes -type", () => {
  tkTest(
    "is a list in lower case",
    "wm attributes . -type {{a b} TOOLTIP}; wm attributes . -type",
    "{a b} tooltip",
  );

  it("makes a tooltip a pop-up, unless an earlier type says otherwise", async () => {
    const display = new RecordingDisplay();
    await startTk(display).run(`
      wm attributes [toplevel .tip] -type {unheard tooltip}
      wm attributes [toplevel .box] -type {dialog tooltip}`);
    const decorated = [".tip", ".box"].map((path) => display.window(path).toplevel?.decorated);
    expect(decorated).toEqual([false, true]);
  });
});
