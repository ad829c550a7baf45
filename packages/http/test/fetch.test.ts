import { createServer } from "node:http";
import { allowFetch } from "@tclts/http";
import { memoryHost } from "@tclts/interp";
import { expect, it } from "vitest";
import { listen, session, site } from "./support.ts";

async function sandbox() {
  const url = `http://127.0.0.1:${await listen(createServer(site))}`;
  return { url, ...session({ url }, memoryHost()) };
}

it("gives a host without sockets no network", async () => {
  const { run } = await sandbox();
  await expect(run("get $url")).rejects.toThrow("this host has no network");
  await expect(run("tls::socket 127.0.0.1 [lindex [split $url :] end]")).rejects.toThrow(
    "this host has no network",
  );
});

it("gets, posts, leaves redirects to the script and times out over fetch", async () => {
  const { tcl, run } = await sandbox();
  allowFetch(tcl, fetch);
  expect(await run("string range [get $url/numbers] 0 11")).toBe('{"name":"é€"');
  expect(await run("string length [get $url/echo -query [string repeat \\xff 20000]]")).toBe(
    "20000",
  );
  expect(await run("dict get [http::meta [http::geturl $url/moved]] Location")).toBe("/numbers");
  expect(
    await run("list [http::status [http::geturl $url/hang -timeout 20]] [chan names stream*]"),
  ).toBe("timeout {}");
});

it("shows the embedder each address, and the script its refusal", async () => {
  const { tcl, run, url } = await sandbox();
  allowFetch(tcl, (address, { credentials }) => {
    throw new Error(`no ${address} ${credentials}`);
  });
  await expect(run("get $url/a/../b -headers {Host other}")).rejects.toThrow(`no ${url}/b omit`);
});

it("does not pass the grant to a child interpreter", async () => {
  const { tcl, run } = await sandbox();
  allowFetch(tcl, fetch);
  expect(await run("[interp create] eval {info commands ::http::*}")).toBe("");
});
