import { describe } from "vitest";
import { tcl, tkTest } from "./support/tk.ts";

/** `answer` queues what the user does, each step once a dialog has the grab and the focus, as `$w`. */
const USER = tcl`
  proc answer {args} {
    if {[llength $args] == 0} return
    set w [grab current]
    if {$w eq "" || ![string match $w* [focus]]} {return [after 5 [list answer {*}$args]]}
    after 5 [list answer {*}[lrange $args 1 end]]
    eval [lindex $args 0]
  }
  proc press {w key} {focus -force [focus -lastfor $w]; event generate $w <$key>}
  proc enter {w name} {$w.name delete 0 end; $w.name insert 0 $name; $w.ok invoke}
  proc listed {w} {lmap id [$w.list.view children {}] {string trim [$w.list.view item $id -text]}}
  file mkdir /d/sub
  foreach name {a.txt b.tcl {c d.txt} .hidden ~x} {close [open /d/$name w]}
  cd /d
`;

const withUser = (name: string, script: string, expected: string) =>
  tkTest(name, USER + script, expected);

describe("tk_messageBox", () => {
  withUser(
    "gives the button pressed, and returns the focus and the grab",
    tcl`pack [entry .e]; update; focus -force .e; answer {$w.no invoke}
      list [tk_messageBox -type yesno] [focus] [grab current] [winfo children .]`,
    "no .e {} .e",
  );
  withUser(
    "presses the default button on Return",
    "answer {press $w Return}; tk_messageBox -type abortretryignore -default retry",
    "retry",
  );
  withUser(
    "presses a button by its Alt key",
    "answer {press $w Alt-n}; tk_messageBox -type yesnocancel",
    "no",
  );
  withUser(
    "takes Escape and destruction for the safest button",
    tcl`lmap {type how} {yesno {press $w Escape} abortretryignore {destroy $w}} {
      answer $how; tk_messageBox -type $type}`,
    "no abort",
  );
  withUser(
    "shows its message as text",
    tcl`answer {set ::seen [$w.msg cget -text]; $w.ok invoke}; tk_messageBox -message {[exit] .a & $b}; set seen`,
    "[exit] .a & $b",
  );
  tkTest("refuses an abbreviated option", "tk_messageBox -ty ok", {
    error:
      'bad option "-ty": must be -default, -detail, -icon, -message, -parent, -title, or -type',
  });
});

describe("tk_dialog", () => {
  withUser(
    "gives the index of the button, or -1 if it is destroyed",
    tcl`lmap how {{press $w Return} {$w.button0 invoke} {destroy $w}} {
      answer $how; tk_dialog .d Title Text questhead 1 a b}`,
    "1 0 -1",
  );
  tkTest("refuses a default past the last button", "tk_dialog .d a b {} 3 x", {
    error: "default button index greater than number of buttons specified for tk_dialog",
  });
});

describe("the file dialogs", () => {
  withUser(
    "list directories, then the files of the chosen type",
    tcl`set type Text; answer {set ::seen [listed $w]; $w.cancel invoke}
      list [tk_getOpenFile -filetypes {{All *} {Text .txt}} -typevariable type] $seen`,
    "{} {sub a.txt {c d.txt}}",
  );
  withUser(
    "give several selected files as a list",
    tcl`answer {$w.list.view selection set {3 4}; update; $w.ok invoke}; tk_getOpenFile -multiple 1`,
    "{/d/c d.txt} /d/~x",
  );
  withUser(
    "warn of a missing file and stay open",
    tcl`answer {enter $w nope} {set ::seen [$w.msg cget -text]; $w.ok invoke} {enter $w a}
      list [tk_getOpenFile -defaultextension .txt] $seen`,
    '/d/a.txt {File "/d/nope.txt"  does not exist.}',
  );
  withUser(
    "enter a typed directory, add the type's extension and report the type",
    tcl`answer {enter $w sub} {enter $w new}
      list [tk_getSaveFile -filetypes {{Text {.txt .doc}}} -typevariable type] $type`,
    "/d/sub/new.txt Text",
  );
  withUser(
    "ask before overwriting",
    "answer {enter $w a.txt} {$w.no invoke} {enter $w b.tcl} {$w.yes invoke}; tk_getSaveFile",
    "/d/b.tcl",
  );
  withUser(
    "complete a name on Tab",
    "answer {$w.name insert 0 b; press $w Tab; $w.ok invoke}; tk_getOpenFile",
    "/d/b.tcl",
  );
  withUser(
    "insist on an existing directory only if told to",
    tcl`answer {enter $w new}; set first [tk_chooseDirectory]
      answer {enter $w new} {$w.ok invoke} {enter $w sub}
      list $first [tk_chooseDirectory -mustexist 1]`,
    "/d/new /d/sub",
  );
  tkTest("refuse a malformed type", "tk_getOpenFile -filetypes {{a b cc}}", {
    error: 'bad Macintosh file type "cc"',
  });
});

describe("tk_chooseColor", () => {
  withUser(
    "takes a colour by component, by name or from the palette",
    tcl`lmap how {{$w.green set 128} {enter $w navy} {event generate $w.palette <1> -x 1 -y 1}} {
      answer "$how; \$w.ok invoke"; tk_chooseColor -initialcolor red}`,
    "{#ff8000} #000080 #ffffff",
  );
  withUser(
    "gives nothing when cancelled, and leaves no variables",
    "answer {press $w Escape}; list [tk_chooseColor] [array size ::tk::dialog::Values]",
    "{} 0",
  );
});

describe("tk fontchooser", () => {
  tkTest(
    "reports the font to its command, and changes to its parent",
    tcl`bind . <<TkFontchooserVisibility>> {lappend log [tk fontchooser configure -visible]}
      bind . <<TkFontchooserFontChanged>> {lappend log changed}
      tk fontchooser configure -font {Courier 12 bold} -command {lappend log}
      tk fontchooser show
      .__tk__fontchooser.underline invoke
      .__tk__fontchooser.apply invoke
      tk fontchooser hide; update; set log`,
    "1 {{Liberation Mono} 12 bold underline} changed 0",
  );
});

describe("the error dialog", () => {
  withUser(
    "shows the trace, and breaks when messages are skipped",
    tcl`set errorInfo trace
      answer {$w.function invoke; set ::seen [$w.details.view get 1.0 1.end]; $w.dismiss invoke}
      list [catch {tk::dialog::error::bgerror oops}] $seen`,
    "3 trace",
  );
});
