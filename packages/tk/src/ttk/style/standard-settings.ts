// The styles of alt, clam and classic, with the values that wish reports for them.
import type { Settings } from "./settings.ts";

const GREY = "#d9d9d9";
const FAINT = "#a3a3a3";
const TROUGH = "#c3c3c3";
const BLUE = "#4a6984";
const TOOL_RELIEF = "-relief {disabled flat selected sunken pressed sunken active raised}";
const GREY_TOOL = `${TOOL_RELIEF} -background {pressed ${TROUGH} active #ececec}`;
const GREY_ROOT = `-font TkDefaultFont -foreground black -background ${GREY} -troughcolor ${TROUGH}`;
const GREY_STATES = `-foreground {disabled ${FAINT}} -background {disabled ${GREY} active #ececec}`;
const GREY_FIELD = `-fieldbackground {readonly ${GREY} disabled ${GREY}}`;
const SPINBOX = "-padding {2 0 10 0} -arrowsize 10";
const HEADING = "-relief raised -font TkHeadingFont";

const COMMON: Settings = {
  ComboboxPopdownFrame: ["-relief solid -borderwidth 1"],
  TLabelframe: ["-relief groove -borderwidth 2"],
  Heading: [HEADING],
};

const tree = (window: string, faint: string, selected: string, text: string): [string, string] => [
  "-background #ffffff",
  `-foreground {disabled ${faint} selected ${text}} -background {disabled ${window} selected ${selected}}`,
];

export function altSettings(): Settings {
  const choice: [string, string] = [
    "-padding 2 -indicatorcolor #ffffff",
    `-indicatorcolor {pressed ${GREY} alternate #aaaaaa disabled ${GREY}}`,
  ];
  const arrowField = `${GREY_FIELD} -arrowcolor {disabled ${FAINT}}`;
  return {
    ...COMMON,
    ".": [
      `${GREY_ROOT} -selectforeground #ffffff -selectbackground ${BLUE} -bordercolor #414141`,
      `${GREY_STATES} -embossed {disabled 1}`,
    ],
    TButton: [
      `-highlightcolor ${GREY} -relief raised -padding {1 1} -anchor center -highlightthickness 1
      -width -11 -shiftrelief 1`,
      "-highlightcolor {alternate black} -relief {{pressed !disabled} sunken {active !disabled} raised}",
    ],
    Toolbutton: ["-padding 2 -relief flat", GREY_TOOL],
    TCheckbutton: choice,
    TRadiobutton: choice,
    TMenubutton: ["-relief raised -padding {3 3} -width -11"],
    TEntry: ["-padding 1", GREY_FIELD],
    TCombobox: ["-padding 1", arrowField],
    TSpinbox: [SPINBOX, arrowField],
    TNotebook: ["-tabmargins {2 2 1 0}"],
    "TNotebook.Tab": [
      `-padding {4 2} -background ${TROUGH}`,
      `-expand {selected {2 2 1 0}} -background {selected ${GREY}}`,
    ],
    Treeview: tree(GREY, FAINT, BLUE, "#ffffff"),
    TScrollbar: ["-relief raised"],
    TScale: ["-troughrelief sunken -borderwidth 2 -groovewidth 4"],
    TProgressbar: [`-background ${BLUE} -borderwidth 0`],
  };
}

export function clamSettings(): Settings {
  const [window, light, dark, darker, line] = [
    "#dcdad5",
    "#eeebe7",
    "#cfcdc8",
    "#bab5ab",
    "#9e9a91",
  ];
  const faint = "#999999";
  const pressable = `-background {disabled ${window} pressed ${darker} active ${light}}
    -lightcolor {pressed ${darker}} -darkcolor {pressed ${darker}}`;
  const choice: [string, string] = [
    "-padding 2 -indicatormargin {1 1 4 1} -indicatorbackground #ffffff",
    `-indicatorbackground {pressed ${window} {!disabled alternate} #5895bc {disabled alternate} #a0a0a0 disabled ${window}}`,
  ];
  return {
    ...COMMON,
    ".": [
      `-font TkDefaultFont -foreground black -background ${window} -troughcolor ${darker}
      -lightcolor ${light} -darkcolor ${dark} -bordercolor ${line}
      -selectforeground #ffffff -selectbackground ${BLUE} -selectborderwidth 0`,
      `-foreground {disabled ${faint}} -background {disabled ${window} active ${light}}
      -selectforeground {!focus white} -selectbackground {!focus ${line}}`,
    ],
    TButton: [
      "-relief raised -padding 5 -anchor center -width -11",
      `${pressable} -bordercolor {alternate #000000}`,
    ],
    Toolbutton: ["-relief flat -padding 2 -anchor center", `${pressable} ${TOOL_RELIEF}`],
    TCheckbutton: choice,
    TRadiobutton: choice,
    TMenubutton: ["-relief raised -padding 5 -width -11"],
    TEntry: [
      "-padding 1 -insertwidth 1",
      `-background {readonly ${window}} -bordercolor {focus ${BLUE}}
      -lightcolor {focus #6f9dc6} -darkcolor {focus #6f9dc6}`,
    ],
    TCombobox: [
      "-padding 1 -insertwidth 1",
      `-foreground {{readonly focus} #ffffff} -background {active ${light} pressed ${light}}
      -fieldbackground {{readonly focus} ${BLUE} readonly ${window}} -arrowcolor {disabled ${faint}}`,
    ],
    TSpinbox: [SPINBOX, `-background {readonly ${window}} -arrowcolor {disabled ${faint}}`],
    TLabelframe: ["-relief raised -labelmargins {0 0 0 4} -labeloutside true -borderwidth 2"],
    "TNotebook.Tab": [
      "-padding {6 2 6 2}",
      `-padding {selected {6 4 6 2}} -background {selected ${window} {} ${darker}}
      -lightcolor {selected ${light} {} ${dark}}`,
    ],
    Treeview: tree(window, faint, BLUE, "#ffffff"),
    Heading: [`${HEADING} -padding 3`],
    TProgressbar: [`-background ${window}`],
    Sash: ["-gripcount 10 -sashthickness 6"],
  };
}

export function classicSettings(): Settings {
  const choice: [string, string] = [
    "-indicatorrelief raised",
    `-indicatorrelief {alternate raised selected sunken pressed sunken}
    -indicatorcolor {pressed ${GREY} alternate #b05e5e selected #b03060}`,
  ];
  return {
    ...COMMON,
    ".": [
      `${GREY_ROOT} -highlightcolor ${GREY} -highlightthickness 1 -indicatorcolor ${GREY}
      -selectforeground #000000 -selectbackground ${TROUGH} -selectborderwidth 1 -insertwidth 2`,
      `${GREY_STATES} -highlightcolor {focus black}`,
    ],
    TButton: [
      "-relief raised -padding {3m 1m} -anchor center -shiftrelief 1",
      "-relief {{!disabled pressed} sunken}",
    ],
    Toolbutton: ["-relief flat -padding 2 -shiftrelief 2", GREY_TOOL],
    TCheckbutton: choice,
    TRadiobutton: choice,
    TMenubutton: ["-padding {3m 1m} -relief raised"],
    TEntry: ["-font TkTextFont -padding 1 -relief sunken", GREY_FIELD],
    TCombobox: ["-padding 1", GREY_FIELD],
    TSpinbox: [SPINBOX, GREY_FIELD],
    "TNotebook.Tab": [`-padding {3m 1m} -background ${TROUGH}`, `-background {selected ${GREY}}`],
    Treeview: tree(GREY, FAINT, TROUGH, "#000000"),
    TScrollbar: ["-relief raised", "-relief {{pressed !disabled} sunken}"],
    TScale: ["-sliderrelief raised", "-sliderrelief {{pressed !disabled} sunken}"],
    TProgressbar: ["-background SteelBlue"],
  };
}
