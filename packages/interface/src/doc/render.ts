import { unknownChoice } from "../choices.ts";
import type { DocElement } from "./element.ts";
import { toHtml } from "./html.ts";
import { layOut } from "./layout.ts";
import { toMarkdown } from "./markdown.ts";
import { toText } from "./text.ts";

export type DocFormat = "text" | "markdown" | "html";

const RENDERERS = { html: toHtml, markdown: toMarkdown, text: toText };

/**
 * Renders a parsed doc. HTML is a fragment without attributes, in which the doc's text stays text.
 * The content of an unknown element is kept, and its tag dropped.
 */
export function renderDoc(doc: DocElement, format: DocFormat): string {
  if (!Object.hasOwn(RENDERERS, format))
    throw unknownChoice("format", format, Object.keys(RENDERERS));
  return `${RENDERERS[format](layOut(doc))}\n`;
}
