import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("format", () => {
  scriptTest(
    "pads and aligns",
    "format {%5s|%-5s|%05s|%.2s|%c} ab ab ab abc 233",
    "   ab|ab   |000ab|ab|é",
  );
  scriptTest(
    "signs and fills integers",
    "format {%+d|% d|%05d|%-05d|%6.3d} 5 5 -5 5 5",
    "+5| 5|-0005|00005|   005",
  );
  scriptTest(
    "writes other bases",
    "format {%x|%#X|%#o|%#b|%#.3o} 255 255 8 5 8",
    "ff|0XFF|010|0b101|010",
  );
  scriptTest(
    "cuts integers to their size",
    "format {%hd|%hx|%u|%d} 40000 -1 -1 18446744073709551617",
    "-25536|ffff|18446744073709551615|1",
  );
  scriptTest(
    "keeps integers whole with ll",
    "format {%lld|%#llx} 18446744073709551617 -255",
    "18446744073709551617|-0xff",
  );
  scriptTest(
    "rounds exact halves to even",
    "format {%.0f %.0f %.2f %.1e %.2g} 0.5 1.5 0.125 125 0.375",
    "0 2 0.12 1.2e+02 0.38",
  );
  scriptTest("rounds by the exact binary value", "format {%.2f %.1f} 2.675 0.35", "2.67 0.3");
  scriptTest(
    "writes every digit of large and small doubles",
    "list [format %.1f 1e23] [string range [format %.120f 1e-30] end-29 end]",
    "99999999999999991611392.0 783548862515410206308619223137",
  );
  scriptTest(
    "chooses between notations with g",
    "format {%g %g %g %G %#g %g} 100000 1000000 0.0001 0.00001 2 999999.5",
    "100000 1e+06 0.0001 1E-05 2.00000 1e+06",
  );
  scriptTest(
    "writes infinities and negative zero",
    "format {%06f|%+E|%.1f} Inf Inf -0.0",
    "   inf|+INF|-0.0",
  );
  scriptTest("takes widths from arguments", "format {%*d|%*d|%.*f} 3 1 -3 1 1 2.25", "  1|1  |2.2");
  scriptTest("takes arguments by position", "format {%2$s %1$s %2$s%%} a b", "b a b%");
  scriptTest("refuses to mix positions with plain fields", "format {%1$s %s} a b", {
    error: 'cannot mix "%" and "%n$" conversion specifiers',
    errorCode: "TCL FORMAT MIXEDSPECTYPES",
  });
  scriptTest("reports a position out of range", "format {%3$s} a", {
    error: '"%n$" argument index out of range',
    errorCode: "TCL FORMAT INDEXRANGE",
  });
  scriptTest("reports a missing argument", "format {%s %s} a", {
    error: "not enough arguments for all format specifiers",
    errorCode: "TCL FORMAT FIELDVARMISMATCH",
  });
  scriptTest("reports an unknown type", "format %y 1", {
    error: 'bad field specifier "y"',
    errorCode: "TCL FORMAT BADTYPE",
  });
  scriptTest("reports an unfinished field", "format %-5 1", {
    error: "format string ended in middle of field specifier",
    errorCode: "TCL FORMAT INCOMPLETE",
  });
  scriptTest("reports a value of the wrong type", "format %d 1.5", {
    error: 'expected integer but got "1.5"',
    errorCode: "TCL VALUE NUMBER",
  });
  scriptTest("refuses a width too large to hold", "format %2147483648d 1", {
    error: "max size for a Tcl value exceeded",
    errorCode: "TCL FORMAT OVERFLOW",
  });
});
