import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colors = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.keyword, color: "var(--command)" },
  { tag: tags.function(tags.variableName), fontWeight: "600" },
  { tag: tags.special(tags.variableName), color: "var(--variable)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.escape], color: "var(--number)" },
  { tag: [tags.attributeName, tags.typeName], color: "var(--option)" },
]);

const surface = { background: "var(--surface)", color: "var(--text)" };

const layout = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-content ::selection": { background: "var(--selection)" },
  ".cm-gutters": { ...surface, color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { paddingRight: "8px" },
  ".cm-activeLineGutter": surface,
  "&.cm-focused .cm-matchingBracket": { background: "var(--selection)" },
  ".cm-lintRange-error": { backgroundColor: "color-mix(in srgb, var(--bad) 14%, transparent)" },
  ".cm-panels, .cm-button, .cm-textfield": surface,
  ".cm-panels.cm-panels-bottom": { borderColor: "var(--line)" },
  ".cm-usage": {
    height: "26px",
    padding: "0 12px",
    overflow: "auto hidden",
    scrollbarWidth: "none",
    color: "var(--variable)",
    font: "12px / 26px var(--mono)",
    whiteSpace: "nowrap",
  },
  ".cm-usage:empty::before": {
    color: "var(--muted)",
    content: '"Click a command to see its usage"',
  },
  ".cm-tooltip": { ...surface, border: "1px solid var(--line)", boxShadow: "0 4px 14px #0003" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    maxWidth: "min(480px, 80vw)",
    fontFamily: "var(--mono)",
    "& > li": { padding: "3px 8px" },
    "& > li[aria-selected]": { background: "var(--selection)", color: "inherit" },
  },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": { color: "var(--muted)", fontStyle: "normal" },
});

/** Takes its colours from the page's variables, so one theme serves light and dark. */
export const theme: Extension = [layout, syntaxHighlighting(colors)];
