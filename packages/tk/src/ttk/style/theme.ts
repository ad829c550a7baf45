import { asList, type Value } from "@tclts/core";
import type { Element } from "../elements/element.ts";
import type { LayoutSpec } from "./layout-spec.ts";
import { lookUpState, parseStateMap, type StateMap } from "./states.ts";

/** The option values of one kind of widget. `Red.TButton` falls back on `TButton`, and that on `.`. */
export class Style {
  readonly settings = new Map<string, Value>();
  /** As they were given. */
  readonly maps = new Map<string, Value>();
  private readonly parsedMaps = new Map<string, StateMap>();

  constructor(private readonly parent: Style | undefined) {}

  setMap(option: string, map: Value): void {
    this.parsedMaps.set(option, parseStateMap(asList(map)));
    this.maps.set(option, map);
  }

  /** The nearest map for an option decides, even if none of its states match. */
  mapped(option: string, state: number): Value | undefined {
    const map = this.parsedMaps.get(option);
    return map ? lookUpState(map, state) : this.parent?.mapped(option, state);
  }

  setting(option: string): Value | undefined {
    return this.settings.get(option) ?? this.parent?.setting(option);
  }

  lookUp(option: string, state: number): Value | undefined {
    return this.mapped(option, state) ?? this.setting(option);
  }
}

/** Elements that a theme draws in place of some that it inherits. */
export interface Substitutes {
  readonly replaced: ReadonlySet<Element>;
  readonly elements: Map<string, Element>;
}

/** Styles, layouts and elements. The last two are inherited from the parent theme. */
export class Theme {
  readonly elements = new Map<string, Element>();
  readonly layouts = new Map<string, LayoutSpec>();
  private readonly styles = new Map<string, Style>();

  /**
   * @param flat - By default the parent's. Those of the root are not passed on, since a theme that
   * derives from `default` was designed on Tk's elements.
   */
  constructor(
    readonly name: string,
    private readonly parent?: Theme,
    private readonly flat: Substitutes | undefined = parent?.parent && parent.flat,
  ) {}

  get isFlat(): boolean {
    return this.flat !== undefined;
  }

  style(name: string): Style {
    let style = this.styles.get(name);
    if (!style) {
      style = new Style(name === "." ? undefined : this.style(moreGeneral(name) ?? "."));
      this.styles.set(name, style);
    }
    return style;
  }

  /** An element with the name that it was created under. */
  element(name: string): [string, Element] | undefined {
    const [found, { flat }] = [this.inheritedElement(name), this];
    const isReplaced = found && flat?.replaced.has(found[1]);
    return (flat && isReplaced && findGeneral(flat.elements, name)) || found;
  }

  /** The same without substitutes. */
  inheritedElement(name: string): [string, Element] | undefined {
    return findGeneral(this.elements, name) ?? this.parent?.inheritedElement(name);
  }

  layout(name: string): LayoutSpec | undefined {
    return findGeneral(this.layouts, name)?.[1] ?? this.parent?.layout(name);
  }
}

function moreGeneral(name: string): string | undefined {
  const dot = name.indexOf(".");
  return dot < 0 ? undefined : name.slice(dot + 1);
}

function findGeneral<Found>(table: Map<string, Found>, name: string): [string, Found] | undefined {
  for (let key: string | undefined = name; key !== undefined; key = moreGeneral(key)) {
    const found = table.get(key);
    if (found) return [key, found];
  }
  return undefined;
}
