import { createInterp, memoryHost } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, it } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("encoding", () => {
  it.each([
    ["utf-8", "é😀", "c3a9f09f9880"],
    ["utf-8", "\ud83d", "eda0bd"],
    ["unicode", "a€", "6100ac20"],
    ["cp1252", "€", "80"],
    ["koi8-r", "Ж", "f6"],
    ["cp437", "░", "b0"],
    ["shiftjis", "a乎", "618cc1"],
    ["euc-jp", "乎¢", "b8c3a1f1"],
    ["iso2022-jp", "a乎b", "611b244238431b284262"],
    ["iso2022-kr", "a가b", "1b242943610e30210f62"],
  ])("converts %s both ways", (name, text, hex) => {
    const interp = createInterp({ host: { encodings: nodeHost().encodings, ...memoryHost() } });
    const bytes = interp.call("encoding", "convertto", name, text);
    expect(Buffer.from(String(bytes), "latin1").toString("hex")).toBe(hex);
    expect(String(interp.call("encoding", "convertfrom", name, bytes))).toBe(text);
  });

  scriptTest(
    "writes a question mark for what an encoding lacks",
    "encoding convertto iso8859-1 é€",
    "é?",
  );
  scriptTest(
    "reads stray bytes in UTF-8 as Latin-1",
    tcl`encoding convertfrom utf-8 \xe9t\xc3\xa9`,
    "été",
  );
  scriptTest("names an unknown encoding", "encoding convertto x y", {
    error: 'unknown encoding "x"',
    errorCode: "TCL LOOKUP ENCODING x",
  });
  scriptTest(
    "keeps a shift state across reads",
    tcl`set f [open /f w+]; fconfigure $f -encoding iso2022-jp -buffersize 2; puts $f 乎乎a; seek $f 0
        list [read $f 1] [gets $f]`,
    "乎 乎a",
  );
});

describe("source", () => {
  const SCRIPT = "set x {é\n€}\nreturn $x\n";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  it.each<[string, string | Uint8Array]>([
    ["as UTF-8", SCRIPT],
    ["with a byte-order mark", `\ufeff${SCRIPT}`],
    ["with CRLF", SCRIPT.replaceAll("\n", "\r\n")],
    ["with CR", SCRIPT.replaceAll("\n", "\r")],
    [
      "with data after Ctrl-Z",
      Buffer.concat([Buffer.from(SCRIPT), Buffer.from([0x1a, 0xff, 0x7b])]),
    ],
    ["as Windows-1252", Buffer.from(SCRIPT.replace("€", "\x80"), "latin1")],
    [
      "as UTF-8 with stray bytes in a comment",
      Buffer.concat([Buffer.from("# caf\xe9 \x93na\xefve\x94\n", "latin1"), Buffer.from(SCRIPT)]),
    ],
    ["as UTF-16", utf16(`\ufeff${SCRIPT}`)],
    ["as UTF-16 without a mark", utf16(SCRIPT)],
    ["as big-endian UTF-16", utf16(`\ufeff${SCRIPT}`).swap16()],
  ])("reads a script saved %s", (_, content) => {
    const interp = createInterp({ host: memoryHost({ files: { "/my é.tcl": content } }) });
    expect(String(interp.call("source", "/my é.tcl"))).toBe("é\n€");
  });

  it("names the file in info script and in error traces", () => {
    const interp = createInterp({
      host: memoryHost({ files: { "/a.tcl": "\nerror [info script]" } }),
    });
    expect(String(interp.eval("catch {source /a.tcl}; set errorInfo"))).toMatch(
      /^\/a\.tcl\n.*\(file "\/a\.tcl" line 2\)/s,
    );
    expect(String(interp.eval("info script"))).toBe("");
  });
});
