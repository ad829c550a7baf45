// Gives classic widgets the modern theme's colours, wherever a script has chosen none.
import { asString } from "@tclts/core";
import { toColor, toRgb } from "../../options/color.ts";
import { DARK, LIGHT, type Palette, roleOf } from "../../options/palettes.ts";
import type { Widget } from "../../toolkit/index.ts";

type Roles = Readonly<Record<string, keyof Palette>>;

const USUAL: Roles = {
  background: "window",
  foreground: "text",
  activeBackground: "hover",
  activeForeground: "text",
  buttonBackground: "face",
  disabledBackground: "window",
  disabledForeground: "faint",
  highlightColor: "accent",
  inactiveSelectBackground: "thumb",
  insertBackground: "text",
  readonlyBackground: "window",
  selectBackground: "accent",
  selectColor: "field",
  troughColor: "trough",
};

/** By class. */
const SPECIAL: Readonly<Record<string, Roles>> = {
  button: { background: "face" },
  entry: { background: "field" },
  listbox: { background: "field" },
  menu: { selectColor: "text" },
  scale: { troughColor: "line" },
  scrollbar: { background: "face", troughColor: "pressed" },
  spinbox: { background: "field" },
  text: { background: "field" },
};

function isDark(color: string): boolean {
  const [red, green, blue] = toRgb(toColor(color) ?? "#ffffff");
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/** Sets a widget's colours, and remembers which they were so as to tell them from a script's. */
export class ClassicColors {
  private readonly applied = new WeakMap<Widget, Record<string, string>>();

  apply(widget: Widget, theme: Palette): void {
    const { configuration, window } = widget;
    const applied = this.applied.get(widget) ?? {};
    this.applied.set(widget, applied);
    const nameOf = (key: string): string => `-${key.toLowerCase()}`;
    const has = (key: string): boolean => configuration.table.byName.has(nameOf(key));
    const get = (key: string): string => asString(configuration.get(nameOf(key)));
    const isOwn = (key: string): boolean => !configuration.isSet(key) || get(key) === applied[key];
    /** What a script has chosen. A colour that it copied from the theme goes on following it. */
    const chosen = (key: string, palette: Palette): string | undefined => {
      if (!has(key) || isOwn(key)) return undefined;
      const role = roleOf(get(key));
      return role ? palette[role] : get(key);
    };
    /** The palette whose text can be read on a background that the script chose. */
    const on = (key: string, otherwise: Palette): Palette => {
      const color = chosen(key, theme);
      return color ? (isDark(color) ? DARK : LIGHT) : otherwise;
    };
    const kind = has("class") ? "" : window.className.toLowerCase();
    // Programs draw on a canvas in black.
    const palette = on("background", kind === "canvas" ? LIGHT : theme);
    const roles = Object.entries({ ...USUAL, ...SPECIAL[kind] });
    const colors = {
      ...Object.fromEntries(roles.map(([key, role]) => [key, palette[role]])),
      activeForeground: on("activeBackground", palette).text,
      selectForeground: on("selectBackground", DARK) === DARK ? LIGHT.field : LIGHT.text,
      // The ring is meant to vanish into what lies around the widget.
      highlightBackground: theme.window,
    };
    const changes: string[] = [];
    for (const [key, usual] of Object.entries(colors)) {
      if (!has(key)) continue;
      const choice = chosen(key, key === "background" ? theme : palette);
      if (choice === undefined) applied[key] = usual;
      if (get(key) !== (choice ?? usual)) changes.push(nameOf(key), choice ?? usual);
    }
    if (changes.length > 0) widget.configure(changes);
  }
}
