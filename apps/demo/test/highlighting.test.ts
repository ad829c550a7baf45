import { getIndentation, indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import { expect, it } from "vitest";
import { tclLanguage } from "../src/editor/tcl-language.ts";

const highlighter = tagHighlighter([
  { tag: tags.comment, class: "comment" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.string, class: "string" },
  { tag: tags.special(tags.variableName), class: "variable" },
]);

function highlighted(script: string): string[] {
  const spans: string[] = [];
  highlightTree(tclLanguage.parser.parse(script), highlighter, (from, to, kind) =>
    spans.push(`${kind} ${script.slice(from, to)}`),
  );
  return spans;
}

it.each([
  ["a keyword only as a command", "set set; puts if", ["keyword set"]],
  ["a comment only where a command may begin", "f #fff {#000} ;# note", ["comment # note"]],
  ["no command on a continued line", "f \\\n  set\nset", ["keyword set"]],
  [
    "substitutions in quotes",
    'f "a $b [set c]"',
    ['string "a ', "variable $b", "string  ", "keyword set", 'string "'],
  ],
  ["no string past the braces around its quote", 'f {"}\nset', ['string "}', "keyword set"]],
  ["balanced braces as part of a string", '{f "{a} b" c}', ['string "{a} b"']],
])("highlights %s", (_rule, script, spans) => {
  expect(highlighted(script)).toEqual(spans);
});

it.each([
  ["one step for all that a line opens", "pack [button .b -command {\n", 4],
  ["a closing line as its opening one", "if 1 {\n    pack [button .b -command {\n}]", 4],
  ["a branch after else", "if 1 {\n    a\n} else {\n", 4],
  ["a continued line", "grid .a \\\n", 4],
  ["nothing once all is closed", "proc p {} {\n    a\n}\n", 0],
])("indents %s", (_rule, doc, columns) => {
  const state = EditorState.create({ doc, extensions: [tclLanguage, indentUnit.of("    ")] });
  expect(getIndentation(state, state.doc.line(state.doc.lines).from)).toBe(columns);
});
