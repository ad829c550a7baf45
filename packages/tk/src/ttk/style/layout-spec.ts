// Layouts as `ttk::style layout` reads and prints them.
import { asBoolean, asList, asString, TclError, TclList, type Value } from "@tclts/core";
import { choose, findChoice, tclError } from "@tclts/interp/extension";
import { parseSticky, type Side } from "./boxes.ts";

export interface NodeSpec {
  name: string;
  sticky: string;
  side?: Side;
  expand?: boolean;
  border?: boolean;
  /** Whether `identify` treats it and its children as one. */
  unit?: boolean;
  children: LayoutSpec;
}

export type LayoutSpec = readonly NodeSpec[];

const OPTIONS = ["-side", "-sticky", "-expand", "-border", "-unit", "-children"] as const;
const MAX_DEPTH = 100;

export function parseLayout(value: Value, depth = 0): LayoutSpec {
  if (depth > MAX_DEPTH) throw tclError("layout is nested too deeply", "TTK", "VALUE", "LAYOUT");
  const words = asList(value);
  const nodes: NodeSpec[] = [];
  for (let at = 0; at < words.length; ) {
    const node: NodeSpec = { name: asString(words[at++]), sticky: "nswe", children: [] };
    nodes.push(node);
    while (at < words.length && asString(words[at])[0] === "-") {
      const option = choose(words[at++], OPTIONS);
      const given = words[at++];
      if (given === undefined) {
        throw tclError(`Missing value for option ${words[at - 2]}`, "TTK", "VALUE", "LAYOUT");
      }
      if (option === "-sticky") node.sticky = parseSticky(given);
      else if (option === "-children") node.children = parseChildren(given, depth + 1);
      else if (option === "-side") {
        node.side = findChoice(asString(given), ["left", "right", "top", "bottom"]);
      } else node[option.slice(1) as "expand" | "border" | "unit"] = asBoolean(given);
    }
  }
  return nodes;
}

function parseChildren(value: Value, depth: number): LayoutSpec {
  try {
    return parseLayout(value, depth);
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    throw tclError("Invalid -children value", "TTK", "VALUE", "CHILDREN");
  }
}

export function printLayout(nodes: LayoutSpec): TclList {
  return new TclList(
    nodes.flatMap(({ name, side, sticky, expand, border, unit, children }): Value[] => [
      name,
      ...(expand ? ["-expand", "1"] : side ? ["-side", side] : []),
      ...["-sticky", sticky],
      ...(border ? ["-border", "1"] : []),
      ...(unit ? ["-unit", "1"] : []),
      ...(children.length > 0 ? ["-children", printLayout(children)] : []),
    ]),
  );
}
