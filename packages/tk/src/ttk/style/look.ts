import { asString, type Value } from "@tclts/core";
import { Fonts } from "../../fonts/fonts.ts";
import { type Application, type Color, type Font, parseColor } from "../../toolkit/index.ts";
import { type Padding, toPadding, uniform } from "./boxes.ts";
import { SELECTED } from "./states.ts";
import type { Style } from "./theme.ts";
import { Themes } from "./themes.ts";

/** The values that a widget, tab or item has of its own. Empty ones leave it to the style. */
export type OwnOptions = (option: string) => Value | undefined;

/** Answers an element's questions about options, for one style in one state. */
export class Look {
  constructor(
    readonly app: Application,
    readonly style: Style,
    readonly state: number,
    private readonly own: OwnOptions,
  ) {}

  with(state: number): Look {
    return state ? new Look(this.app, this.style, this.state | state, this.own) : this;
  }

  value(option: string): Value | undefined {
    const own = this.own(option);
    const value = isGiven(own) ? own : this.style.lookUp(option, this.state);
    return isGiven(value) ? value : undefined;
  }

  /** Whether the style has emptied an option, which not every element takes as leaving it out. */
  isBlank(option: string): boolean {
    return this.value(option) === undefined && this.style.lookUp(option, this.state) !== undefined;
  }

  text(option: string, fallback = ""): string {
    return asString(this.value(option) ?? fallback);
  }

  pixels(option: string, fallback = 0): number {
    return Math.round(this.app.screen.toDistance(this.value(option) ?? fallback) ?? fallback);
  }

  padding(option: string, fallback: Value = 0): Padding {
    return (
      this.parsed(option, (value) => toPadding(this.app, value), fallback, false) ?? uniform(0)
    );
  }

  color(option: string, fallback: Color): Color {
    return this.parsed(option, (value) => parseColor(asString(value)), fallback) ?? fallback;
  }

  get background(): Color {
    return this.color("-background", "#d9d9d9");
  }

  get foreground(): Color {
    return this.color("-foreground", "#000000");
  }

  get font(): Font {
    const read = (value: Value): Font => this.app.state(Fonts).get(value);
    return this.parsed("-font", read, "TkDefaultFont") ?? read("TkDefaultFont");
  }

  get isSelected(): boolean {
    return (this.state & SELECTED) !== 0;
  }

  get isHorizontal(): boolean {
    return this.text("-orient")[0] !== "v";
  }

  /** Reads an option. A value that `parse` refuses counts as missing. */
  parsed<Parsed>(
    option: string,
    parse: (value: Value) => Parsed,
    fallback: Value,
    reports = true,
  ): Parsed | undefined {
    try {
      return parse(this.value(option) ?? fallback);
    } catch (thrown) {
      if (reports) this.app.state(Themes).reportOnce(thrown);
      else this.app.engine.caught(thrown);
      return undefined;
    }
  }
}

export function isGiven(value: Value | undefined): value is Value {
  return value !== undefined && asString(value) !== "";
}
