import { type OutgoingHttpHeaders, request, type ServerResponse } from "node:http";
import { PassThrough } from "node:stream";
import { createInterp } from "@tclts/interp";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type ServedTk, serveTk } from "../src/node/index.ts";
import { ScreenServer } from "../src/node/server.ts";
import { TabDisplay } from "../src/node/tab-display.ts";

/** The status of a request, which is a post if it has a body. */
function statusOf(
  url: string,
  headers: OutgoingHttpHeaders = {},
  body?: string,
): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const method = body === undefined ? "GET" : "POST";
    request(url, { method, headers, agent: false }, (response) =>
      resolve(response.destroy().statusCode),
    )
      .on("error", reject)
      .end(body);
  });
}

describe("the server of a tab", () => {
  const tcl = createInterp();
  const close = JSON.stringify([{ type: "close", id: 1 }]);
  let tk: ServedTk;
  let origin: string;
  beforeAll(async () => {
    tk = await serveTk(tcl, { open: false });
    origin = new URL(tk.url).origin;
    tcl.eval("set closes 0; wm protocol . WM_DELETE_WINDOW {incr closes}");
  });
  afterAll(() => tk.destroy());

  it("serves its page on the loopback address, behind a long token", async () => {
    expect(tk.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    expect(await statusOf(tk.url)).toBe(200);
  });

  it("refuses a missing or wrong token", async () => {
    for (const path of [
      "/",
      "/tab.js",
      `/${"A".repeat(32)}/`,
      `${new URL(tk.url).pathname.slice(0, -2)}/`,
    ]) {
      expect(await statusOf(origin + path)).toBe(403);
      expect(await statusOf(`${origin}${path}input`, { origin }, close)).toBe(403);
    }
  });

  it("refuses another Origin, and a post with none", async () => {
    for (const headers of [
      { origin: "http://site.invalid" },
      { origin: "null" },
      { origin: "http://127.0.0.1:1" },
      {},
    ]) {
      expect(await statusOf(`${tk.url}input`, headers, close)).toBe(403);
      expect(await statusOf(`${tk.url}updates`, headers, "")).toBe(403);
    }
  });

  it("refuses another Host", async () => {
    const host = `site.invalid:${new URL(origin).port}`;
    expect(await statusOf(tk.url, { host })).toBe(403);
    expect(await statusOf(`${tk.url}input`, { host, origin: `http://${host}` }, close)).toBe(403);
  });

  it("outlives malformed input, and acts only on what it accepts", async () => {
    for (const body of ["{", "7", "[null]"]) {
      expect(await statusOf(`${tk.url}input`, { origin }, body)).toBe(400);
    }
    expect(await statusOf(`${tk.url}input`, { origin }, close)).toBe(204);
    expect(String(await tcl.evalAsync("update; set closes"))).toBe("1");
  });

  it("gives the browser an address that works only once", async () => {
    const server = new ScreenServer();
    await server.listen(0);
    const ticket = server.issueTicket();
    expect([await statusOf(ticket), await statusOf(ticket)]).toEqual([303, 403]);
    server.close();
  });

  it("reports a port that is taken", async () => {
    const port = Number(new URL(origin).port);
    await expect(serveTk(createInterp(), { open: false, port })).rejects.toThrow("EADDRINUSE");
  });
});

describe("a tab that falls behind", () => {
  it("is spared further updates, and gets the whole state once it has caught up", async () => {
    const stream = new PassThrough();
    const display = new TabDisplay();
    const asked = new Promise((resolve) => display.connect(resolve));
    display.attach(stream as unknown as ServerResponse);
    const pixels = new Uint8Array(1 << 20);
    for (let id = 1; id <= 30; id++)
      display.update([{ type: "image", id, width: 512, height: 512, pixels }]);
    expect(stream.writableLength).toBeLessThan(8 << 20);
    stream.resume();
    expect(await asked).toEqual({ type: "replay" });
  });
});
