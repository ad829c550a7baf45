// Pyodide under Node, from the installed package's own files.
import { installTkinter } from "@tclts/pyodide";
import { loadPyodide, type PyodideAPI } from "pyodide";

export async function startPyodide(library: string): Promise<PyodideAPI> {
  const pyodide = await loadPyodide();
  await installTkinter(pyodide, { library });
  pyodide.runPython("import sys; sys.dont_write_bytecode = True");
  return pyodide;
}
