import { deflateSync, inflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { decodeLink, encodeLink } from "../src/formats/share-link.ts";

// Links like this one are out in the world. Never change this sample.
const VERSION_1 =
  "#share=1.eJyrVspLzE1VslLKOLwyJydfryQ5R0lHqSS1okTJSqmgtKRYIUbp8EqFD_NnNMQoxeQp1QIAwE8SgA";
const PROGRAM = { name: "héllo.tcl", text: 'puts "é 😀"\n' };

const linkTo = (json: string): string => `#share=1.${deflateSync(json).toString("base64url")}`;

it("opens a link of version 1", async () => {
  expect(await decodeLink(VERSION_1)).toEqual(PROGRAM);
});

it("writes version 1", async () => {
  const [, payload] = /^#share=1\.([\w-]+)$/.exec(await encodeLink(PROGRAM)) ?? [];
  expect(JSON.parse(inflateSync(Buffer.from(payload, "base64url")).toString())).toEqual(PROGRAM);
});

it("carries every UTF-16 unit unchanged", async () => {
  const text = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  expect(await decodeLink(await encodeLink({ name: "", text }))).toEqual({ name: "", text });
});

it.each(["", "#", "#top"])("finds no program in the fragment %j", async (fragment) => {
  expect(await decodeLink(fragment)).toBeUndefined();
});

it("refuses an unknown version", async () => {
  await expect(decodeLink(VERSION_1.replace("=1.", "=2."))).rejects.toThrow("has version 2");
});

it.each([
  VERSION_1.slice(0, -4),
  "#share=",
  "#share=1.",
  "#share=1.!",
  linkTo("null"),
  linkTo('{"text":1}'),
])("refuses the damaged link %s", async (fragment) => {
  await expect(decodeLink(fragment)).rejects.toThrow("damaged");
});

it("neither makes nor unpacks a link to more than 4 MiB", async () => {
  const huge = { name: "a", text: "x".repeat(4 * 2 ** 20) };
  await expect(encodeLink(huge)).rejects.toThrow("too large");
  await expect(decodeLink(linkTo(JSON.stringify(huge)))).rejects.toThrow("too large");
});
