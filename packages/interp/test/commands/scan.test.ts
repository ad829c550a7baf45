import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("scan", () => {
  scriptTest("reads mixed fields", "scan {id 42: 1.5e2 ok} {id %d: %f %s}", "42 150.0 ok");
  scriptTest(
    "assigns variables and counts them",
    "list [scan 3,x %d,%d a b] $a [info exists b]",
    "1 3 0",
  );
  scriptTest(
    "reads other bases",
    "scan {ff 0x10 17 0b11 010 0x1f} {%x %x %o %b %i %i}",
    "255 16 15 3 8 31",
  );
  scriptTest("reads a leading zero as decimal with d", "scan 089 %d", "89");
  scriptTest("obeys widths", "scan 20240305 %4d%2d%2d", "2024 3 5");
  scriptTest(
    "reads a surrogate pair as one character",
    "scan \\ud83d\\ude00\\ud83da %c%c%c",
    "128512 55357 97",
  );
  scriptTest("reads sets", "scan {ab]-c,d} {%[]a-b-]%[^,],%c}", "ab\\]- c 100");
  scriptTest("skips starred fields and counts input", "scan {one two} {%*s %n%s}", "4 two");
  scriptTest("places values by position", "scan {a b} {%3$s %1$s}", "b {} a");
  scriptTest(
    "wraps at 64 bits and stops beyond",
    "scan {18446744073709551615 18446744073709551616 -1} {%d %d %u}",
    "-1 9223372036854775807 18446744073709551615",
  );
  scriptTest(
    "keeps integers whole with ll",
    "scan -18446744073709551616 %lld",
    "-18446744073709551616",
  );
  scriptTest(
    "reads as much of a number as is valid",
    "scan {1e+x infin} {%f%s %f%s}",
    "1.0 e+x Inf in",
  );
  scriptTest(
    "tells running out from not matching",
    "list [scan - %d v] [scan -x %d v] [scan {} %d] [scan x %d]",
    "-1 0 {} {{}}",
  );
  scriptTest("wants a variable for each field", "scan a %s%s v", {
    error: "different numbers of variable names and field specifiers",
    errorCode: "TCL FORMAT FIELDVARMISMATCH",
  });
  scriptTest("wants a field for each variable", "scan a %s v w", {
    error: "variable is not assigned by any conversion specifiers",
    errorCode: "TCL FORMAT UNASSIGNED",
  });
  scriptTest("refuses a position used twice", "scan a {%1$s%1$s}", {
    error: 'variable is assigned by multiple "%n$" conversion specifiers',
    errorCode: "TCL FORMAT POLYASSIGNED",
  });
  scriptTest("refuses a width on c", "scan a %2c", {
    error: "field width may not be specified in %c conversion",
    errorCode: "TCL FORMAT BADWIDTH",
  });
  scriptTest("reports an open set", "scan a {%[]}", {
    error: "unmatched [ in format string",
    errorCode: "TCL FORMAT BRACKET",
  });
  scriptTest("reports an unknown type", "scan a %y", {
    error: 'bad scan conversion character "y"',
    errorCode: "TCL FORMAT BADTYPE",
  });
});
