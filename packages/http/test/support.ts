import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import type { RequestListener } from "node:http";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import installHttp from "@tclts/http";
import installTls from "@tclts/http/node";
import { createInterp, type Host } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { afterAll, onTestFinished } from "vitest";

export const hasOpenssl = spawnSync("openssl", ["version"]).status === 0;

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tclts-http-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A self-signed certificate for 127.0.0.1. */
export function makeCertificate(folder: string, name: string, password?: string) {
  const [certFile, keyFile] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const words = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 2 -subj /O=Test/CN=${name}
    -addext subjectAltName=IP:127.0.0.1 ${password ? `-passout pass:${password}` : "-nodes"}`;
  execFileSync("openssl", [...words.split(/\s+/), "-keyout", keyFile, "-out", certFile], {
    stdio: "ignore",
  });
  return { certFile, keyFile, cert: readFileSync(certFile), key: readFileSync(keyFile) };
}

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server: Server): Promise<number> {
  const sockets: Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return (server.address() as AddressInfo).port;
}

/** Answers with fixed bytes, in which `|` is a line end, and hangs up. */
export function cannedServer(reply: string): Server {
  return createServer((socket) =>
    socket.once("data", () => socket.end(reply.replaceAll("|", "\r\n"), "latin1")),
  );
}

export function session(variables: Record<string, string | number> = {}, host: Host = nodeHost()) {
  const tcl = createInterp({ host });
  onTestFinished(() => tcl.dispose());
  tcl.provide("http", "2.9.8", installHttp);
  tcl.provide("tls", "1.7.22", installTls);
  tcl.eval(
    "package require http; package require tls; proc get args {http::data [http::geturl {*}$args]}",
  );
  for (const [name, value] of Object.entries(variables)) tcl.set(name, value);
  return { tcl, run: async (script: string) => String(await tcl.evalAsync(script)) };
}

export const NUMBERS = Array.from({ length: 20_000 }, (_, index) => index);

export const site: RequestListener = async (request, response) => {
  const pieces: Buffer[] = [];
  request.on("data", (piece) => pieces.push(piece));
  await new Promise((resolve) => request.on("end", resolve));
  const path = request.url?.split("?")[0];
  response.setHeader("Content-Type", "application/json; charset=utf-8");
  if (path === "/hang") return;
  if (path === "/moved") response.writeHead(302, { Location: "/numbers" }).end();
  else if (path === "/numbers") {
    const packed = gzipSync(JSON.stringify({ name: "é€", numbers: NUMBERS }));
    response.setHeader("Content-Encoding", "gzip");
    for (let at = 0; at < packed.length; at += 5000) response.write(packed.subarray(at, at + 5000));
    response.end();
  } else if (path === "/echo")
    response.setHeader("Content-Type", "image/x").end(Buffer.concat(pieces));
  else if (path === "/port") response.end(`${request.socket.remotePort}`);
  else if (path === "/last") response.setHeader("Connection", "close").end("last");
  else response.end(`${request.method} ${request.url}`);
};
