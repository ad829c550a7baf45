import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { fromJson } from "../display/json.ts";
import type { DisplayInput } from "../display/protocol.ts";
import { pageScript } from "./page-script.ts";
import { TabDisplay } from "./tab-display.ts";

const LOOPBACK = "127.0.0.1";
const MAX_INPUT_BYTES = 64 << 20;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tk</title>
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">
<script type="module" src="tab.js"></script></html>`;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const createSecret = (): string => randomBytes(24).toString("base64url");

function isSecret(given: string, secret: string | undefined): boolean {
  if (secret === undefined) return false;
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function begin(response: ServerResponse, status: number, type = "text/plain"): ServerResponse {
  return response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` });
}

/** Serves a display to whoever knows its address. Its user can do whatever the program can. */
export class ScreenServer {
  readonly display = new TabDisplay();
  private readonly token = createSecret();
  private ticket: string | undefined;
  private host = "";
  private script: string | undefined;
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else begin(response, 400).end("Bad request\n");
    });
  });

  get url(): string {
    return `http://${this.host}/${this.token}/`;
  }

  async listen(port: number): Promise<void> {
    await once(this.server.listen(port, LOOPBACK), "listening");
    // As in a Host header, which leaves out port 80.
    this.host = new URL(`http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}`).host;
  }

  /** An address that works once: other users can read the command line that starts a browser. */
  issueTicket(): string {
    this.ticket = createSecret();
    return `http://${this.host}/${this.ticket}/`;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method, url = "", headers } = request;
    const [, secret = "", resource] = /^\/([^/]*)\/([^?]*)/.exec(url) ?? [];
    // Host stops a name that was rebound to this address, and Origin stops other sites' pages.
    const isOurHost = [this.host, this.host.replace(LOOPBACK, "localhost")].includes(
      headers.host ?? "",
    );
    const isOurPage =
      headers.origin === `http://${headers.host}` || (method === "GET" && !headers.origin);
    if (isOurHost && isOurPage && isSecret(secret, this.ticket)) {
      this.ticket = undefined;
      return response.writeHead(303, { ...HEADERS, location: this.url }).end();
    }
    if (!isOurHost || !isOurPage || !isSecret(secret, this.token)) {
      return begin(response, 403).end("Forbidden\n");
    }
    switch (`${method} ${resource}`) {
      case "GET ":
        return begin(response, 200, "text/html").end(PAGE);
      case "GET tab.js":
        this.script ??= pageScript();
        return begin(response, 200, "text/javascript").end(this.script);
      case "POST updates":
        return this.display.attach(begin(response, 200, "application/x-ndjson"));
      case "POST input":
        for (const input of await readInputs(request)) this.display.receive(input);
        return begin(response, 204).end();
      default:
        return begin(response, 404).end("Not found\n");
    }
  }
}

async function readInputs(request: IncomingMessage): Promise<DisplayInput[]> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size > MAX_INPUT_BYTES) throw new RangeError("too much input");
    chunks.push(chunk);
  }
  const inputs = fromJson(Buffer.concat(chunks).toString());
  if (Array.isArray(inputs) && inputs.every((input) => typeof input?.type === "string"))
    return inputs;
  throw new TypeError("not a list of inputs");
}
