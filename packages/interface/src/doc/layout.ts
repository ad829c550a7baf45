// Reduces TMML's many elements to the few kinds of block that every output format can draw.
import { childrenNamed, type DocElement, type DocNode, textOf } from "./element.ts";

export type Style = "plain" | "code" | "emphasis" | "strong";

export interface Span {
  readonly style: Style;
  readonly text: string;
}

export type Block =
  | { readonly kind: "heading"; readonly level: number; readonly spans: readonly Span[] }
  | { readonly kind: "paragraph"; readonly spans: readonly Span[] }
  | { readonly kind: "code"; readonly text: string }
  | { readonly kind: "list"; readonly ordered: boolean; readonly items: readonly Block[][] }
  | {
      readonly kind: "definition";
      readonly term: readonly Span[];
      readonly body: readonly Block[];
    };

const STYLES = new Map<string, Style>([
  ...[
    "cmd",
    "method",
    "option",
    "optname",
    "syscmd",
    "fun",
    "variable",
    "file",
    "url",
    "l",
    "samp",
    "ref",
  ].map((name) => [name, "code"] as const),
  ...["m", "i", "emph", "term", "optarg"].map((name) => [name, "emphasis"] as const),
  ["b", "strong"],
]);

/** Inline elements that have no style of their own. */
const UNSTYLED = ["o", "br"];
const TERMS = ["command", "optname", "optarg", "dt"];

export function layOut(doc: DocElement): Block[] {
  return blocksOf([doc], 1);
}

function blocksOf(nodes: readonly DocNode[], level: number): Block[] {
  const blocks: Block[] = [];
  let inline: DocNode[] = [];
  const endParagraph = (): void => {
    const spans = spansOf(inline);
    if (spans.length > 0) blocks.push({ kind: "paragraph", spans });
    inline = [];
  };
  for (const node of nodes) {
    if (typeof node === "string" || STYLES.has(node.name) || UNSTYLED.includes(node.name)) {
      inline.push(node);
    } else {
      endParagraph();
      for (const block of blocksOfElement(node, level)) blocks.push(block);
    }
  }
  endParagraph();
  return blocks;
}

function blocksOfElement(element: DocElement, level: number): Block[] {
  const { name, children } = element;
  const heading = (depth: number, nodes: readonly DocNode[]): Block => ({
    kind: "heading",
    level: Math.min(depth, 6),
    spans: spansOf(nodes),
  });
  switch (name) {
    case "namesection":
      return [
        heading(1, separated(childrenNamed(element, "name"), ", ")),
        ...blocksOf(childrenNamed(element, "desc"), level),
      ];
    case "section":
    case "subsection":
      return blocksOf(children, name === "section" ? 2 : level + 1);
    case "title":
      return [heading(level, children)];
    case "synopsis":
      return [heading(2, ["SYNOPSIS"]), ...blocksOf(children, 2)];
    case "seealso":
    case "keywords": {
      const items = children.filter((child) => textOf(child).trim() !== "");
      if (items.length === 0) return [];
      const title = name === "seealso" ? "SEE ALSO" : "KEYWORDS";
      return [heading(2, [title]), { kind: "paragraph", spans: spansOf(separated(items, ", ")) }];
    }
    case "example":
    case "syntax":
      return [{ kind: "code", text: dedent(textOf(element)) }];
    case "ul":
    case "ol":
    case "sl": {
      const items = children
        .map((child) => blocksOf([child], level))
        .filter((item) => item.length > 0);
      return [{ kind: "list", ordered: name === "ol", items }];
    }
    default:
      // Real docs swap <dl> and <dle>, so a definition is known by the term that it holds.
      return ["commanddef", "optdef", "dle", "dl"].includes(name)
        ? definitionsOf(children, level)
        : blocksOf(children, level);
  }
}

/** Each run of terms starts a definition, whose body is whatever comes before the next run. */
function definitionsOf(nodes: readonly DocNode[], level: number): Block[] {
  const groups: { terms: DocNode[]; body: DocNode[] }[] = [{ terms: [], body: [] }];
  for (const node of nodes) {
    const group = groups[groups.length - 1];
    if (typeof node === "string" && node.trim() === "" && group.body.length === 0) continue;
    if (typeof node === "string" || !TERMS.includes(node.name)) group.body.push(node);
    else if (group.body.length === 0) group.terms.push(node);
    else groups.push({ terms: [node], body: [] });
  }
  return groups.flatMap(({ terms, body }): Block[] =>
    terms.length === 0
      ? blocksOf(body, level)
      : [{ kind: "definition", term: spansOf(separated(terms, " ")), body: blocksOf(body, level) }],
  );
}

function separated(nodes: readonly DocNode[], separator: string): DocNode[] {
  return nodes.flatMap((node, index) => (index === 0 ? [node] : [separator, node]));
}

/** Flattens inline content into words and single spaces, merging neighbours of one style. */
function spansOf(nodes: readonly DocNode[]): Span[] {
  const spans: { style: Style; text: string }[] = [];
  let spaceIsDue = false;
  const add = (style: Style, text: string): void => {
    const last = spans.at(-1);
    if (last?.style === style) last.text += text;
    else spans.push({ style, text });
  };
  const visit = (node: DocNode, style: Style): void => {
    if (typeof node !== "string") {
      const [before, after] = node.name === "o" ? "??" : node.name === "br" ? "  " : ["", ""];
      for (const child of [before, ...node.children, after])
        visit(child, STYLES.get(node.name) ?? style);
      return;
    }
    node.split(/[ \t\n]+/).forEach((word, index) => {
      spaceIsDue ||= index > 0;
      if (word === "") return;
      // A space between two styles is plain: Markdown ignores emphasis that starts or ends in one.
      if (spaceIsDue && spans.length > 0) add(spans.at(-1)?.style === style ? style : "plain", " ");
      spaceIsDue = false;
      add(style, word);
    });
  };
  for (const node of nodes) visit(node, "plain");
  return spans;
}

function dedent(text: string): string {
  const lines = text.trimEnd().split("\n");
  while (lines[0]?.trim() === "") lines.shift();
  const margin = lines
    .map((line) => line.search(/\S/))
    .reduce((least, indent) => (indent >= 0 && indent < least ? indent : least), Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
