import * as zlib from "node:zlib";
import { createInterp } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

/** Repeatable bytes, drawn from `spread` values. */
function noise(length: number, spread: number): Buffer {
  let state = length;
  const next = () => {
    state = (state * 48271) % 0x7fffffff;
    return state % spread;
  };
  return Buffer.from(Uint8Array.from({ length }, next));
}

/** Each value is twice as common as the one before. */
const skewed = Buffer.from(Uint8Array.from({ length: 60000 }, (_, at) => Math.clz32(at + 1) * 7));

const SAMPLES: [string, Buffer][] = [
  ["nothing", Buffer.alloc(0)],
  ["one long run", Buffer.alloc(200000, 7)],
  ["noise", noise(140000, 256)],
  ["few values", noise(150000, 5)],
  ["skewed values", skewed],
  ["far repeats", Buffer.concat(Array(4).fill(noise(32768, 256)))],
];

const interp = createInterp();
const run = (command: string, bytes: Buffer, ...rest: number[]): Buffer =>
  Buffer.from(String(interp.call("zlib", command, bytes.toString("latin1"), ...rest)), "latin1");

describe.each(SAMPLES)("zlib on %s", (_, data) => {
  it("writes what the zlib library reads", () => {
    for (const level of [0, 1, 6])
      expect(zlib.inflateSync(run("compress", data, level)).equals(data)).toBe(true);
    expect(zlib.gunzipSync(run("gzip", data)).equals(data)).toBe(true);
  });

  it("reads what the zlib library writes", () => {
    for (const level of [0, 1, 6])
      expect(run("inflate", zlib.deflateRawSync(data, { level })).equals(data)).toBe(true);
    expect(run("gunzip", zlib.gzipSync(data)).equals(data)).toBe(true);
  });

  it("compresses about as well as the library", () => {
    expect(run("deflate", data).length).toBeLessThan(zlib.deflateRawSync(data).length * 1.05 + 64);
  });
});

describe("zlib", () => {
  it("notices every cut, and every damaged byte that the library does", () => {
    const verdict = (expand: () => Buffer): string => {
      try {
        return expand().toString("hex");
      } catch {
        return "rejected";
      }
    };
    const packed = zlib.deflateSync(noise(150, 9));
    for (let at = 0; at < packed.length; at++) {
      expect(() => run("decompress", packed.subarray(0, at))).toThrow("stream error");
      const damaged = Buffer.from(packed.map((byte, index) => (index === at ? ~byte : byte)));
      expect(verdict(() => run("decompress", damaged))).toBe(
        verdict(() => zlib.inflateSync(damaged)),
      );
    }
  });

  scriptTest(
    "computes checksums in steps",
    "list [zlib crc32 c [zlib crc32 ab]] [zlib adler32 abc]",
    "891568578 38600999",
  );
  scriptTest(
    "keeps a gzip header",
    "zlib gunzip [zlib gzip abc -header {comment c filename f crc 1 os 7 time 5 type text}] -headerVar h; set h",
    "comment c crc 1 filename f os 7 time 5 type text size 3",
  );
  scriptTest(
    "refuses a gzip header with a wrong checksum, a reserved flag or an unknown method",
    tcl`lmap {at byte} {10 \x01 3 \x82 2 \x07} {
      catch {zlib gunzip [string replace [zlib gzip hi -header {crc 1}] $at $at $byte]}; set errorCode
    }`,
    "{TCL ZLIB DATA} {TCL ZLIB DATA} {TCL ZLIB DATA}",
  );
  scriptTest(
    "expands a stream that arrives byte by byte",
    `for {set i 0} {$i < 300} {incr i} {append text "line $i "}
     set s [zlib stream gunzip]
     foreach byte [split [zlib gzip $text -header {filename f}] {}] {append out [$s add $byte]}
     list [expr {$out eq $text}] [$s eof]`,
    "1 1",
  );
  scriptTest(
    "makes all input readable with a flush",
    "set a [zlib stream deflate]; set b [zlib stream inflate]; list [$b add [$a add -flush one]] [$b add [$a add -flush one]]",
    "one one",
  );
  scriptTest(
    "asks for a dictionary by its checksum",
    `set s [zlib stream decompress]; $s put [[zlib stream compress -dictionary abc] add -finalize abc]
     catch {$s get}; list $errorCode [$s add -dictionary abc {}]`,
    "{TCL ZLIB NEED_DICT 38600999} abc",
  );
  scriptTest(
    "refuses a dictionary that comes too late to be used",
    "set s [zlib stream compress]; $s put abc; catch {$s put -dictionary xyz def}; set errorCode",
    "TCL ZLIB STREAM",
  );
  scriptTest(
    "leaves what follows compressed data in the channel",
    tcl`set f [open /f w+b]; zlib push gzip $f; puts $f inside; chan pop $f; puts $f after
        seek $f 0; zlib push gunzip $f; list [read -nonewline $f] [chan pop $f; gets $f]`,
    "inside after",
  );
});
