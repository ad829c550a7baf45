import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export interface Site {
  /** Its address, which ends in a slash. */
  readonly url: string;
  close(): void;
}

/** Serves a page and its scripts, given by path such as `/` and `/app.js`, on the loopback address. */
export async function serveSite(
  files: Readonly<Record<string, string>>,
  headers: Readonly<Record<string, string>> = {},
): Promise<Site> {
  const server = createServer(({ url = "/" }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    const found = Object.hasOwn(files, url);
    response.writeHead(found ? 200 : 404, { "content-type": `${type}; charset=utf-8`, ...headers });
    response.end(found ? files[url] : "");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => void server.close().closeAllConnections(),
  };
}
