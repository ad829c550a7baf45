// The styles of the flat themes, which differ in colours and spacing only.
import type { Palette } from "../../options/palettes.ts";
import type { Settings } from "./settings.ts";

/** @param air - Extra padding in controls. */
export function flatSettings(palette: Palette, air: number): Settings {
  const { window, text, faint, field, face, hover, pressed, line, trough, thumb, accent } = palette;
  const button = `-background ${face} -bordercolor ${line} -relief raised`;
  const buttonMap = `-background {disabled ${window} pressed ${pressed} active ${hover}}`;
  const entry = `-bordercolor ${line} -padding {${1 + 2 * air} ${1 + air}}`;
  const entryMap = (readonly: string): string =>
    `-fieldbackground {disabled ${window} readonly ${readonly}} -bordercolor {invalid #d13438 focus ${accent}}`;
  const choice: [string, string] = [
    `-padding ${1 + air / 2}`,
    `-indicatorcolor {selected ${accent} pressed ${pressed} active ${hover}} -indicatorforeground {selected #ffffff}`,
  ];
  const lined: [string] = [`-bordercolor ${line}`];
  return {
    ".": [
      `-background ${window} -foreground ${text} -font TkDefaultFont -borderwidth 1 -troughcolor ${trough}
      -selectbackground ${accent} -selectforeground #ffffff -selectborderwidth 0 -insertwidth 1
      -fieldbackground ${field} -focuscolor ${accent} -indicatorcolor ${field} -indicatorforeground ${accent}`,
      `-foreground {disabled ${faint}}`,
    ],
    TButton: [
      `${button} -padding {${3 + air} ${3 + air / 2}} -anchor center -width -9 -shiftrelief 1`,
      `${buttonMap} -relief {{!disabled pressed} sunken}`,
    ],
    Toolbutton: [
      `-relief flat -padding ${2 + air} -bordercolor ${line}`,
      `-relief {disabled flat selected sunken pressed sunken active raised}
      -background {disabled ${window} pressed ${pressed} selected ${pressed} active ${hover}}`,
    ],
    TMenubutton: [`${button} -padding {10 ${3 + air / 2}} -arrowpadding {4 0}`, buttonMap],
    TCheckbutton: choice,
    TRadiobutton: choice,
    TEntry: [entry, entryMap(window)],
    TCombobox: [`${entry} -arrowpadding {2 0}`, entryMap(face)],
    TSpinbox: [`${entry} -arrowsize ${9 + air} -arrowpadding {4 0}`, entryMap(face)],
    ComboboxPopdownFrame: [`-relief solid -bordercolor ${line} -background ${field}`],
    TLabelframe: [`-relief groove -borderwidth 2 -bordercolor ${line}`],
    TNotebook: lined,
    "TNotebook.Tab": [
      `-padding {${8 + air} ${2 + air}} -background ${trough} -bordercolor ${line}`,
      `-background {selected ${window} active ${hover}}`,
    ],
    TSeparator: lined,
    Sash: lined,
    TProgressbar: [`-background ${accent} -thickness ${15 - 4 * air}`],
    TScale: [`-groovewidth 5 -troughcolor ${line}`, `-indicatorforeground {focus ${text}}`],
    TScrollbar: [
      `-background ${thumb} -troughcolor ${window} -arrowcolor ${faint}`,
      `-background {disabled ${trough} pressed ${accent} active ${faint}} -arrowcolor {disabled ${trough} active ${text}}`,
    ],
    Treeview: [
      `-background ${field} -foreground ${text} -bordercolor ${line}`,
      `-background {disabled ${window} selected ${accent}} -foreground {disabled ${faint} selected #ffffff}`,
    ],
    Heading: [`${button} -font TkHeadingFont -padding {2 ${air}}`, buttonMap],
  };
}
