// The options that Tk's widgets share with a mega-widget unless it says otherwise.

const TEXT = "-foreground -font";
const ACTIVE = "-activebackground -activeforeground -disabledforeground";
const SELECTION = "-selectbackground -selectborderwidth -selectforeground";
const INSERTION = "-insertbackground -insertborderwidth -insertofftime -insertontime -insertwidth";

function plain(...groups: string[]): string {
  return ["keep -background -cursor", ...groups].join(" ");
}

/** For a widget with a focus ring, which takes the mega-widget's background. */
function ringed(...groups: string[]): string {
  const kept = plain(...groups, "-highlightcolor -highlightthickness");
  return `${kept}\nrename -highlightbackground -background background Background`;
}

export const USUAL: Readonly<Record<string, string>> = {
  Button: ringed(TEXT, ACTIVE),
  Canvas: ringed(INSERTION, SELECTION),
  Checkbutton: ringed(TEXT, ACTIVE, "-selectcolor"),
  Entry: ringed(TEXT, INSERTION, SELECTION),
  Frame: plain(),
  Label: ringed(TEXT),
  Listbox: ringed(TEXT, SELECTION),
  Menu: plain(TEXT, ACTIVE, "-selectcolor -tearoff"),
  Menubutton: ringed(TEXT, ACTIVE),
  Message: ringed(TEXT),
  Radiobutton: ringed(TEXT, ACTIVE, "-selectcolor"),
  Scale: ringed(TEXT, "-activebackground -troughcolor"),
  Scrollbar: ringed("-activebackground -activerelief -troughcolor"),
  Text: ringed(TEXT, INSERTION, SELECTION),
  Toplevel: plain(),
};
