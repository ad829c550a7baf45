import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("math functions", () => {
  scriptTest(
    "gives the same power in a hot loop",
    "set x 10.0; for {set i 0} {$i < 99} {incr i} {set y [expr {$x ** -5}]}; set y",
    "1e-5",
  );
  scriptTest(
    "converts to integers",
    tcl`lmap f {int wide entier round} {list [tcl::mathfunc::$f -2.5] [tcl::mathfunc::$f 1e19]}`,
    "{-2 -8446744073709551616} {-2 -8446744073709551616} {-2 10000000000000000000} {-3 10000000000000000000}",
  );
  scriptTest("rounds just under a half down", tcl`expr {round(0.49999999999999994)}`, "0");
  scriptTest(
    "keeps the sign of zero apart from integers",
    tcl`list [expr {ceil(-0.5)}] [expr {int(-0.5)}] [expr {abs(-0.0)}] [tcl::mathfunc::abs -0]`,
    "-0.0 0 0.0 0",
  );
  scriptTest(
    "bounds big integers from the right side",
    tcl`set n [expr {10 ** 30}]; list [expr {floor($n) <= $n}] [expr {ceil($n + 1) > $n}]`,
    "1 1",
  );
  scriptTest(
    "takes roots of big integers",
    tcl`list [expr {isqrt(10 ** 40 - 1)}] [expr {sqrt(10 ** 400)}]`,
    "99999999999999999999 1e+200",
  );
  scriptTest(
    "rounds whole powers and hypotenuses correctly",
    tcl`list [expr {pow(10, -5)}] [expr {1.1 ** 30}] [expr {hypot(3, 0.5)}] [expr {hypot(3e200, 4e200) < Inf}]`,
    "1e-5 17.44940226888645 3.0413812651491097 1",
  );
  scriptTest(
    "picks extremes without converting them",
    tcl`list [expr {max(1, 2.0, 2)}] [expr {min(3, -1)}]`,
    "2.0 -1",
  );
  scriptTest(
    "repeats Tcl's random sequence",
    tcl`list [expr {srand(1)}] [expr {rand()}] [expr {srand(0)}]`,
    "7.826369259425611e-6 0.13153778814316625 0.24257829889775176",
  );
  scriptTest("reports a domain error", tcl`expr {acos(2)}`, {
    error: "domain error: argument not in valid range",
    errorCode: "ARITH DOMAIN {domain error: argument not in valid range}",
  });
  scriptTest("reports an infinite integer", tcl`expr {int(Inf)}`, {
    error: "integer value too large to represent",
    errorCode: "ARITH IOVERFLOW {integer value too large to represent}",
  });
  scriptTest("reports a missing argument", tcl`expr {atan2(1)}`, {
    error: 'not enough arguments for math function "atan2"',
    errorCode: "TCL WRONGARGS",
  });
  scriptTest("reports an argument that is no number", tcl`expr {abs("x")}`, {
    error: 'expected number but got "x"',
    errorCode: "TCL VALUE NUMBER",
  });
});

describe("operator commands", () => {
  scriptTest("has identities", tcl`lmap op {+ * & | ** <} {tcl::mathop::$op}`, "0 1 -1 0 1 1");
  scriptTest(
    "negates and inverts one argument",
    tcl`list [tcl::mathop::- 3] [tcl::mathop::/ 4]`,
    "-3 0.25",
  );
  scriptTest(
    "groups powers from the right",
    tcl`list [tcl::mathop::** 2 3 2] [tcl::mathop::- 9 3 2]`,
    "512 4",
  );
  scriptTest(
    "chains comparisons",
    tcl`list [tcl::mathop::< 1 2 3] [tcl::mathop::< 1 3 2] [tcl::mathop::eq 1 1.0]`,
    "1 0 0",
  );
  scriptTest("can be imported", tcl`namespace import tcl::mathop::*; in a [list [+ 1 2] a]`, "1");
});

describe("tcl_precision", () => {
  scriptTest(
    "limits the digits of results",
    tcl`set tcl_precision 3
      list [expr {1 / 3.}] [expr {12345.}] [expr {2.5e-7}] [tcl::mathop::/ 3] [tcl::mathfunc::sin 1]`,
    "0.333 12300.0 2.5e-07 0.333 0.841",
  );
  scriptTest(
    "rounds a half to even",
    tcl`set tcl_precision 3; list [expr {1.125}] [expr {1.375}]`,
    "1.12 1.38",
  );
  scriptTest(
    "does not round the value itself",
    tcl`set tcl_precision 3; set x [expr {1 / 3.}]; expr {$x * 3}`,
    "1.0",
  );
  scriptTest(
    "is shared with children",
    tcl`set tcl_precision 5
      interp create kid
      list [kid eval {set tcl_precision}] [kid eval {set tcl_precision 7}] $tcl_precision`,
    "5 7 7",
  );
  scriptTest("rejects more than 17 digits", tcl`set tcl_precision 18`, {
    error: 'can\'t set "tcl_precision": improper value for precision',
    errorCode: "TCL WRITE VARNAME",
  });
});

describe("expression errors", () => {
  scriptTest(
    "counts bytes when it shortens the expression",
    tcl`catch {expr "0 @ \"[string repeat \u00e9 25]\""} message; string length $message`,
    "56",
  );
});
