import { zipSync } from "fflate";
import { readFolder } from "../library/folder.ts";

/**
 * Makes the zip file that a page gives `installTkinter` as `library`.
 *
 * @param folder - Holds `tkinter/` and `turtle.py`. By default, that of the `python3` on PATH.
 * @throws Error if those are missing.
 */
export function packTkinter(folder?: string): Uint8Array {
  // A fixed date, so that the same files always give the same bytes.
  return zipSync(readFolder(folder), { level: 9, mtime: "2000-01-01T12:00" });
}
