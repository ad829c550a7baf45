import type { TkWin } from "../windows/window.ts";
import type { Toolbox } from "./toolbox.ts";

/** Packs a widget into the rest of `parent`, with a vertical scrollbar. */
export function scrolled(tk: Toolbox, parent: TkWin, widget: TkWin): void {
  const bar = tk.ttkscrollbar(parent, { command: (...words) => tk.tkyview(widget, ...words) });
  tk.tkconfigure(widget, { yscrollcommand: (...words) => tk.tkset(bar, ...words) });
  tk.tkpack(bar, { side: "right", fill: "y" });
  tk.tkpack(widget, { fill: "both", expand: true });
}
