import type { Block, Span } from "./layout.ts";

const WIDTH = 78;
const MIN_WIDTH = 20;
const INDENT = "    ";

/** Puts `marker` before the first line and lines the others up after it. */
export function hang(marker: string, text: string): string {
  return marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
}

export function toText(blocks: readonly Block[], width = WIDTH): string {
  const inset = (marker: string, inner: readonly Block[]): string =>
    hang(marker, toText(inner, Math.max(MIN_WIDTH, width - marker.length)));
  const draw = (block: Block): string => {
    switch (block.kind) {
      case "heading":
      case "paragraph":
        return wrap(block.spans, width);
      case "code":
        return hang(INDENT, block.text);
      case "list":
        return block.items
          .map((item, i) => inset(block.ordered ? `${i + 1}. ` : "- ", item))
          .join("\n");
      case "definition":
        return `${wrap(block.term, width)}\n${inset(INDENT, block.body)}`.trimEnd();
    }
  };
  return blocks.map(draw).join("\n\n");
}

function wrap(spans: readonly Span[], width: number): string {
  const lines: string[] = [];
  for (const word of spans
    .map((span) => span.text)
    .join("")
    .split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}
