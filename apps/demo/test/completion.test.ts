import { expect, it } from "vitest";
import { surveyCommands } from "../build/vocabulary.ts";
import { suggest, usageAt } from "../src/completion/suggestions.ts";

const commands = surveyCommands();

/** What the editor offers at the end of `text`. */
function offers(text: string): string[] {
  const { typed = "", options = [] } = suggest(text, text.length, commands) ?? {};
  return options.map(({ label }) => label).filter((label) => label.startsWith(typed));
}

it.each([
  ["lrev", "lreverse"],
  ["if {$a} {puts [ttk::tree", "ttk::treeview"],
  ['puts "a [::llen', "llength"],
  ["proc greet {} {}\ngree", "greet"],
  ["dict \\\n  upd", "update"],
  ["string is xd", "xdigit"],
  ["wm tit", "title"],
  ["ttk::style theme us", "use"],
  ["lsort -dic", "-dictionary"],
  ["pack [label .l -text {a b}] -si", "-side"],
  ["grid columnconfigure . 0 -we", "-weight"],
  ["tk_messageBox -ic", "-icon"],
  ["text .t\n.t tag confi", "configure"],
  ["text .t\n.t tag configure x -lmarginc", "-lmargincolor"],
  ["canvas .c; .c create line 0 0 1 1 -sm", "-smooth"],
  ["menu .m; .m add command -acc", "-accelerator"],
  ["ttk::treeview .t; .t heading #0 -te", "-text"],
  ["entry .name; .name configure -sh", "-show"],
  ["entry .name; focus .n", ".name"],
  ["proc f {first {second 2}} {puts $sec", "second"],
  ['foreach {key value} $d {puts "is $val', "value"],
  ["lassign [f $x] left right; incr ri", "right"],
])("completes %j with %s", (text, label) => {
  expect(offers(text)).toEqual([label]);
});

it.each([
  "# lrev",
  'puts "lrev',
  "puts lrev",
  "constructor toS",
  "set ab 1; puts \\$a",
  "puts $new",
])("offers nothing for %j", (text) => {
  expect(offers(text)).toEqual([]);
});

it.each([
  ["string range $s [llength $l] ", "string range string first last"],
  ["string range $s [llength ", "llength list"],
  ['puts "a } b', "puts ?-nonewline? ?channelId? string"],
  ["proc f {a {b 1} args} {}\nf ", "f a ?b? ?arg ...?"],
  ["listbox .l; .l see ", ".l see index"],
  ["if ", undefined],
  ["nonesuch ", undefined],
])("shows the usage at the end of %j", (text, usage) => {
  expect(usageAt(text, text.length, commands)).toBe(usage);
});
