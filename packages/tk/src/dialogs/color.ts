// The dialog for choosing a colour.
import { helper } from "../core/helper.ts";
import { fromRgb, parseColor, toColor, toRgb } from "../options/color.ts";
import { childPath, Dialog } from "./dialog.ts";
import { readOptions } from "./options.ts";

const COMPONENTS = ["Red", "Green", "Blue"];
const [COLUMNS, ROWS, CELL] = [16, 9, 24];

/** The palette has greys in its first column, then hues, each from light to dark. */
function swatch(column: number, row: number): string {
  if (column === 0) return fromRgb([0, 0, 0].fill(255 * (1 - row / (ROWS - 1))));
  const lightness = 1 - (row + 1) / (ROWS + 1);
  const reach = Math.min(lightness, 1 - lightness);
  return fromRgb(
    [0, 8, 4].map((offset) => {
      const phase = (offset + (12 * (column - 1)) / (COLUMNS - 1)) % 12;
      return 255 * (lightness - reach * Math.max(-1, Math.min(phase - 3, 9 - phase, 1)));
    }),
  );
}

export const chooseColor = helper("?arg ...?", function* (app, ...args) {
  const { initialcolor, parent, title } = readOptions(args, {
    initialcolor: `${app.call("option", "get", ".", "background", "Background")}` || "#d9d9d9",
    parent: ".",
    title: `${app.call("tk::mc", "Color")}`,
  });
  app.window(parent);
  let color = parseColor(initialcolor);
  const dialog = new Dialog(app, childPath(parent, "__tk__color"), "TkColorDialog", title);

  let isShowing = false;
  /** Takes a colour, and shows it everywhere but in the field that it is being typed in. */
  function select(chosen: string | undefined, source?: string): void {
    if (isShowing || !chosen) return;
    isShowing = true;
    color = chosen;
    toRgb(color).forEach((level, index) => {
      const key = COMPONENTS[index].toLowerCase();
      for (const each of [key, `${key}Scale`]) if (each !== source) dialog.set(each, level);
    });
    if (source !== "name") dialog.set("name", color);
    dialog.tcl`.sample configure -background ${color}`;
    isShowing = false;
  }

  dialog.tcl`wm resizable . 0 0
    tk::canvas .palette -width ${COLUMNS * CELL} -height ${ROWS * CELL} -highlightthickness 0 -cursor hand2
    grid .palette - - -pady ${[0, 8]}
    grid columnconfigure . 1 -weight 1`;
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
    const [column, row] = [cell % COLUMNS, Math.floor(cell / COLUMNS)];
    const corners = [column, row, column + 1, row + 1].map((line) => line * CELL);
    dialog.tcl`.palette create rectangle ${corners} -fill ${swatch(column, row)} -width 0`;
  }
  const cellAt = (offset: string, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(Number(offset) / CELL)));
  const pick = dialog.script((x, y) => select(swatch(cellAt(x, COLUMNS), cellAt(y, ROWS))));
  dialog.tcl`bind .palette <1> ${`${pick} %x %y`}
    bind .palette <B1-Motion> ${`${pick} %x %y`}`;

  COMPONENTS.forEach((name, index) => {
    const key = name.toLowerCase();
    const [field, scale] = [dialog.child(key), dialog.child(`${key}Scale`)];
    const label = dialog.label(key, `&${name}:`);
    dialog.tcl`ttk::scale ${scale} -to 255 -variable ${dialog.variable(`${key}Scale`)} -takefocus 0
      ttk::spinbox ${field} -from 0 -to 255 -width 5 -textvariable ${dialog.variable(key)}
      grid ${label} ${scale} ${field} -sticky ew -pady 3
      grid ${scale} -padx 8`;
    for (const source of [key, `${key}Scale`]) {
      dialog.watch(source, () => {
        const rgb = toRgb(color);
        rgb[index] = Math.max(0, Math.min(255, Number(dialog.get(source))));
        if (!Number.isNaN(rgb[index])) select(fromRgb(rgb), source);
      });
    }
  });

  dialog.label("name", "&Selection:");
  dialog.tcl`ttk::entry .name -textvariable ${dialog.variable("name")}
    tk::frame .sample -relief solid -borderwidth 1
    grid .nameLabel .name .sample -sticky news -pady 3
    grid .name -padx 8
    grid .buttons - - -sticky e -pady ${[12, 0]}`;
  dialog.watch("name", () => select(toColor(dialog.get("name").trim()), "name"));
  dialog.okAndCancel("&OK", () => dialog.finish(color));
  select(color);
  dialog.tcl`.name selection range 0 end`;
  return (yield* dialog.wait(parent, dialog.child("name"))) ?? "";
});
