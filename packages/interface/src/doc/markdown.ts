import type { Block, Span } from "./layout.ts";
import { hang } from "./text.ts";

export function toMarkdown(blocks: readonly Block[]): string {
  return blocks.map(draw).join("\n\n");
}

function draw(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${inline(block.spans)}`;
    case "paragraph":
      return inline(block.spans);
    case "code": {
      const fence = fenceFor(block.text, 3);
      return `${fence}\n${block.text}\n${fence}`;
    }
    case "list":
      return block.items
        .map((item, i) => hang(block.ordered ? `${i + 1}. ` : "- ", toMarkdown(item)))
        .join("\n");
    case "definition":
      return hang("- ", `${inline(block.term)}\n\n${toMarkdown(block.body)}`.trimEnd());
  }
}

function inline(spans: readonly Span[]): string {
  const drawn = spans.map(({ style, text }) => {
    if (style === "code") {
      const fence = fenceFor(text, 1);
      return fence.length === 1 ? `\`${text}\`` : `${fence} ${text} ${fence}`;
    }
    const stars = { plain: "", emphasis: "*", strong: "**" }[style];
    return stars + text.replace(/[\\`*_[\]<>&#|~]/g, "\\$&") + stars;
  });
  // At the start of a line these would begin a list or underline a heading.
  return drawn
    .join("")
    .replace(/^[-+=]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

/** A run of backticks longer than any in `text`. */
function fenceFor(text: string, shortest: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}
