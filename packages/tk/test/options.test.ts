import { describe } from "vitest";
import { tcl, tkTest } from "./support/tk.ts";

describe("widget options", () => {
  tkTest(
    "take abbreviations and synonyms",
    "label .l -rel sun -bg red; list [.l cget -relief] [.l cget -backg]",
    "sunken red",
  );
  tkTest("describe themselves", "button .b -padx 2m; .b configure -padx", "-padx padX Pad 3m 2m");
  tkTest("refuse an ambiguous name", "label .l -b 1", { error: 'unknown option "-b"' });
  tkTest(
    "all stay as they were after a bad value",
    "label .l -text a; catch {.l configure -text b -bg nope}; .l cget -text",
    "a",
  );
  tkTest(
    "are rolled back when the widget objects",
    "button .b -text a; catch {.b configure -text b -width 1c}; list [.b cget -text] [.b cget -width]",
    "a 0",
  );
  tkTest(
    "leave no window behind after a failed creation",
    "catch {frame .f -relief x}; list [winfo exists .f] [info commands .f]",
    "0 {}",
  );
  tkTest("of a frame's class cannot be changed", "frame .f; .f configure -class X", {
    error: "can't modify -class option after widget is created",
  });
});

describe("the option database", () => {
  tkTest(
    "prefers priority, then the newest entry",
    `
    option add *Label.text high 60; option add *l.text low 20; option add *Label.bd 3; option add *borderWidth 4; option add *l.BorderWidth 5
    label .l; list [.l cget -text] [.l cget -bd]`,
    "high 5",
  );
  tkTest(
    "tells a dot from a star",
    `
    option add *Box.Label.text child; frame .f -class Box; frame .f.g
    list [[label .f.l] cget -text] [[label .f.g.l] cget -text]`,
    "child {}",
  );
  tkTest(
    "reads resource files",
    tcl`
    set channel [file tempfile path]
    puts $channel "! comment\n*greeting: two \\\nlines\n*other :\tx"; close $channel
    option readfile $path; file delete $path
    list [option get . greeting G] [option get . other O]`,
    "{two lines} x",
  );
  tkTest(
    "is filled by tk_setPalette, which spares chosen colours",
    `
    label .a; label .b -bg red; tk_setPalette #804020
    list [.a cget -bg] [.a cget -fg] [.b cget -bg] [[button .c] cget -activebackground] [.c cget -disabledforeground]`,
    "{#804020} white red #aa7f6a #a07058",
  );
});

describe("colours and distances", () => {
  tkTest(
    "know X11's names and shades",
    "lmap c {#f80 {Light Grey} gray37 SeaGreen3 green} {winfo rgb . $c}",
    "{65535 34952 0} {54227 54227 54227} {24158 24158 24158} {17219 52685 32896} {0 32896 0}",
  );
  tkTest("refuse an unknown name", "winfo rgb . constructor", {
    error: 'unknown color name "constructor"',
  });
  tkTest("convert units", "lmap d {1i 2.5c -1.5 10p 3m} {winfo pixels . $d}", "100 98 -2 14 12");
});

describe("fonts", () => {
  tkTest(
    "round each advance as X11 does",
    "font measure {Helvetica 11} {The quick brown Fox, 0123}",
    "189",
  );
  tkTest(
    "have X11's measurements when headless",
    "list [font metrics TkDefaultFont] [font measure {Times 20} {Hello world}]",
    "{-ascent 13 -descent 4 -linespace 17 -fixed 0} 134",
  );
  tkTest(
    "are read from all three kinds of description",
    `
    lmap f {{Courier 9 {bold italic}} {-size 9 -weight bold -slant italic} -*-courier-bold-o-*--12-*} {
      dict values [dict remove [font actual $f] -family]
    }`,
    "{9 bold italic 0 0} {9 bold italic 0 0} {9 bold italic 0 0}",
  );
  tkTest(
    "resize the widgets that use them by name",
    `
    font create f -family Courier -size -10; label .l -font f -text abcd -bd 0 -padx 0
    font configure f -size -20; update; winfo reqwidth .l`,
    "48",
  );
  tkTest(
    "wrap at spaces and expand tabs",
    tcl`
    label .l -font {Courier -10} -bd 0 -padx 0 -pady 0
    lmap text {"aaa bbb ccc" "a\tb" aaaaaaaaaaaaaaa "a\n"} {
      .l configure -text $text -wraplength 60; list [winfo reqwidth .l] [winfo reqheight .l]
    }`,
    "{42 24} {54 12} {60 24} {6 24}",
  );
});
