import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export interface Site {
  /** Its address, which ends in a slash. */
  readonly url: string;
  close(): void;
}

/** Serves a page and its scripts, given by path such as `/` and `/app.js`, on the loopback address. */
export function serveSite(
  files: Readonly<Record<string, string>>,
  headers: Readonly<Record<string, string>> = {},
): Promise<Site> {
  return listen(({ url = "/" }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    const found = Object.hasOwn(files, url);
    response.writeHead(found ? 200 : 404, { "content-type": `${type}; charset=utf-8`, ...headers });
    response.end(found ? files[url] : "");
  });
}

/** The headers under which a page has shared memory. */
export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** Serves a folder as the plainest server would: below the root, and with no headers but those given. */
export async function serveFolder(
  folder: string,
  headers: Readonly<Record<string, string>> = {},
): Promise<Site> {
  const site = await listen(async ({ url = "/" }, response) => {
    const { pathname } = new URL(url, "http://127.0.0.1");
    const [, path] = /^\/some\/folder(\/.*)/.exec(pathname.replace(/\/$/, "/index.html")) ?? [];
    const body = path && (await readFile(join(folder, path)).catch(() => undefined));
    response.statusCode = body ? 200 : 404;
    response.setHeader("content-type", TYPES[extname(path ?? "")] ?? "application/octet-stream");
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.end(body);
  });
  return { ...site, url: `${site.url}some/folder/` };
}

async function listen(respond: RequestListener): Promise<Site> {
  const server = createServer(respond);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => void server.close().closeAllConnections(),
  };
}
