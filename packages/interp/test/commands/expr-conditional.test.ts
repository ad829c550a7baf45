import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("the result of ?:", () => {
  scriptTest(
    "is normalised after an inner plain test",
    "set n 007; expr {$n > 0 ? ($n ? $n : -1) : -1}",
    "7",
  );
  scriptTest("keeps its text between two operators", "set n 007; expr {$n > 0 ? $n : -1}", "007");
  scriptTest("is normalised after a plain test", "set n 007; expr {$n ? $n : -1}", "7");
  scriptTest("is normalised beside a plain operand", "set n 007; expr {$n > 0 ? $n : 1}", "7");
});

describe("a stray colon", () => {
  scriptTest("is reported where its operand ends", "expr {max(1 : 2, 3)}", {
    error: 'unexpected operator ":" without preceding "?"\nin expression "max(1 : 2, 3)"',
    errorCode: "TCL PARSE EXPR SURPRISE",
  });
  scriptTest("gives way to an unbalanced parenthesis", "expr {(1 : 2}", {
    error: 'unbalanced open paren\nin expression "(1 : 2"',
    errorCode: "TCL PARSE EXPR UNBALANCED",
  });
  scriptTest("gives way to a missing operator", "expr {1 : 2 3}", {
    error: 'missing operator at _@_\nin expression "1 : 2 _@_3"',
    errorCode: "TCL PARSE EXPR MISSING",
  });
});
