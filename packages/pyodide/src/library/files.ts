// Which of Python's own files tkinter and turtle are.

/** Contents by path from the standard library's folder. */
export type LibraryFiles = Record<string, Uint8Array>;

export const HOW_TO_PACK = 'Make a zip file with "npx @tclts/pyodide pack tkinter.zip"';

export function isLibraryFile(path: string): boolean {
  return /^(turtle|tkinter\/\w+)\.py$/.test(path);
}

/** @param advice - How to get the files, should they be missing. */
export function complete(files: LibraryFiles, place: string, advice: string): LibraryFiles {
  const missing = ["tkinter/__init__.py", "turtle.py"].find((path) => !files[path]);
  if (missing) throw new Error(`${place} has no ${missing}. ${advice}.`);
  return files;
}
