import { deflateSync, inflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { decodeLink, encodeLink, type SharedProgram } from "../src/formats/share-link.ts";
import { LINK_VERSION_1, LINK_VERSION_2 } from "./support/pinned.ts";

const PROGRAM = { name: "héllo.tcl", text: 'puts "é 😀"\n' };
const LIBRARY = { name: "lib.tcl", text: "set a 1" };

const linkTo = (json: string, version = 1): string =>
  `#share=${version}.${deflateSync(json).toString("base64url")}`;

it("opens a link of version 1", async () => {
  expect(await decodeLink(LINK_VERSION_1)).toEqual([PROGRAM]);
});

it("opens a link of version 2", async () => {
  expect(await decodeLink(LINK_VERSION_2)).toEqual([PROGRAM, LIBRARY]);
});

it("writes version 2", async () => {
  const [, payload] = /^#share=2\.([\w-]+)$/.exec(await encodeLink([PROGRAM, LIBRARY])) ?? [];
  expect(JSON.parse(inflateSync(Buffer.from(payload, "base64url")).toString())).toEqual({
    files: [PROGRAM, LIBRARY],
  });
});

it("carries every UTF-16 unit unchanged", async () => {
  const text = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  expect(await decodeLink(await encodeLink([{ name: "", text }]))).toEqual([{ name: "", text }]);
});

it.each(["", "#", "#top"])("finds no program in the fragment %j", async (fragment) => {
  expect(await decodeLink(fragment)).toBeUndefined();
});

it("refuses an unknown version", async () => {
  await expect(decodeLink(LINK_VERSION_1.replace("=1.", "=3."))).rejects.toThrow("has version 3");
});

it.each([
  LINK_VERSION_1.slice(0, -4),
  "#share=",
  "#share=1.",
  "#share=1.!",
  linkTo("null"),
  linkTo('{"text":1}'),
  LINK_VERSION_2.slice(0, -4),
  linkTo(JSON.stringify(PROGRAM), 2),
  linkTo('{"files":[]}', 2),
  linkTo(JSON.stringify({ files: [PROGRAM, null] }), 2),
])("refuses the damaged link %s", async (fragment) => {
  await expect(decodeLink(fragment)).rejects.toThrow("damaged");
});

it("refuses more than 200 files, both ways", async () => {
  const files: SharedProgram = [PROGRAM, ...Array(200).fill(LIBRARY)];
  await expect(encodeLink(files)).rejects.toThrow("too many files");
  await expect(decodeLink(linkTo(JSON.stringify({ files }), 2))).rejects.toThrow("too many files");
});

it("neither makes nor unpacks a link to more than 4 MiB", async () => {
  const huge = { name: "a", text: "x".repeat(4 * 2 ** 20) };
  await expect(encodeLink([huge])).rejects.toThrow("too large");
  await expect(decodeLink(linkTo(JSON.stringify(huge)))).rejects.toThrow("too large");
});
