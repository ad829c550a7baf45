import type { HostStream } from "@tclts/interp";
import { concatBytes } from "@tclts/interp/extension";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Headers about the connection, which is `fetch`'s own business. */
const TRANSPORT =
  /^(host|connection|keep-alive|content-length|accept-encoding|transfer-encoding)$/i;
const END = new Uint8Array(0);

const toText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

function headOf({ status, statusText, headers }: Response): Uint8Array {
  // `fetch` has expanded the body, so the length that was announced is not its own.
  const dropped = headers.has("content-encoding") ? /^content-(encoding|length)$/ : undefined;
  let head = `HTTP/1.1 ${status} ${statusText}\r\n`;
  headers.forEach((value, name) => {
    if (dropped?.test(name) || /^(connection|transfer-encoding)$/.test(name)) return;
    // Scripts look for `Location`, and `fetch` gives names in lower case.
    head += `${name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())}: ${value}\r\n`;
  });
  return Uint8Array.from(`${head}\r\n`, (char) => char.charCodeAt(0));
}

/** Stands for a socket: takes one HTTP request, and gives the response that `fetch` gets for it. */
export class FetchStream implements HostStream {
  private readonly abort = new AbortController();
  private readonly listeners: (() => void)[] = [];
  private written: Uint8Array[] = [];
  private head: { method: string; path: string; headers: [string, string][] } | undefined;
  /** How many bytes of the request's body are to come. */
  private due = 0;
  private started = false;
  private arrived: Uint8Array | undefined;
  private taken: (() => void) | undefined;
  private failed = false;

  constructor(
    private readonly fetch: Fetch,
    private readonly origin: string,
    private readonly onFailure: (reason: string) => void,
  ) {}

  write(bytes: Uint8Array): void {
    if (this.started) return;
    this.written.push(bytes);
    if (this.head) this.due -= bytes.length;
    else this.readHead();
    if (!this.head || this.due > 0) return;
    this.started = true;
    this.exchange(this.head).catch((thrown: unknown) => {
      if (this.abort.signal.aborted) return;
      this.failed = true;
      this.onFailure(thrown instanceof Error ? thrown.message : String(thrown));
      this.notify();
    });
  }

  read(): Uint8Array | undefined {
    if (this.failed) throw Object.assign(new Error("fetch failed"), { code: "ECONNABORTED" });
    const { arrived } = this;
    if (arrived && arrived !== END) {
      this.arrived = undefined;
      this.taken?.();
    }
    return arrived;
  }

  onceReady(listener: () => void): void {
    this.listeners.push(listener);
  }

  close(): void {
    this.abort.abort();
    this.taken?.();
  }

  private readHead(): void {
    const bytes = concatBytes(this.written);
    const end = toText(bytes).indexOf("\r\n\r\n");
    if (end < 0) return;
    const [first, ...lines] = toText(bytes.subarray(0, end)).split("\r\n");
    const fields = lines.map((line): [string, string] => {
      const colon = line.indexOf(":");
      return [line.slice(0, colon), line.slice(colon + 1).trim()];
    });
    const target = new TextDecoder().decode(
      bytes.subarray(first.indexOf(" ") + 1, first.lastIndexOf(" ")),
    );
    this.head = {
      method: first.split(" ")[0],
      path: target.replace(/^\/?/, "/"),
      headers: fields.filter(([name]) => !TRANSPORT.test(name)),
    };
    this.written = [bytes.subarray(end + 4)];
    const length = fields.find(([name]) => /^content-length$/i.test(name))?.[1] ?? 0;
    this.due = Number(length) - this.written[0].length;
  }

  private async exchange({
    method,
    path,
    headers,
  }: NonNullable<FetchStream["head"]>): Promise<void> {
    const body = new Uint8Array(concatBytes(this.written.splice(0)));
    // A browser's own `fetch` refuses to be called as a method of another object.
    const { fetch } = this;
    const response = await fetch(new URL(this.origin + path).href, {
      method,
      headers,
      body: body.length > 0 ? body : undefined,
      signal: this.abort.signal,
      // The embedder has agreed to this address only, and has not lent the user's cookies.
      redirect: "manual",
      credentials: "omit",
    });
    if (response.status === 0) throw new Error("the browser hides this response or redirect");
    const reader = response.body?.getReader();
    await this.offer(headOf(response));
    while (reader && !this.abort.signal.aborted) {
      const { value } = await reader.read();
      if (!value) break;
      if (value.length > 0) await this.offer(value);
    }
    await reader?.cancel();
    this.arrived = END;
    this.notify();
  }

  /** Settles once the bytes are read, so that no more is fetched than the script takes. */
  private offer(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      this.arrived = bytes;
      this.taken = resolve;
      if (this.abort.signal.aborted) resolve();
      this.notify();
    });
  }

  private notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }
}
