// What a display is sent for the themed widgets, and how they answer its input.
import { expect, it } from "vitest";
import { RecordingDisplay, startTk } from "../support/tk.ts";

async function show(script: string) {
  const display = new RecordingDisplay();
  const { run } = startTk(display);
  await run(script);
  return { display, run };
}

const rolesOf = (display: RecordingDisplay, path: string) =>
  display.drawings(path).flatMap(({ aria }) => aria ?? []);

it("draws only the rows in view of a long treeview", async () => {
  const { display, run } = await show(`
    pack [ttk::treeview .t -show tree -height 3]
    for {set i 0} {$i < 50000} {incr i} { .t insert {} end -text row$i }
  `);
  await run(".t yview moveto 0.5");
  expect(display.texts(".t")).toEqual(["row25000", "row25001", "row25002"]);
});

it("shows a change to a row that comes together with a scroll", async () => {
  const { display, run } = await show(`
    pack [ttk::treeview .t -show tree -height 3]
    foreach name {a b c d} { .t insert {} end -id $name -text $name }
  `);
  await run(".t item c -text changed; .t yview 1");
  expect(display.texts(".t")).toEqual(["b", "changed", "d"]);
});

it("copes with a tree that is deeper than the stack", async () => {
  const { run } = await show("pack [ttk::treeview .t]");
  const script = `
    set item {}
    for {set i 0} {$i < 20000} {incr i} { set item [.t insert $item end] }
    .t see $item
    list [expr {[.t bbox $item] ne ""}] [.t delete I001] [.t exists $item]
  `;
  expect(await run(script)).toBe("1 {} 0");
});

it("colours a row by its tag, unless it is selected", async () => {
  const { display, run } = await show(`
    pack [ttk::treeview .t -show tree]
    .t tag configure late -foreground red
    .t insert {} end -id a -text bill -tags late
  `);
  const text = () => display.drawings(".t").find(({ kind }) => kind === "text");
  expect(text()).toMatchObject({ color: "#ff0000" });
  await run(".t selection set a");
  expect(text()).toMatchObject({ color: "#ffffff" });
  expect(rolesOf(display, ".t")).toMatchObject([
    { role: "treeitem", label: "bill", level: 1, selected: true },
  ]);
});

it("repaints in the dark theme", async () => {
  const { display, run } = await show("pack [ttk::label .l -text hello]");
  await run("ttk::setTheme dark");
  expect(display.window(".l").background).toBe("#26282c");
  expect(display.drawings(".l")).toMatchObject([{ text: "hello", color: "#e8eaed" }]);
});

it("reports a bad colour in a style once, and still draws", async () => {
  const { display, run } = await show("pack [ttk::label .l -text hello]");
  await expect(run("ttk::style configure TLabel -foreground nope")).rejects.toThrow(
    /^background error: unknown color name "nope"$/,
  );
  expect(display.texts(".l")).toEqual(["hello"]);
});

it("stretches an image element between its borders", async () => {
  const { display } = await show(`
    image create photo bar
    bar put {{#010000 #020000 #030000}}
    ttk::style element create bar image bar -border {1 0}
    ttk::style layout Bar bar
    place [ttk::label .l -style Bar] -width 5 -height 1
  `);
  const { pixels } = display.updates.findLast((update) => update.type === "image") ?? {};
  expect([...(pixels ?? [])].filter((_, index) => index % 4 === 0)).toEqual([1, 2, 2, 2, 3]);
});

it("tells assistive technology of roles and states", async () => {
  const { display } = await show(`
    set on 1
    pack [ttk::checkbutton .c -text Bold -variable on] [ttk::scale .s -to 9 -value 4 -state disabled] [ttk::notebook .n]
    .n add [ttk::frame .n.f] -text First
  `);
  expect(display.window(".c").aria).toMatchObject({
    role: "checkbox",
    label: "Bold",
    checked: true,
  });
  expect(display.window(".s").aria).toMatchObject({ role: "slider", valuenow: 4, disabled: true });
  expect(rolesOf(display, ".n")).toMatchObject([{ role: "tab", label: "First", selected: true }]);
});

it("picks from a combobox with the pointer", async () => {
  const { display, run } = await show("pack [ttk::combobox .c -values {a b c} -state readonly]");
  display.click(".c");
  expect(await run("winfo ismapped .c.popdown")).toBe("1");
  expect(display.window(".c").aria).toMatchObject({ expanded: true });
  const [x, y] = (await run(".c.popdown.f.l bbox 2")).split(" ").map(Number);
  display.click(".c.popdown.f.l", x + 2, y + 2);
  expect(await run("list [.c get] [winfo ismapped .c.popdown] [focus]")).toBe("c 0 .c");
});

it("closes a combobox on a click elsewhere, and gives a dialog its grab back", async () => {
  const { display, run } = await show(
    "pack [ttk::button .b -command {set hit 1}] [ttk::combobox .c -values a]; update; grab .",
  );
  await run("ttk::combobox::Post .c");
  display.click(".b");
  expect(await run("list [winfo ismapped .c.popdown] [grab current] [info exists hit]")).toBe(
    "0 . 0",
  );
});

it("runs a menubutton's entry", async () => {
  const { display, run } = await show(`
    pack [ttk::menubutton .m -text File -menu .m.menu]
    [menu .m.menu -tearoff 0] add command -label Open -command {set chosen open}
  `);
  display.click(".m");
  expect(await run(".m instate pressed")).toBe("1");
  display.click(".m.menu", 10, 10);
  expect(await run("list $chosen [.m instate pressed]")).toBe("open 0");
});

it("drags a scrollbar's thumb, a scale's slider and a size grip", async () => {
  const { display, run } = await show(`
    wm geometry . 200x200
    place [ttk::scrollbar .b -command {apply {{_ to} {set ::moved $to}}}] -height 140
    .b set 0 0.5
    place [ttk::scale .s -to 83] -x 50
    place [ttk::sizegrip .g] -x 100 -y 100
  `);
  const drag = async (path: string, x: number, y: number, right: number, down: number) => {
    display.point("down", path, x, y);
    display.point("move", path, x + right, y + down);
    display.point("up", path, x + right, y + down);
    await run("");
  };
  await drag(".b", 7, 20, 0, 25);
  await drag(".s", 8, 8, 83, 0);
  await drag(".g", 5, 5, 30, 10);
  expect(await run("list $moved [.s get] [winfo width .] [winfo height .]")).toBe(
    "0.25 83.0 230 210",
  );
});
