// The layouts of the default theme, and those that other built-in themes have of their own.

const at = (side: string, sticky = "{}"): string => `-side ${side} -sticky ${sticky}`;

/** Writes a layout in which each level holds the next. `*` stands for the prefix. */
function nest(prefix: string, ...levels: string[]): string {
  const spec = levels.reduceRight((inner, outer) => `${outer} -children {${inner}}`);
  return spec.replaceAll("*", `${prefix}.`);
}

export function defaultLayouts(): Record<string, string> {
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

export function clamLayouts(): Record<string, string> {
  return {
    TCombobox: nest("Combobox", `*downarrow ${at("right", "ns")} *field`, "*padding", "*textarea"),
    "Horizontal.Sash": nest("Sash", "*hsash", "*hgrip"),
    "Vertical.Sash": nest("Sash", "*vsash", "*vgrip"),
  };
}

export function classicLayouts(): Record<string, string> {
  const choice = (name: string): string =>
    nest(name, "*highlight", "*border", "*padding", `*indicator ${at("left")} *label -side left`);
  return {
    TButton: nest("Button", "*highlight", "*border -border 1", "*padding", "*label"),
    TCheckbutton: choice("Checkbutton"),
    TRadiobutton: choice("Radiobutton"),
    TMenubutton: nest(
      "Menubutton",
      "*highlight",
      "*border",
      `*indicator ${at("right")} *padding -sticky we`,
      "*label -sticky {}",
    ),
    TEntry: nest("Entry", "*highlight", "*field -border 1", "*padding", "*textarea"),
    Tab: nest("Notebook", "*tab", "*padding", "*label"),
  };
}
