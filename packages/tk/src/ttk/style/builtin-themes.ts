// The themes that every application has. They differ in colours and spacing only.
import { asList } from "@tclts/core";
import { ACCENT, builtinElements } from "../elements/builtin.ts";
import { parseLayout } from "./layout-spec.ts";
import { pairs } from "./states.ts";
import { Theme } from "./theme.ts";

/** Has the background of the classic widgets, so that the two kinds mix. */
const GREY = {
  window: "#d9d9d9",
  text: "#000000",
  faint: "#8c8c8c",
  field: "#ffffff",
  face: "#f2f2f2",
  hover: "#fbfbfb",
  pressed: "#c8c8c8",
  line: "#a9a9a9",
  trough: "#c3c3c3",
  thumb: "#9a9a9a",
  accent: ACCENT,
  /** Extra padding in controls. */
  air: 0,
};

type Palette = typeof GREY;

const LIGHT: Partial<Palette> = {
  window: "#f5f6f7",
  text: "#1c1e21",
  face: "#ffffff",
  hover: "#eceff3",
  pressed: "#dde1e6",
  line: "#c4c9d0",
  trough: "#dde1e6",
  thumb: "#aab0b8",
  air: 2,
};

const DARK: Palette = {
  window: "#26282c",
  text: "#e8eaed",
  faint: "#80858d",
  field: "#1a1b1e",
  face: "#383b41",
  hover: "#454951",
  pressed: "#1f2124",
  line: "#52565e",
  trough: "#3c4046",
  thumb: "#6b7079",
  accent: "#3d7ce8",
  air: 2,
};

/** For each style: what `configure` sets, and what `map` does. */
function settings(palette: Palette): Record<string, [string, string?]> {
  const { window, text, faint, field, face, hover, pressed, line, trough, thumb, accent, air } =
    palette;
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

/** Writes a layout in which each level holds the next. `*` stands for the prefix. */
function nest(prefix: string, ...levels: string[]): string {
  const spec = levels.reduceRight((inner, outer) => `${outer} -children {${inner}}`);
  return spec.replaceAll("*", `${prefix}.`);
}

function layouts(): Record<string, string> {
  const at = (side: string, sticky = "{}"): string => `-side ${side} -sticky ${sticky}`;
  const choice = (name: string, sticky?: string): string =>
    nest(name, "*padding", `*indicator ${at("left")} *focus ${at("left", sticky)}`, "*label");
  const spinArrows = `null ${at("right")} -children {*uparrow ${at("top", "e")} *downarrow ${at("bottom", "e")}}`;
  const scrollbar = (orient: string, sticky: string, arrows: string): string =>
    nest(`${orient}.Scrollbar`, `*trough -sticky ${sticky}`, `${arrows} *thumb`);
  return {
    TFrame: "Frame.border",
    TLabel: nest("Label", "*border -border 1", "*padding -border 1", "*label"),
    TButton: nest("Button", "*border -border 1", "*focus", "*padding", "*label"),
    Toolbutton: nest("Toolbutton", "*border", "*padding", "*label"),
    TCheckbutton: choice("Checkbutton", "w"),
    TRadiobutton: choice("Radiobutton"),
    TMenubutton: nest(
      "Menubutton",
      "*border",
      "*focus",
      `*indicator ${at("right")} *padding -sticky we`,
      `*label ${at("left")}`,
    ),
    TEntry: nest("Entry", "*field -border 1", "*padding", "*textarea"),
    TCombobox: nest("Combobox", "*field", `*downarrow ${at("right", "ns")} *padding`, "*textarea"),
    TSpinbox: nest("Spinbox", `*field ${at("top", "we")}`, `${spinArrows} *padding`, "*textarea"),
    ComboboxPopdownFrame: "ComboboxPopdownFrame.border",
    TLabelframe: "Labelframe.border",
    Label: nest("Label", "*fill", "*text"),
    TNotebook: "Notebook.client",
    Tab: nest("Notebook", "*tab", "*padding -side top", "*focus -side top", `*label ${at("top")}`),
    TPanedwindow: "Panedwindow.background -sticky {}",
    "Horizontal.Sash": "Sash.hsash -sticky we",
    "Vertical.Sash": "Sash.vsash -sticky ns",
    "Horizontal.TProgressbar": nest(
      "Horizontal.Progressbar",
      "*trough",
      `*pbar ${at("left", "ns")}`,
    ),
    "Vertical.TProgressbar": nest("Vertical.Progressbar", "*trough", `*pbar ${at("bottom", "we")}`),
    "Horizontal.TScale": nest("Horizontal.Scale", "*trough", `*slider ${at("left")}`),
    "Vertical.TScale": nest("Vertical.Scale", "*trough", `*slider ${at("top")}`),
    "Horizontal.TScrollbar": scrollbar(
      "Horizontal",
      "we",
      `*leftarrow ${at("left")} *rightarrow ${at("right")}`,
    ),
    "Vertical.TScrollbar": scrollbar(
      "Vertical",
      "ns",
      `*uparrow ${at("top")} *downarrow ${at("bottom")}`,
    ),
    TSeparator: "Separator.separator",
    TSizegrip: `Sizegrip.sizegrip ${at("bottom", "se")}`,
    Treeview: nest("Treeview", "*field -border 1", "*padding", "*treearea"),
    Item: nest("Treeitem", "*padding", `*indicator ${at("left")} *image ${at("left")} *text`),
    Cell: nest("Treedata", "*padding", "Treeitem.text"),
    Heading: nest(
      "Treeheading",
      "*cell *border",
      "*padding",
      `*image ${at("right")} *text -sticky we`,
    ),
    Row: "Treeitem.row",
  };
}

export function builtinThemes(): Map<string, Theme> {
  const root = new Theme("default");
  for (const [name, element] of Object.entries(builtinElements())) root.elements.set(name, element);
  for (const [name, spec] of Object.entries(layouts())) root.layouts.set(name, parseLayout(spec));
  const palettes = {
    clam: { air: 2 },
    alt: {},
    default: {},
    classic: {},
    light: LIGHT,
    dark: DARK,
  };
  const themes = new Map<string, Theme>();
  for (const [name, palette] of Object.entries(palettes)) {
    const theme = name === "default" ? root : new Theme(name, root);
    for (const [styleName, [plain, mapped = ""]] of Object.entries(
      settings({ ...GREY, ...palette }),
    )) {
      const style = theme.style(styleName);
      for (const [option, value] of pairs(asList(plain))) style.settings.set(option, value);
      for (const [option, map] of pairs(asList(mapped))) style.setMap(option, map);
    }
    themes.set(name, theme);
  }
  return themes;
}
