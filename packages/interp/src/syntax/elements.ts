import { asList, asString, parseList, type Value } from "@tclts/core";
import { parserFor } from "./cache.ts";
import { Literal } from "./tree.ts";

class Placed {
  constructor(readonly elements: readonly Value[]) {}
}

/** The elements of a list that holds scripts. If the list knows its position, so do they. */
export function placedElements(list: Value): readonly Value[] {
  if (!(list instanceof Literal)) return asList(list);
  if (list.form instanceof Placed) return list.form.elements;
  const text = asString(list);
  const starts: number[] = [];
  const parser = parserFor(list);
  const elements = parseList(text, "list", starts).map((element, index) => {
    const start = starts[index];
    const literal = text.startsWith(element, start)
      ? parser.literal(start, start + element.length)
      : new Literal(element, parser.position(start));
    literal.owner = list.owner;
    return literal;
  });
  list.form = new Placed(elements);
  return elements;
}
