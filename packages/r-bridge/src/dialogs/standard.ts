// R's plainer forms of Tk's standard dialogs, which give strings.
import { asCharacter } from "../values/reading.ts";
import type { MessageBoxOptions } from "../wrappers/command-options.ts";
import type { Toolbox } from "./toolbox.ts";

export interface StandardDialogApi {
  /** Asks for a folder, and gives `null` if the user cancels. */
  tk_chooseDir(options?: { default?: string; caption?: string }): Promise<string | null>;
  /** Asks for files, and gives none if the user cancels. */
  tk_chooseFiles(options?: {
    /** The path of the file to offer first. */
    default?: string;
    caption?: string;
    /** Whether several may be chosen. Default true. */
    multi?: boolean;
    filters?: readonly (readonly [description: string, extension: string])[];
  }): Promise<string[]>;
  /** Shows a message, and gives the name of the button that was pressed. */
  tk_messageBox(options: Omit<MessageBoxOptions, "title"> & { caption?: string }): Promise<string>;
}

export function standardDialogApi(tk: Toolbox): StandardDialogApi {
  return {
    async tk_chooseDir({ default: initialdir = "", caption = "Select directory" } = {}) {
      return String(await tk.tkchooseDirectory({ initialdir, title: caption })) || null;
    },
    async tk_chooseFiles({ default: path, caption = "Select files", multi = true, filters } = {}) {
      const chosen = await tk.tkgetOpenFile({
        title: caption,
        multiple: multi,
        initialdir: path ? tk.tclfileDir(path) : undefined,
        initialfile: path ? tk.tclfileTail(path) : undefined,
        filetypes: filters,
      });
      return multi || String(chosen) === "" ? asCharacter(chosen) : [String(chosen)];
    },
    async tk_messageBox({ type = "ok", message, caption = "", ...rest }) {
      return String(await tk.tkmessageBox({ type, message, title: caption, ...rest }));
    },
  };
}
