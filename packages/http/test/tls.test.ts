import { existsSync } from "node:fs";
import { createServer } from "node:https";
import { createServer as createTlsServer } from "node:tls";
import { nodeHost } from "@tclts/interp/node";
import { beforeAll, describe, expect, it } from "vitest";
import {
  hasOpenssl,
  listen,
  makeCertificate,
  NUMBERS,
  scratchFolder,
  session,
  site,
} from "./support.ts";

const folder = scratchFolder();
const hasTcllib = existsSync("/usr/share/doc/tcllib");

describe.skipIf(!hasOpenssl)("tls (needs openssl)", () => {
  let own: ReturnType<typeof makeCertificate>;
  let locked: typeof own;
  beforeAll(() => {
    own = makeCertificate(folder, "own");
    locked = makeCertificate(folder, "locked", "secret");
  });

  async function against(
    server: Parameters<typeof listen>[0] = createServer(own, site),
    host = nodeHost(),
  ) {
    const port = await listen(server);
    const files = {
      ca: own.certFile,
      key: own.keyFile,
      cert2: locked.certFile,
      key2: locked.keyFile,
    };
    return session({ url: `https://127.0.0.1:${port}`, port, folder, ...files }, host).run;
  }
  const getWith = (options: string) =>
    `http::register https 443 [list tls::socket ${options}]; get $url/a`;

  it.skipIf(!hasTcllib)(
    "carries tcllib's rest and json: redirects, chunks, gzip, timeouts",
    async () => {
      const run = await against();
      // rest requires the C extension tdom, which it uses only for XML.
      await run(`package provide tdom 0.9; package require rest; package require json
      tls::init -cafile $ca; http::register https 443 tls::socket`);
      const script = `set t [http::geturl $url/moved]
      set d [json::json2dict [rest::get $url[dict get [http::meta $t] Location] {}]]
      list [http::ncode $t] [dict get $d name] [llength [dict get $d numbers]]`;
      expect(await run(script)).toBe(`302 é€ ${NUMBERS.length}`);
      expect(await run("rest::post $url/echo {a {b c}}")).toBe("a=b%20c");
      expect(await run("http::status [http::geturl $url/hang -timeout 50]")).toBe("timeout");
    },
  );

  it.each([
    ["", "self-signed certificate"],
    ["-cafile $cert2", "self-signed certificate"],
    ["-cafile $ca -servername other", "hostname mismatch"],
    ["-cafile $ca -command {apply {args {return 0}}}", ""],
  ])("sends nothing to a server that fails verification with {%s}", async (options, reason) => {
    let requests = 0;
    const run = await against(createServer(own, () => requests++));
    await expect(run(getWith(options))).rejects.toThrow(
      `certificate verify failed${reason && `: ${reason}`}`,
    );
    expect(requests).toBe(0);
  });

  it.each([
    "-require 0",
    "-request 0",
    "-cadir $folder",
    "-cafile $ca -tls1.3 0",
    "-command {apply {args {return 1}}}",
  ])("accepts a server with %s", async (options) =>
    expect(await (await against())(getWith(options))).toBe("GET /a"),
  );

  it("fails a blocking write to a refused server", async () => {
    const run = await against();
    await expect(run("set s [tls::socket 127.0.0.1 $port]; puts $s a; flush $s")).rejects.toThrow(
      "connection abort",
    );
  });

  it("reads certificates through the host", async () => {
    const run = await against(undefined, { ...nodeHost(), files: undefined });
    await expect(run(getWith("-cafile $ca"))).rejects.toThrow("unable to set CA file");
  });

  it("posts more than the buffers hold, and reuses the connection", async () => {
    const run = await against();
    const script = `http::register https 443 [list tls::socket -cafile $ca]
      list [string length [get $url/echo -keepalive 1 -query [string repeat ab 500000]]] \\
        [expr {[get $url/port -keepalive 1] == [get $url/port -keepalive 1]}]`;
    expect(await run(script)).toBe("1000000 1");
  });

  it("delivers what was written to a channel that closes during the handshake", async () => {
    const server = createTlsServer(own);
    const received = new Promise((resolve) =>
      server.on("secureConnection", (socket) => socket.on("data", (data) => resolve(String(data)))),
    );
    const run = await against(server);
    await run(
      "set s [tls::socket -cafile $ca 127.0.0.1 $port]; fconfigure $s -blocking 0; puts $s bye; close $s",
    );
    expect(await received).toBe("bye\r\n");
  });

  it("serves, with a client's certificate and a handshake driven by events", async () => {
    const run = await against();
    const script = `proc accept {s args} {fconfigure $s -blocking 0; fileevent $s readable [list shake $s]}
      proc shake s {if {[tls::handshake $s]} {puts $s [dict get [tls::status $s] subject]; close $s}}
      set server [tls::socket -server accept -certfile $ca -keyfile $key -require 1 -cafile $cert2 -myaddr 127.0.0.1 0]
      set s [tls::socket -cafile $ca -certfile $cert2 -keyfile $key2 -password {string cat secret} \\
        127.0.0.1 [lindex [fconfigure $server -sockname] 2]]
      fconfigure $s -blocking 0; fileevent $s readable {if {[gets $s text] >= 0} {set line $text}}; vwait line
      list $line [dict get [tls::status $s] issuer] [dict get [tls::status $s] version]`;
    expect(await run(script)).toBe("CN=locked,O=Test CN=own,O=Test TLSv1.3");
  });

  it("starts and ends in the middle of a connection", async () => {
    const run = await against();
    const script = `set server [socket -server {apply {{s args} {set ::b $s}}} -myaddr 127.0.0.1 0]
      set a [socket 127.0.0.1 [lindex [fconfigure $server -sockname] 2]]; vwait b
      proc pass text {puts $::a $text; flush $::a; gets $::b}
      lappend got [pass plain]
      tls::import $a -cafile $ca; tls::import $b -server 1 -certfile $ca -keyfile $key
      lappend got [pass secret]; puts $b back; flush $b; lappend got [gets $a]
      tls::unimport $a; tls::unimport $b
      lappend got [pass again] [catch {tls::status $a}]`;
    expect(await run(script)).toBe("plain secret back again 1");
  });
});
