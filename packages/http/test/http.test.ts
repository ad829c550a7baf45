import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { join } from "node:path";
import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { cannedServer, listen, scratchFolder, session, site } from "./support.ts";

const folder = scratchFolder();

async function against(server = createServer(site) as Parameters<typeof listen>[0]) {
  const port = await listen(server);
  return session({ url: `http://127.0.0.1:${port}`, port, file: join(folder, "body") }).run;
}

const OK = "HTTP/1.1 200 OK|";
const coded = (coding: string, bytes: Buffer) =>
  `${OK}Content-Encoding: ${coding}||${bytes.toString("latin1")}`;

describe("a response", () => {
  it.each([
    ["ends at its length", `${OK}Content-Length: 2||hi there`, "ok hi"],
    ["ends with the connection", `${OK}|hi`, "ok hi"],
    ["is cut short", `${OK}Content-Length: 5||hi`, "eof hi"],
    ["never comes", "", "eof {}"],
    ["has chunks and a trailer", `${OK}Transfer-Encoding: chunked||1;x|h|1|i|0|T: 1||`, "ok hi"],
    ["follows an interim one", `HTTP/1.1 100 Continue||${OK}|hi`, "ok hi"],
    ["has a charset", `${OK}Content-Type: text/plain; charset="UTF-8"||\xc3\xa9|x`, "ok {é\nx}"],
    ["is binary", `${OK}Content-Type: image/x||\xc3\xa9|x`, "ok {\xc3\xa9\r\nx}"],
    ["is deflated", coded("deflate", deflateSync("hi")), "ok hi"],
    ["is deflated without a header", coded("deflate", deflateRawSync("hi")), "ok hi"],
  ])("%s", async (_, reply, expected) => {
    const run = await against(cannedServer(reply));
    expect(await run("set t [http::geturl $url]; list [http::status $t] [http::data $t]")).toBe(
      expected,
    );
  });

  it.each([
    ["lacks its last chunk", `${OK}Transfer-Encoding: chunked||2|hi|`, "error in chunked encoding"],
    [
      "has an unknown coding",
      `${OK}Content-Encoding: br||hi`,
      'content-encoding "br" not implemented',
    ],
    ["has half a gzip stream", coded("gzip", gzipSync("hi").subarray(0, 14)), "body is incomplete"],
  ])("fails if it %s, and leaves nothing behind", async (_, reply, message) => {
    const run = await against(cannedServer(reply));
    await expect(run("http::geturl $url")).rejects.toThrow(message);
    expect(await run("concat [chan names sock*] [info vars {::http::[0-9C]*}]")).toBe("");
  });

  it("reaches a channel byte for byte, with progress", async () => {
    const run = await against(cannedServer(`${OK}Content-Length: 4||\xc3\xa9|`));
    const script = `set f [open $file w]; proc note {t args} {update; lappend ::seen $args}
      http::geturl $url -channel $f -blocksize 3 -progress note; close $f; set seen`;
    expect(await run(script)).toBe("{4 3} {4 4}");
    expect(readFileSync(join(folder, "body"), "utf8")).toBe("é\r\n");
  });

  it("is read by a handler", async () => {
    const run = await against();
    const script = `proc take {s t} {string length [set d [read $s]][append ::all $d; list]}
      list [http::size [http::geturl $url/a -handler take]] $all`;
    expect(await run(script)).toBe("6 {GET /a}");
  });

  it("hands an upgraded socket to the callback", async () => {
    const run = await against(
      cannedServer("HTTP/1.1 101 Go|Connection: upgrade|Upgrade: x||hello"),
    );
    const script = `set t [http::geturl $url -headers {Connection Upgrade Upgrade x} -command list]
      http::wait $t; set s [set [set t](sock)]; http::cleanup $t; fconfigure $s -blocking 1; read $s`;
    expect(await run(script)).toBe("hello");
  });
});

describe("a request", () => {
  it("posts bytes from a value or a channel", async () => {
    const run = await against();
    const script = `set data [string repeat \\x00\\xff\\r\\n 30000]
      set f [open $file wb+]; puts -nonewline $f skip$data; seek $f 4
      list [string equal $data [get $url/echo -query $data]] [string equal $data [get $url/echo -querychannel $f]]`;
    expect(await run(script)).toBe("1 1");
  });

  it("goes through a proxy with its whole URL", async () => {
    const run = await against();
    const script =
      "http::config -proxyhost 127.0.0.1 -proxyport $port; get http://localhost:81/a#b";
    expect(await run(script)).toBe("GET http://localhost:81/a");
  });

  it.each([
    '$url -headers [list A "b\\nC: d"]',
    '$url -headers [list "A\\r" b]',
    '$url -method "GET /\\r\\n"',
    '$url -query a -type "a\\nb"',
    '"$url/a\\nb" -strict 0',
  ])("with a line break is refused: %s", async (words) => {
    const run = await against();
    await expect(run(`http::geturl ${words}`)).rejects.toMatchObject({
      errorCode: expect.anything(),
      message: expect.stringContaining("line break"),
    });
    expect(await run("chan names sock*")).toBe("");
  });

  it("keeps a character whose low byte is a line feed", async () => {
    const run = await against(
      createServer((request, response) => response.end(`${request.headers.b}`)),
    );
    expect(await run('get $url -headers [list A "x\\u010d\\u010aB: y"]')).toBe("undefined");
  });

  it("can be timed out, reset or dropped, which closes its socket", async () => {
    const run = await against();
    const script = `proc done t {lappend ::seen [http::status $t]}
      http::wait [http::geturl $url/hang -timeout 20 -command done]
      http::reset [http::geturl $url/hang -command done] why
      unset [http::geturl $url/hang -timeout 100000 -command done]
      list $seen [chan names sock*] [after info]`;
    expect(await run(script)).toBe("{timeout why} {} {}");
  });

  it("has its query encoded", async () => {
    expect(await session().run('http::formatQuery a "b c~*\\n\\u00e9" {} +')).toBe(
      "a=b%20c~%2A%0D%0A%C3%A9&=%2B",
    );
  });
});

describe("a persistent connection", () => {
  const all = (
    paths: string,
  ) => `lmap t [lmap p {${paths}} {http::geturl $url/[lindex $p 0] {*}[lrange $p 1 end] \\
    -keepalive 1 -command list}] {http::wait $t; http::data $t}`;

  it("serves queued and later requests", async () => {
    const run = await against();
    await run(`set ports [${all("port port {port -query a} port")}]`);
    expect(await run("llength [lsort -unique [lappend ports [get $url/port -keepalive 1]]]")).toBe(
      "1",
    );
  });

  it("serves a request that a callback waits for", async () => {
    const run = await against();
    const script = `proc next t {set ::got [get $::url/b -keepalive 1]}
      http::geturl $url/a -keepalive 1 -command next; vwait got; set got`;
    expect(await run(script)).toBe("GET /b");
  });

  it("passes on its pipeline when the server closes it or a request times out", async () => {
    const run = await against();
    expect(await run(all("a last b {hang -timeout 20} c"))).toBe(
      "{GET /a} last {GET /b} {} {GET /c}",
    );
  });

  it("repeats a GET that meets a close, and a POST only with -repost", async () => {
    const run = await against(
      createTcpServer((socket) => {
        let heads = 0;
        socket.on("data", (data) => {
          if (!data.includes("HTTP/1.1")) return;
          if (heads++ > 0) socket.end();
          else socket.write("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n");
        });
      }),
    );
    const script = `proc try1 args {http::status [http::geturl $::url -keepalive 1 {*}$args]}
      list [try1] [try1] [try1 -query a] [try1] [http::config -repost 1] [try1 -query a]`;
    expect(await run(script)).toBe("ok ok eof ok {} ok");
  });
});
