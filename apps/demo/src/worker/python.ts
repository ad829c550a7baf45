// Runs Python in this worker. It waits through JSPI, which leaves the console free meanwhile.
import { installTkinter } from "@tclts/pyodide";
import { portDisplay } from "@tclts/tk";
import type { PyodideAPI } from "pyodide";
import { LineError } from "./failures.ts";
import { print, reply, whileLoading } from "./page.ts";
import type { Runner } from "./runner.ts";

const SHELL = `
import __main__, code, json, pathlib, traceback

console = code.InteractiveConsole(vars(__main__))

def run(name, text):
    """Gives, as JSON, an exit status, or an error and its line, or neither."""
    pathlib.Path(name).write_text(text)
    try:
        exec(compile(text, name, "exec"), vars(__main__))
    except SystemExit as end:
        return json.dumps({"status": end.code if isinstance(end.code, int) else int(end.code is not None)})
    except BaseException as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == name]
        line = lines[-1] if lines else getattr(error, "lineno", None) or 1
        return json.dumps({"message": traceback.format_exception_only(error)[-1].strip(), "line": line})
    return "{}"

def enter(line):
    try:
        return console.push(line)
    except SystemExit:
        return None
`;

async function start(): Promise<PyodideAPI> {
  // This script is in the site's "assets" folder.
  const folder = new URL("../python/", location.href).href;
  const { loadPyodide }: typeof import("pyodide") = await import(
    /* @vite-ignore */ `${folder}pyodide.mjs`
  ).catch((cause) => {
    throw new Error("Python could not be loaded. This site may have been built without it.", {
      cause,
    });
  });
  const pyodide = await loadPyodide({
    indexURL: folder,
    packageBaseUrl: folder,
    stdin: () => null,
    stdout: (line) => print("stdout", `${line}\n`),
    stderr: (line) => print("stderr", `${line}\n`),
  });
  const { port1, port2 } = new MessageChannel();
  const library = `${folder}tkinter.zip`;
  await installTkinter(pyodide, { library, display: portDisplay(port1), theme: "auto" });
  reply({ type: "screen", port: port2 }, port2);
  // The screen's first message gives its size, which turtle asks for at once.
  await new Promise((resolve) => port1.addEventListener("message", resolve, { once: true }));
  return pyodide;
}

/** Gives a function that calls one of the shell's, on a stack that can be suspended. */
function shellOf(pyodide: PyodideAPI) {
  const globals = pyodide.toPy({});
  pyodide.runPython(SHELL, { globals });
  return (name: string, ...args: string[]) =>
    pyodide.runPythonAsync(`${name}(*args)`, { globals, locals: pyodide.toPy({ args }) });
}

export const run: Runner = async (_, { name, text }, takeConsole) => {
  const shell = whileLoading("Python", start).then(shellOf);
  takeConsole(async (line) => {
    const wantsMore: boolean | undefined = await (await shell)("enter", line);
    if (wantsMore === undefined) reply({ type: "exit", status: 0 });
    else reply({ type: "prompt", prompt: wantsMore ? "python-continuation" : "python" });
  });
  const call = await shell;
  reply({ type: "prompt", prompt: "python" });
  const { status, message, line } = JSON.parse(await call("run", name, text));
  if (message !== undefined) throw new LineError(message, name, line);
  if (status !== undefined) reply({ type: "exit", status });
};
