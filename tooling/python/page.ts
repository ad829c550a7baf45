// The script of the test page. `?worker` runs Python in a worker, and `?plain` takes JSPI away.
import { installTkinter } from "@tclts/pyodide";
import { blockingDisplay, type Port } from "@tclts/tk";
import { mountScreen } from "@tclts/tk/dom";
import type { loadPyodide } from "pyodide";

type Run = (code: string) => Promise<unknown>;

async function load(options: Parameters<typeof installTkinter>[1]) {
  const address = "/pyodide/pyodide.mjs";
  const pyodide = await (await import(address)).loadPyodide({ indexURL: "/pyodide/" });
  await installTkinter(pyodide, { library: "/tkinter.zip", ...options });
  return pyodide as Awaited<ReturnType<typeof loadPyodide>>;
}

async function inPage(element: Element): Promise<Run> {
  if (location.search === "?plain") {
    for (const name of ["Suspending", "promising"]) Reflect.deleteProperty(WebAssembly, name);
  }
  const pyodide = await load({ element });
  const signal = new Uint8Array(1);
  pyodide.setInterruptBuffer(signal);
  Object.assign(globalThis, { interrupt: () => void signal.fill(2) });
  return (code) => pyodide.runPythonAsync(code);
}

function inWorker(element: Element): Run {
  const worker = new Worker(import.meta.url, { type: "module" });
  const signal = new Uint8Array(new SharedArrayBuffer(1));
  Object.assign(globalThis, { interrupt: () => void signal.fill(2) });
  mountScreen(worker, element);
  return (code) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => (data.error ? reject(data.error) : resolve(data.result));
      worker.postMessage({ code, signal }, [port2]);
    });
}

function serve(): void {
  const loading = load({ display: blockingDisplay(self as Port) });
  addEventListener("message", async ({ data: { code, signal }, ports: [port] }) => {
    if (code === undefined) return;
    try {
      const pyodide = await loading;
      pyodide.setInterruptBuffer(signal);
      port.postMessage({ result: pyodide.runPython(code) });
    } catch (error) {
      port.postMessage({ error: String(error) });
    }
  });
}

if (typeof document === "undefined") serve();
else {
  const element = document.querySelector("#app") as Element;
  const ready = location.search === "?worker" ? inWorker(element) : inPage(element);
  Object.assign(globalThis, { python: async (code: string) => (await ready)(code) });
}
