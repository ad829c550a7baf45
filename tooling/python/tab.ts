// Pyodide with tkinter in a browser's tab, served from the loopback address alone.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { packTkinter } from "@tclts/pyodide/node";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import type { Site } from "../browser/site.ts";
import { ROOT } from "../shared/paths.ts";

/** How Python waits: suspended in the page, blocked in a worker, or not at all. */
export type Mode = "jspi" | "worker" | "plain";

const PATIENCE = 120_000;
const TYPES: Record<string, string> = {
  "": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
};

export async function servePython(library: string): Promise<Site> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "page.ts")],
    tsconfig: join(ROOT, "tsconfig.base.json"),
    bundle: true,
    format: "esm",
    write: false,
  });
  const files = new Map<string, string | Uint8Array>([
    ["/", '<!doctype html><div id="app"></div><script type="module" src="/page.js"></script>'],
    ["/page.js", outputFiles[0].contents],
    ["/tkinter.zip", packTkinter(library)],
  ]);
  const pyodide = dirname(fileURLToPath(import.meta.resolve("pyodide")));
  for (const name of readdirSync(pyodide).filter((name) => name.includes(".")))
    files.set(`/pyodide/${name}`, readFileSync(join(pyodide, name)));
  const server = createServer(({ url = "/" }, response) => {
    const [path] = url.split("?");
    response.writeHead(files.has(path) ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(files.get(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => void server.close().closeAllConnections(),
  };
}

export class Tab {
  /** What Python and the page have written to the console. */
  readonly printed: string[] = [];

  private constructor(readonly page: Page) {
    page.on("console", (message) => this.printed.push(message.text()));
    page.on("pageerror", (error) => this.printed.push(String(error)));
    page.setDefaultTimeout(PATIENCE);
  }

  static async open(browser: Browser, site: Site, mode: Mode): Promise<Tab> {
    const tab = new Tab(await browser.newPage({ viewport: { width: 1280, height: 1024 } }));
    await tab.page.goto(`${site.url}?${mode}`);
    await tab.run("0");
    return tab;
  }

  /** Gives the value of the last expression. */
  run<Result = unknown>(code: string): Promise<Result> {
    const hung = `new Promise((_, fail) => setTimeout(fail, ${PATIENCE}, "Python hangs"))`;
    return this.page.evaluate(`Promise.race([python(${JSON.stringify(code)}), ${hung}])`);
  }

  /** Puts a module where Python can import it. */
  async write(path: string, text: string): Promise<void> {
    await this.run(`import importlib, pathlib
path = pathlib.Path(${JSON.stringify(path)})
path.parent.mkdir(parents=True, exist_ok=True)
path.write_text(${JSON.stringify(text)})
importlib.invalidate_caches()`);
  }
}
