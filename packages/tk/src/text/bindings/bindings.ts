import type { Bindings } from "../../toolkit/index.ts";

const NEXT_WORD = "[tk::TextNextWord %W insert]";
const PREVIOUS_WORD = "[tk::TextPrevPos %W insert tcl_startOfPreviousWord]";
const SEPARATE = "tk::TextSeparate %W";
const REMEMBER_POINTER = "array set tk::Priv {x %x y %y}";
const WHEEL_PIXELS = "[expr {-(%D/3)}] pixels";

/** Each event moves the cursor to an index, and its twin with Shift selects up to there. */
const MOVES = {
  "<<PrevChar>>": "{insert -1 display indices}",
  "<<NextChar>>": "{insert +1 display indices}",
  "<<PrevLine>>": "[tk::TextUpDownLine %W -1]",
  "<<NextLine>>": "[tk::TextUpDownLine %W 1]",
  "<<PrevWord>>": PREVIOUS_WORD,
  "<<NextWord>>": NEXT_WORD,
  "<<PrevPara>>": "[tk::TextPrevPara %W insert]",
  "<<NextPara>>": "[tk::TextNextPara %W insert]",
  "<<LineStart>>": "{insert display linestart}",
  "<<LineEnd>>": "{insert display lineend}",
  "<Prior>": "[tk::TextScrollPages %W -1]",
  "<Next>": "[tk::TextScrollPages %W 1]",
  "<Control-Home>": "1.0",
  "<Control-End>": "{end -1 indices}",
};

const selectBy = (unit: string, extend = ""): string =>
  `set tk::Priv(selectMode) ${unit}; tk::TextSelectTo %W %x %y${extend}`;
const selectWhole = (unit: string): string =>
  `${selectBy(unit)}; catch {%W mark set insert sel.first}`;

/** Emacs keys, which strict Motif compliance turns off. */
const emacs = (script: string): string => `if {!$tk_strictMotif} {${script}}`;

export function textBindings(): Bindings {
  const bindings: Record<string, string> = {
    "<1>": "tk::TextButton1 %W %x %y; %W tag remove sel 1.0 end",
    "<B1-Motion>": `${REMEMBER_POINTER}; tk::TextSelectTo %W %x %y`,
    "<Double-1>": selectWhole("word"),
    "<Triple-1>": selectWhole("line"),
    "<Shift-1>": `tk::TextResetAnchor %W @%x,%y; ${selectBy("char")}`,
    "<Double-Shift-1>": selectBy("word", " 1"),
    "<Triple-Shift-1>": selectBy("line"),
    "<B1-Leave>": `${REMEMBER_POINTER}; tk::TextAutoScan %W`,
    "<B1-Enter>": "tk::CancelRepeat",
    "<ButtonRelease-1>": "tk::CancelRepeat",
    "<Control-1>": `%W mark set insert @%x,%y; ${SEPARATE}`,
    "<2>": emacs("tk::TextScanMark %W %x %y"),
    "<B2-Motion>": emacs("tk::TextScanDrag %W %x %y"),
    "<MouseWheel>": `%W yview scroll ${WHEEL_PIXELS}`,
    "<Shift-MouseWheel>": `%W xview scroll ${WHEEL_PIXELS}`,
    "<4>": "%W yview scroll -50 pixels",
    "<5>": "%W yview scroll 50 pixels",
    "<Shift-4>": "%W xview scroll -50 pixels",
    "<Shift-5>": "%W xview scroll 50 pixels",
    "<Control-Prior>": "%W xview scroll -1 pages",
    "<Control-Next>": "%W xview scroll 1 pages",

    "<Key>": "tk::TextInsert %W %A",
    "<Tab>": 'if {[%W cget -state] eq "normal"} {tk::TextInsert %W \\t; break}',
    "<Shift-Tab>": "break",
    "<Control-Tab>": "focus [tk_focusNext %W]",
    "<Control-Shift-Tab>": "focus [tk_focusPrev %W]",
    "<Control-i>": "tk::TextInsert %W \\t",
    "<Return>": `tk::TextInsert %W \\n; ${SEPARATE}`,
    "<Delete>": "tk::TextErase %W {insert +1 chars}",
    "<BackSpace>": "tk::TextErase %W {insert -1 chars}",
    "<Insert>": "catch {tk::TextInsert %W [tk::GetSelection %W PRIMARY]}",

    "<<SelectAll>>": "%W tag add sel 1.0 end",
    "<<SelectNone>>": `%W tag remove sel 1.0 end; ${SEPARATE}`,
    "<<Cut>>": "tk_textCut %W",
    "<<Copy>>": "tk_textCopy %W",
    "<<Paste>>": "tk_textPaste %W",
    "<<Clear>>": `${SEPARATE}; catch {%W delete sel.first sel.last}; ${SEPARATE}`,
    "<<PasteSelection>>":
      "if {$tk_strictMotif || !$tk::Priv(mouseMoved)} {tk::TextPasteSelection %W %x %y}",
    "<<Undo>>": `${SEPARATE}; catch {%W edit undo}; ${SEPARATE}`,
    "<<Redo>>": "catch {%W edit redo}",

    "<Control-d>": emacs("tk::TextEraseTo %W {insert +1 chars}"),
    "<Control-h>": emacs("tk::TextEraseTo %W {insert -1 chars}; %W see insert"),
    "<Control-k>": emacs(
      `tk::TextEraseTo %W [expr {[%W get insert] eq "\\n" ? "insert +1 chars" : "insert lineend"}]`,
    ),
    "<Control-o>": emacs("%W insert insert \\n; %W mark set insert {insert -1 chars}"),
    "<Control-t>": emacs("tk::TextTranspose %W"),
    "<Meta-b>": emacs(`tk::TextSetCursor %W ${PREVIOUS_WORD}`),
    "<Meta-f>": emacs(`tk::TextSetCursor %W ${NEXT_WORD}`),
    "<Meta-d>": emacs(`tk::TextEraseTo %W ${NEXT_WORD}`),
    "<Meta-less>": emacs("tk::TextSetCursor %W 1.0"),
    "<Meta-greater>": emacs("tk::TextSetCursor %W end"),
  };
  const bindAll = (sequences: string, script: string): void => {
    for (const sequence of sequences.split(" ")) bindings[`<${sequence}>`] = script;
  };
  bindAll("Meta-BackSpace Meta-Delete", emacs(`tk::TextEraseTo %W ${PREVIOUS_WORD}`));
  bindAll("Select Control-space", "%W mark set [tk::TextAnchor %W] insert");
  bindAll(
    "Shift-Select Control-Shift-space",
    "set tk::Priv(selectMode) char; tk::TextKeyExtend %W insert",
  );
  // These only keep a more general binding from firing.
  bindAll(
    "Double-Control-1 Control-B1-Motion Alt-Key Meta-Key Control-Key Escape KP_Enter",
    "# ignored",
  );
  for (const [sequence, index] of Object.entries(MOVES)) {
    bindings[sequence] = `tk::TextSetCursor %W ${index}`;
    const shifted = sequence.replace(/^<<?/, (start) => (start === "<" ? "<Shift-" : "<<Select"));
    bindings[shifted] = `tk::TextKeySelect %W ${index}`;
  }
  return bindings;
}
