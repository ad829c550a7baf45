import { wrongType } from "../values/checks.ts";
import { asCharacter } from "../values/reading.ts";
import { scrolled } from "./scrolled.ts";
import type { Toolbox } from "./toolbox.ts";

const MAX_ROWS = 20;

export interface SelectListApi {
  /** Lets the user pick from a list, and gives what was picked: nothing if the user cancels. */
  tk_selectList(
    choices: readonly string[],
    options?: { preselect?: string | readonly string[]; multiple?: boolean; title?: string },
  ): Promise<string[]>;
}

export function selectListApi(tk: Toolbox): SelectListApi {
  return {
    async tk_selectList(choices, { preselect = [], multiple = false, title } = {}) {
      if (!Array.isArray(choices)) throw wrongType("choices", "an array", choices);
      const items = tk.tclVar(choices);
      const top = tk.tktoplevel();
      let picked: string[] = [];
      const cancel = (): void => tk.tkdestroy(top);
      const accept = (): void => {
        picked = asCharacter(tk.tkcurselection(list)).map((index) => choices[Number(index)]);
        tk.tkdestroy(top);
      };

      const heading = title ?? (multiple ? "Select one or more" : "Select one");
      tk.setTktitle(top, heading);
      tk.tkpack(tk.ttklabel(top, { text: heading }), { padx: 8, pady: 4 });
      const buttons = tk.ttkframe(top);
      tk.tkpack(buttons, { side: "bottom", pady: 6 });
      tk.tkgrid(
        tk.ttkbutton(buttons, { text: "OK", default: "active", command: accept }),
        tk.ttkbutton(buttons, { text: "Cancel", command: cancel }),
        { padx: 4 },
      );
      const list = tk.tklistbox(top, {
        listvariable: items,
        selectmode: multiple ? "multiple" : "browse",
        exportselection: false,
        width: 0,
        height: Math.min(choices.length, MAX_ROWS),
      });
      scrolled(tk, top, list);

      const wanted = new Set([preselect].flat());
      const indices = [...choices.keys()].filter((index) => wanted.has(choices[index]));
      for (const index of multiple ? indices : indices.slice(0, 1)) tk.tkselectionSet(list, index);
      tk.tkactivate(list, indices[0] ?? 0);
      tk.tksee(list, "active");

      tk.tkbind(top, "<Return>", accept);
      tk.tkbind(top, "<Escape>", cancel);
      if (!multiple) tk.tkbind(list, "<Double-Button-1>", accept);
      tk.tkbind(list, "<Map>", () => tk.tkgrabSet(top));
      tk.tkfocus({ force: null }, list);
      await tk.tkwaitWindow(top);
      return picked;
    },
  };
}
