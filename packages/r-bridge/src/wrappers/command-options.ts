// The options of geometry managers and dialogs.
import type { Datum } from "../values/writing.ts";
import type {
  Anchor,
  Distance,
  Flag,
  Numeric,
  Options,
  Text,
  Variable,
  Window,
} from "./option-types.ts";

/** One distance for both sides, or one for each. */
type Padding = Distance | readonly Distance[];

export interface Padded {
  in: Window;
  ipadx: Distance;
  ipady: Distance;
  padx: Padding;
  pady: Padding;
}

export type PackOptions = Options<
  Padded & {
    after: Window;
    anchor: Anchor;
    before: Window;
    expand: Flag;
    fill: "both" | "none" | "x" | "y";
    side: "bottom" | "left" | "right" | "top";
  }
>;

export type GridOptions = Options<
  Padded & { column: Numeric; columnspan: Numeric; row: Numeric; rowspan: Numeric; sticky: string }
>;

export type GridTrackOptions = Options<{
  minsize: Distance;
  pad: Distance;
  uniform: Text;
  weight: Numeric;
}>;

export type PlaceOptions = Options<{
  anchor: Anchor;
  bordermode: "ignore" | "inside" | "outside";
  height: Distance;
  in: Window;
  relheight: Numeric | "";
  relwidth: Numeric | "";
  relx: Numeric;
  rely: Numeric;
  width: Distance;
  x: Distance;
  y: Distance;
}>;

export interface Dialog {
  parent: Window;
  title: Text;
}

export interface FileDialog extends Dialog {
  defaultextension: string;
  filetypes: Datum;
  initialdir: string;
  initialfile: string;
  typevariable: Variable;
}

export type OpenFileOptions = Options<FileDialog & { multiple: Flag }>;
export type SaveFileOptions = Options<FileDialog & { confirmoverwrite: Flag }>;
export type DirectoryOptions = Options<Dialog & { initialdir: string; mustexist: Flag }>;

export type MessageBoxOptions = Options<
  Dialog & {
    default: "abort" | "cancel" | "ignore" | "no" | "ok" | "retry" | "yes";
    detail: Text;
    icon: "error" | "info" | "question" | "warning";
    message: Text;
    type: "abortretryignore" | "ok" | "okcancel" | "retrycancel" | "yesno" | "yesnocancel";
  }
>;
