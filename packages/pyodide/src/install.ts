import { type Host, type HostStream, memoryHost } from "@tclts/interp";
import { type EmscriptenFS, emscriptenFiles } from "@tclts/interp/blocking";
import type { Display, TkTheme } from "@tclts/tk";
import type { PyodideAPI } from "pyodide";
import { Callbacks } from "./callbacks.ts";
import { cApiOf, checkSignals } from "./cpython/api.ts";
import { type Known, Values } from "./cpython/values.ts";
import { isLibraryFile, type LibraryFiles } from "./library/files.ts";
import { loadLibrary } from "./library/load.ts";
import { Natives } from "./natives.ts";
import { displayIn } from "./page.ts";
import { BASE } from "./python/base.ts";
import { TKINTER } from "./python/tkinter.ts";
import { Applications } from "./tcl/applications.ts";
import { blockingHooks, CANNOT_WAIT, findBlock } from "./tcl/blocking.ts";

export interface TkinterOptions {
  /**
   * Where Python's own `tkinter/` and `turtle.py` are: the address of a zip file, or under Node also
   * a folder. There it defaults to that of the `python3` on PATH.
   */
  library?: string | URL;
  /**
   * Where the windows appear. With neither this nor a `display`, Tk works but shows nothing.
   * `null`, as from a query that found nothing, is an error.
   */
  element?: Element | null;
  /** How the windows lie in the `element`, as for `mountTk`. Default `"inline"`. */
  layout?: "inline" | "fill" | "desktop";
  /** For a worker, which has no elements: `blockingDisplay(self)` or `portDisplay(self)`. */
  display?: Display;
  /** Turns on Tk's modern theme. */
  theme?: TkTheme;
}

/**
 * Makes `import tkinter` and `import turtle` work in a Pyodide.
 *
 * @throws Error if the library cannot be read, or this Pyodide has tkinter already.
 * @example
 * await installTkinter(pyodide, { library: "tkinter.zip", element: document.body });
 * await pyodide.runPythonAsync("import turtle; turtle.circle(50)");
 */
export async function installTkinter(
  pyodide: PyodideAPI,
  { library, element, layout, display: given, theme }: TkinterOptions = {},
): Promise<void> {
  const api = cApiOf(pyodide);
  if (element === null) throw new TypeError("Tk needs an element to appear in, not null");
  if (element !== undefined && given)
    throw new TypeError("give an element or a display, but not both");
  const files = await loadLibrary(library);
  const folder: string = pyodide.runPython("__import__('sysconfig').get_path('purelib')");
  const refuseRepeat = (): void => {
    if (pyodide.FS.analyzePath(`${folder}/_tkinter.py`).exists)
      throw new Error("tkinter is already installed in this Pyodide");
  };
  refuseRepeat();
  const display = element === undefined ? given : await displayIn(element, { layout });
  refuseRepeat();
  const applications = new Applications(hostOf(pyodide), { display, theme });
  writeModules(pyodide, folder, files);

  const base = pyodide.pyimport("_tkinter_base");
  const values = new Values(api, knownObjects(pyodide));
  const block = findBlock(display);
  const suspends = !block && "Suspending" in WebAssembly;
  const natives = new Natives({
    values,
    applications,
    callbacks: new Callbacks(values, base.dispatch.copy(), suspends),
    hooks: blockingHooks(block, () => checkSignals(api)),
    isInPage: element !== undefined,
  });
  base.blocks = block !== undefined;
  base.suspends = suspends;
  base.cannot_wait = CANNOT_WAIT;
  base.pause = (ticket: number) => natives.pause(ticket);
  base.destroy();
}

function writeModules(pyodide: PyodideAPI, folder: string, files: LibraryFiles): void {
  const { FS } = pyodide;
  FS.mkdirTree(`${folder}/tkinter`);
  for (const path of Object.keys(files).filter(isLibraryFile))
    FS.writeFile(`${folder}/${path}`, files[path]);
  FS.writeFile(`${folder}/_tkinter_base.py`, BASE);
  FS.writeFile(`${folder}/_tkinter.py`, TKINTER);
  pyodide.runPython("__import__('importlib').invalidate_caches()");
}

/** The value of a Python expression, by way of JSON. */
function ask<Answer>(pyodide: PyodideAPI, expression: string): Answer {
  return JSON.parse(pyodide.runPython(`__import__('json').dumps(${expression})`));
}

function knownObjects(pyodide: PyodideAPI): Known {
  const addresses = ask<Known>(pyodide, "__import__('_tkinter_base').addresses()");
  // WebAssembly gives addresses as signed numbers.
  const signed = Object.entries(addresses).map(([name, address]) => [name, address | 0]);
  return Object.fromEntries(signed);
}

/** Tcl gets Python's files and standard output, and a copy of its environment. */
function hostOf(pyodide: PyodideAPI): Host {
  const fs = pyodide.FS as unknown as EmscriptenFS & { getStream(descriptor: number): object };
  const output = (descriptor: number): HostStream => ({
    write: (bytes) => void fs.write(fs.getStream(descriptor), bytes, 0, bytes.length),
  });
  return {
    ...memoryHost({ env: ask(pyodide, "{**__import__('os').environ}") }),
    files: emscriptenFiles(fs),
    stdout: output(1),
    stderr: output(2),
  };
}
