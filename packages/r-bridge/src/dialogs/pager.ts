import { scrolled } from "./scrolled.ts";
import type { Toolbox } from "./toolbox.ts";

export interface PagerApi {
  /** Shows each file in a window of its own, whose title is `title` and the file's `header`. */
  tkpager(
    file: string | readonly string[],
    options?: { header?: string | readonly string[]; title?: string; deleteFile?: boolean },
  ): void;
}

export function pagerApi(tk: Toolbox): PagerApi {
  function read(path: string): string {
    // To open, a leading bar would mean a program to run.
    const channel = tk.tclopen(path.startsWith("|") ? `./${path}` : path);
    try {
      return String(tk.tclread(channel));
    } finally {
      tk.tclclose(channel);
    }
  }

  function show(title: string, contents: string): void {
    const top = tk.tktoplevel();
    tk.setTktitle(top, title);
    const text = tk.tktext(top, { font: "TkFixedFont" });
    tk.tkinsert(text, "end", contents);
    tk.tkconfigure(text, { state: "disabled" });
    scrolled(tk, top, text);
    tk.tkfocus(text);
  }

  return {
    tkpager(file, { header = "", title = "", deleteFile = false } = {}) {
      const headers = [header].flat();
      for (const [index, path] of [file].flat().entries()) {
        show(`${title} ${headers[index % headers.length] ?? ""}`.trim(), read(path));
        if (deleteFile) tk.tcl("file", "delete", "--", path);
      }
    },
  };
}
