import { createInterp } from "@tclts/interp";
import { expect, it } from "vitest";
import { installTk } from "../../src/index.ts";
import { DARK, LIGHT } from "../../src/options/palettes.ts";
import { RecordingDisplay, startTk, tkTest } from "../support/tk.ts";

tkTest(
  "is off until it is asked for",
  "list [tclts::theme] [ttk::style theme use] [[label .l] cget -background]",
  "{} default #d9d9d9",
);

tkTest(
  "colours the widgets that exist and those to come",
  `entry .old; tclts::theme dark; entry .new
  concat [.old cget -bg] [.new cget -bg] [. cget -bg] [ttk::style lookup TFrame -background]`,
  `${DARK.field} ${DARK.field} ${DARK.window} ${DARK.window}`,
);

tkTest(
  "keeps the colours of a script and of the option database",
  `tclts::theme light; option add *Label.foreground red; label .l -background #d9d9d9
  tclts::theme dark; concat [.l cget -foreground] [.l cget -background]`,
  "red #d9d9d9",
);

tkTest(
  "picks text that can be read on a script's background",
  `tclts::theme dark; text .t -background white; set before [.t cget -foreground]
  .t configure -background navy; concat $before [.t cget -foreground]`,
  `${LIGHT.text} ${DARK.text}`,
);

tkTest(
  "changes a colour that a script copied from the theme",
  "tclts::theme dark; frame .f -bg [[entry .e] cget -bg]; tclts::theme light; .f cget -bg",
  LIGHT.field,
);

tkTest("leaves a canvas light", "tclts::theme dark; [canvas .c] cget -bg", LIGHT.window);

tkTest(
  "keeps a script's styles through a change",
  `tclts::theme light; ttk::style configure TButton -background red; tclts::theme dark
  concat [ttk::style lookup TButton -background] [ttk::style lookup TButton -bordercolor]`,
  `red ${DARK.line}`,
);

tkTest("gives way to tk_setPalette", "tclts::theme dark; tk_setPalette pink; . cget -bg", "pink");

tkTest("refuses an unknown name in a script", "tclts::theme pink", {
  error: 'bad theme "pink": must be light, dark, or auto',
});

it("refuses an unknown name as an option, before it installs anything", () => {
  const interp = createInterp();
  expect(() => installTk(interp, { theme: "pink" as never })).toThrow(/light, dark or auto/);
  installTk(interp, { theme: "dark" });
  expect(`${interp.eval(". cget -background")}`).toBe(DARK.window);
});

it("follows the display's preference, and tells it for the frames", async () => {
  const display = new RecordingDisplay();
  const { run } = startTk(display);
  await run("tclts::theme auto; pack [ttk::frame .f -width 9 -height 9]");
  const seen = () => [display.window(".").toplevel?.colorScheme, display.window(".f").background];
  expect(seen()).toEqual(["light", LIGHT.window]);
  display.send({ type: "screen", width: 800, height: 600, prefersDark: true });
  await run("");
  expect(seen()).toEqual(["dark", DARK.window]);
});
