import { formatList, TclError } from "@tclts/core";

const REASONS = {
  BADBR: "invalid repetition count(s)",
  BADOPT: "invalid embedded option",
  BADPAT: "invalid regexp (reg version 0.8)",
  BADRPT: "quantifier operand invalid",
  EBRACE: "braces {} not balanced",
  EBRACK: "brackets [] not balanced",
  ECOLLATE: "invalid collating element",
  ECTYPE: "invalid character class",
  EESCAPE: "invalid escape \\ sequence",
  EPAREN: "parentheses () not balanced",
  ERANGE: "invalid character range",
  ESPACE: "out of memory",
  ESUBREG: "invalid backreference number",
};

export function patternError(code: keyof typeof REASONS): TclError {
  const reason = REASONS[code];
  return new TclError(
    `couldn't compile regular expression pattern: ${reason}`,
    formatList(["REGEXP", `REG_${code}`, reason]),
  );
}
