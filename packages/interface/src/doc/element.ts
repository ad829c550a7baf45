/** An element of a parsed doc. Its text and child elements keep their order. */
export interface DocElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly DocNode[];
}

export type DocNode = DocElement | string;

export function textOf(node: DocNode): string {
  return typeof node === "string" ? node : node.children.map(textOf).join("");
}

export function childrenNamed(parent: DocElement, ...names: string[]): DocElement[] {
  return parent.children.filter(
    (child): child is DocElement => typeof child !== "string" && names.includes(child.name),
  );
}
