import { tclError } from "@tclts/interp/extension";
import type { Application, Drawing, Rectangle } from "../../toolkit/index.ts";
import type { Element } from "../elements/element.ts";
import {
  carve,
  contains,
  grow,
  isUpright,
  type Padding,
  type Size,
  shrink,
  stick,
  uniform,
} from "./boxes.ts";
import type { LayoutSpec, NodeSpec } from "./layout-spec.ts";
import { Look, type OwnOptions } from "./look.ts";
import type { Style, Theme } from "./theme.ts";

/** An element in a layout, with the measures that it last had. */
export interface LayoutNode {
  readonly spec: NodeSpec;
  /** What `identify` says. */
  readonly name: string;
  readonly element: Element | undefined;
  readonly children: readonly LayoutNode[];
  size: Size;
  padding: Padding;
  box: Rectangle;
}

const NOWHERE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** A style's tree of elements. One instance serves all tabs or rows in turn: place, then ask. */
export class Layout {
  readonly style: Style;
  private readonly nodes: readonly LayoutNode[];
  private look!: Look;

  constructor(
    private readonly app: Application,
    private readonly theme: Theme,
    private readonly name: string,
  ) {
    const spec = theme.layout(name);
    if (!spec) throw layoutNotFound(name);
    this.style = theme.style(name);
    this.nodes = instantiate(theme, spec);
  }

  /** The layout of a part, such as `Tab`. */
  part(name: string): Layout {
    return new Layout(this.app, this.theme, `${this.name}.${name}`);
  }

  lookOf(state: number, own: OwnOptions): Look {
    return new Look(this.app, this.style, state, own);
  }

  measure(look: Look): Size {
    this.look = look;
    return measureAll(this.nodes, look);
  }

  place(look: Look, box: Rectangle): this {
    this.measure(look);
    placeAll(this.nodes, { ...box });
    return this;
  }

  /** Moves an element, such as a scrollbar's thumb, from where the layout put it. */
  move(node: LayoutNode, box: Rectangle): void {
    node.box = box;
    placeAll(node.children, shrink(box, node.padding));
  }

  /** The first element whose name ends in a word. */
  find(word: string, nodes = this.nodes): LayoutNode | undefined {
    for (const node of nodes) {
      const found = `.${node.spec.name}`.endsWith(`.${word}`)
        ? node
        : this.find(word, node.children);
      if (found) return found;
    }
    return undefined;
  }

  /** The room inside an element, if the layout has it. */
  inside(word: string): Rectangle | undefined {
    const node = this.find(word);
    return node && shrink(node.box, node.padding);
  }

  nodeAt(x: number, y: number, nodes = this.nodes): LayoutNode | undefined {
    const node = nodes.findLast(({ box }) => contains(box, x, y));
    return node && !node.spec.unit ? (this.nodeAt(x, y, node.children) ?? node) : node;
  }

  /** Whether the outermost element fills the window but for its round corners. */
  covers(look: Look): boolean {
    return this.nodes[0]?.element?.covers?.(look) ?? false;
  }

  /** @param stateOf - Further states for single elements. */
  paint(stateOf?: (node: LayoutNode) => number): Drawing[] {
    const drawings: Drawing[] = [];
    const visit = (nodes: readonly LayoutNode[], outer: Look): void => {
      for (const node of nodes) {
        const { box, element, children, spec } = node;
        const look = outer.with(stateOf?.(node) ?? 0);
        if (box.width > 0 && box.height > 0) drawings.push(...(element?.draw?.(look, box) ?? []));
        visit(children, spec.unit ? look : outer);
      }
    };
    visit(this.nodes, this.look);
    return drawings;
  }
}

export function layoutNotFound(name: string): Error {
  return tclError(`Layout ${name} not found`, "TTK", "LOOKUP", "LAYOUT", name);
}

function instantiate(theme: Theme, specs: LayoutSpec): LayoutNode[] {
  return specs.map((spec) => {
    const [name = "", element] = theme.element(spec.name) ?? [];
    const children = instantiate(theme, spec.children);
    return { spec, name, element, children, size: [0, 0], padding: uniform(0), box: NOWHERE };
  });
}

function measureAll(nodes: readonly LayoutNode[], look: Look): Size {
  let [width, height] = [0, 0];
  // Each element packs against all that follow it, so the sum starts from the last.
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    const { element, children, spec } = node;
    node.padding = element?.padding?.(look) ?? uniform(0);
    const own = element?.size?.(look) ?? [0, 0];
    const content = grow(measureAll(children, look), node.padding);
    const [wide, tall] = [Math.max(own[0], content[0]), Math.max(own[1], content[1])];
    node.size = [wide, tall];
    width = isUpright(spec.side) ? width + wide : Math.max(width, wide);
    height = spec.side && !isUpright(spec.side) ? height + tall : Math.max(height, tall);
  }
  return [width, height];
}

function placeAll(nodes: readonly LayoutNode[], cavity: Rectangle): void {
  for (const node of nodes) {
    const { side, expand, sticky } = node.spec;
    node.box = stick(side && !expand ? carve(cavity, side, node.size) : cavity, node.size, sticky);
    if (node.children.length > 0) placeAll(node.children, shrink(node.box, node.padding));
  }
}
