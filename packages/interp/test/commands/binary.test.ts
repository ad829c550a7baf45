import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("binary format", () => {
  scriptTest("pads text", "binary encode hex [binary format a3A3a x y zz]", "7800007920207a");
  scriptTest(
    "packs bits and hexadecimal digits",
    "binary encode hex [binary format b3B3h3H* 110 110 abc abc]",
    "03c0ba0cabc0",
  );
  scriptTest(
    "packs integers in both orders",
    "binary encode hex [binary format csSiIW -1 258 258 1 1 -2]",
    "ff020101020100000000000001fffffffffffffffe",
  );
  scriptTest("packs lists", "binary encode hex [binary format c2S* {1 2 3} {4 5}]", "010200040005");
  scriptTest(
    "packs floats, clamping those too large",
    "binary encode hex [binary format RRQ 1.5 1e300 -2]",
    "3fc000007f7fffffc000000000000000",
  );
  scriptTest(
    "moves about and overwrites",
    "binary encode hex [binary format a4X3x@6a@0a abcd e f]",
    "66006364000065",
  );
  scriptTest("refuses a short list", "binary format c3 {1 2}", {
    error: "number of elements in list does not match count",
  });
  scriptTest("refuses a bad digit", "binary format B* 102", {
    error: 'expected binary string but got "102" instead',
  });
  scriptTest("refuses an integer beyond 64 bits", "binary format w 18446744073709551616", {
    error: "integer value too large to represent",
    errorCode: "ARITH IOVERFLOW {integer value too large to represent}",
  });
  scriptTest("checks the format before the values", "binary format cy oops", {
    error: 'bad field specifier "y"',
  });
});

describe("binary scan", () => {
  scriptTest(
    "reads signed and unsigned integers",
    tcl`binary scan \xff\xff\xff\xfe\xff\xfe ccuSSu a b c d; list $a $b $c $d`,
    "-1 255 -2 65534",
  );
  scriptTest(
    "reads 64-bit integers exactly",
    "binary scan [binary format W -2] WX8Wu a b; list $a $b",
    "-2 18446744073709551614",
  );
  scriptTest(
    "reads floats as doubles",
    "binary scan [binary format f2 {2 0.1}] f* a; set a",
    "2.0 0.10000000149011612",
  );
  scriptTest(
    "keeps the payload of a NaN",
    "binary scan [binary format q -NaN(7b)] q a; set a",
    "-NaN(7b)",
  );
  scriptTest(
    "trims only with A",
    tcl`binary scan "a \0b \0" A3a* a b; list $a [string length $b]`,
    "a 3",
  );
  scriptTest(
    "reads bits and hexadecimal digits",
    tcl`binary scan \x12\x34\x56 b5H1h* a b c; list $a $b $c`,
    "01001 3 65",
  );
  scriptTest(
    "stops when the data runs out",
    "list [binary scan abc a2a2 a b] [info exists b]",
    "1 0",
  );
  scriptTest("wants a count after @", "binary scan a @", {
    error: 'missing count for "@" field specifier',
  });
});

describe("binary encode and decode", () => {
  scriptTest(
    "wraps base64",
    "binary encode base64 -maxlen 5 -wrapchar | {any bytes?!}",
    "YW55I|GJ5dG|VzPyE|=",
  );
  scriptTest("skips noise in base64", tcl`binary decode base64 "YW\n5*5IQ==ignored"`, "any!");
  scriptTest("locates noise in strict base64", "binary decode base64 -strict YQ==YQ==", {
    error: 'invalid base64 character "=" at position 3',
    errorCode: "TCL BINARY DECODE INVALID",
  });
  scriptTest("skips only white space in hex", 'binary decode hex "61 6g"', {
    error: 'invalid hexadecimal digit "g" at position 4',
    errorCode: "TCL BINARY DECODE INVALID",
  });
  scriptTest(
    "writes uuencoded lines",
    "binary encode uuencode -maxlen 9 {seven b}",
    "&<V5V96X@\n!8@\n",
  );
  scriptTest(
    "reads uuencoded lines",
    tcl`binary decode uuencode [binary encode uuencode -maxlen 5 -wrapchar \r\n {round trip}]`,
    "round trip",
  );
  scriptTest(
    "refuses short lines in strict uuencode",
    tcl`binary decode uuencode -strict "#86\n"`,
    { error: "short uuencode data", errorCode: "TCL BINARY DECODE SHORT" },
  );
  scriptTest("refuses a line length it cannot encode", "binary encode uuencode -maxlen 4 a", {
    error: "line length out of range",
    errorCode: "TCL BINARY ENCODE LINE_LENGTH",
  });
  scriptTest("wants an encoding's full name", "binary encode b a", {
    error: 'unknown subcommand "b": must be base64, hex, or uuencode',
    errorCode: "TCL LOOKUP SUBCOMMAND b",
  });
});
