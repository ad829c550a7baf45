import { docErrorAt } from "./doc-error.ts";

/** How many characters all that a DOCTYPE declares may produce. */
const MAX_EXPANSION = 1_000_000;
const MAX_NESTING = 20;

/** Counts text that is put in at `offset` of the doc, `depth` entities down. @throws past a limit. */
export type Allowance = (text: string, depth: number, offset: number) => void;

export function allowanceFor(doc: string): Allowance {
  let left = MAX_EXPANSION;
  return (text, depth, offset) => {
    left -= text.length;
    if (left < 0)
      throw docErrorAt(doc, offset, `entities expand to more than ${MAX_EXPANSION} characters`);
    if (depth === MAX_NESTING)
      throw docErrorAt(doc, offset, `entities nest more than ${MAX_NESTING} deep`);
  };
}
