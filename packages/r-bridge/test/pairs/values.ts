import type { Datum } from "@tclts/r-bridge";
import type { Pair } from "../support/r.ts";

const STRINGS = ["a", "a b", "", "a{", "}", "$x", "[x]", "a\\b", 'q"q', "a;b", "#", "l\nm", "é€"];

const DATA: [r: string, ours: Datum][] = [
  ...STRINGS.map((text): [string, Datum] => [JSON.stringify(text), text]),
  ['c("a", "b c", "")', ["a", "b c", ""]],
  ["character()", []],
  ["7L", 7],
  ["-2.5", -2.5],
  ["c(1, 2.5)", [1, 2.5]],
  ["2^31 - 1", 2 ** 31 - 1],
  ["TRUE", true],
  ["Inf", Infinity],
  ['c("a", NA)', ["a", null]],
];

const conversions = DATA.flatMap(([code, datum]): Pair[] => [
  [`tcl("list", ${code}, tag = ${code})`, (r) => r.tcl("list", datum, { tag: datum })],
  [`.Tcl.args(${code})`, (r) => r.TclArgs(datum)],
  [`as.tclObj(${code})`, (r) => r.asTclObj(datum)],
  [`as.tclObj(${code}, drop = TRUE)`, (r) => r.asTclObj(datum, { drop: true })],
  [`tclvalue(tclVar(${code}))`, (r) => r.tclvalue(r.tclVar(datum))],
]);

const readings = ["", "0 2 x", "0x10 010 08", "NaN", "-7 { 3 } {}", "{1 2} é€"].flatMap(
  (text): Pair[] => {
    const code = `tcl("format", "%s", ${JSON.stringify(text)})`;
    return (["Character", "Integer", "Double", "Logical", "Raw"] as const).map((mode) => [
      `as.${mode.toLowerCase()}(${code})`,
      (r) => r[`as${mode}`](r.tcl("format", "%s", text)),
    ]);
  },
);

export const valuePairs: Pair[] = [
  ...conversions,
  ...readings,
  ['as.integer(.Tcl("list 1.0"))', (r) => r.asInteger(r.Tcl("list 1.0"))],
  ['as.double(.Tcl("list 1.0 1e3 -Inf"))', (r) => r.asDouble(r.Tcl("list 1.0 1e3 -Inf"))],
  ['as.character(tcl("format", "a {b"))', (r) => r.asCharacter(r.tcl("format", "a {b"))],
  ['as.logical(tcl("format", "a {b"))', (r) => r.asLogical(r.tcl("format", "a {b"))],
  ["as.raw(as.tclObj(as.raw(c(0, 255))))", (r) => r.asRaw(r.asTclObj(Uint8Array.of(0, 255)))],
  ["as.tclObj(c(TRUE, FALSE))", (r) => r.asTclObj([true, false])],
  ['is.tclObj(.Tcl("list"))', (r) => r.isTclObj(r.Tcl("list"))],
  ['is.tclObj("a")', (r) => r.isTclObj("a")],
  ['tcl("list", 1e5, 0.1 + 0.2, NaN)', (r) => r.tcl("list", 1e5, 0.1 + 0.2, NaN)],
];
