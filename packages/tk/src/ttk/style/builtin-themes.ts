// The themes that every application has.
import { DARK, GREY, LIGHT } from "../../options/palettes.ts";
import { altElements } from "../elements/alt.ts";
import { basicElements } from "../elements/basic.ts";
import { bevelledElements } from "../elements/bevelled.ts";
import { clamElements } from "../elements/clam.ts";
import { classicElements } from "../elements/classic.ts";
import type { Element } from "../elements/element.ts";
import { flatElements } from "../elements/flat.ts";
import { clamLayouts, classicLayouts, defaultLayouts } from "./builtin-layouts.ts";
import { flatSettings } from "./flat-settings.ts";
import { parseLayout } from "./layout-spec.ts";
import { applySettings, type Settings } from "./settings.ts";
import { altSettings, clamSettings, classicSettings } from "./standard-settings.ts";
import { Theme } from "./theme.ts";

/** The extra padding in the controls of `light` and `dark`. */
export const AIR = 2;

function furnish(
  theme: Theme,
  settings: Settings,
  elements: Record<string, Element> = {},
  layouts: Record<string, string> = {},
): Theme {
  for (const [name, element] of Object.entries(elements)) theme.elements.set(name, element);
  for (const [name, spec] of Object.entries(layouts)) theme.layouts.set(name, parseLayout(spec));
  applySettings(theme, settings);
  return theme;
}

export function builtinThemes(): Map<string, Theme> {
  const bevelled = bevelledElements();
  const flat = {
    replaced: new Set(Object.values(bevelled)),
    elements: new Map(Object.entries(flatElements())),
  };
  const root = new Theme("default", undefined, flat);
  const themes = [
    furnish(new Theme("clam", root), clamSettings(), clamElements(), clamLayouts()),
    furnish(new Theme("alt", root), altSettings(), altElements()),
    furnish(root, flatSettings(GREY, 0), { ...basicElements(), ...bevelled }, defaultLayouts()),
    furnish(new Theme("classic", root), classicSettings(), classicElements(), classicLayouts()),
    furnish(new Theme("light", root, flat), flatSettings(LIGHT, AIR)),
    furnish(new Theme("dark", root, flat), flatSettings(DARK, AIR)),
  ];
  return new Map(themes.map((theme) => [theme.name, theme]));
}
