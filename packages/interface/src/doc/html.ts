import { escapeMarkup } from "../escape-markup.ts";
import type { Block, Span } from "./layout.ts";

const TAGS = { code: "code", emphasis: "em", strong: "strong" };

const tag = (name: string, html: string): string => `<${name}>${html}</${name}>`;

export function toHtml(blocks: readonly Block[]): string {
  const isDefinition = (index: number): boolean => blocks[index]?.kind === "definition";
  return blocks
    .map((block, i) => {
      if (!isDefinition(i)) return draw(block);
      return (
        (isDefinition(i - 1) ? "" : "<dl>\n") + draw(block) + (isDefinition(i + 1) ? "" : "\n</dl>")
      );
    })
    .join("\n");
}

function draw(block: Block): string {
  switch (block.kind) {
    case "heading":
      return tag(`h${block.level}`, inline(block.spans));
    case "paragraph":
      return tag("p", inline(block.spans));
    case "code":
      return tag("pre", tag("code", escapeMarkup(block.text)));
    case "list":
      return tag(
        block.ordered ? "ol" : "ul",
        block.items.map((item) => tag("li", toHtml(item))).join("\n"),
      );
    case "definition":
      return `${tag("dt", inline(block.term))}\n${tag("dd", toHtml(block.body))}`;
  }
}

function inline(spans: readonly Span[]): string {
  return spans
    .map(({ style, text }) =>
      style === "plain" ? escapeMarkup(text) : tag(TAGS[style], escapeMarkup(text)),
    )
    .join("");
}
