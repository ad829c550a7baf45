// Changing the colour scheme of the classic widgets.
import { tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import { fromRgb, parseColor, toColor, toRgb } from "../options/color.ts";
import { OptionDatabase } from "../options/database.ts";
import { roleOf } from "../options/palettes.ts";
import { widgetOf } from "../toolkit/widget.ts";

const WIDGET_DEFAULT_PRIORITY = 20;

const BISQUE =
  `activeBackground #e6ceb1 activeForeground black background #ffe4c4 disabledForeground #b0b0b0
foreground black highlightBackground #ffe4c4 highlightColor black insertBackground black
selectBackground #e6ceb1 selectForeground black troughColor #cdb79e`.split(/\s/);

/** A scheme in full, from its background and any other colours that were given. */
function completePalette(given: Map<string, string>): Map<string, string> {
  const background = given.get("background");
  if (background === undefined)
    throw tclError("must specify a background color", "TK", "SET_PALETTE", "BACKGROUND");
  const back = toRgb(parseColor(background));
  const isLight = (back[0] + 1.5 * back[1] + 0.5 * back[2]) * 257 > 100000;
  const foreground = given.get("foreground") ?? (isLight ? "black" : "white");
  const fore = toRgb(parseColor(foreground));
  // Components are worked out in 16 bits, of which the upper half is kept.
  const mix = (part: (wide: number, index: number) => number): string =>
    fromRgb(
      back.map((narrow, index) => Math.min(255, Math.floor(part(narrow * 257, index) / 256))),
    );
  const darker = mix((wide) => wide * 0.9);
  return new Map([
    ...[
      "foreground",
      "activeForeground",
      "insertBackground",
      "selectForeground",
      "highlightColor",
    ].map((name) => [name, foreground] as const),
    ["disabledForeground", mix((wide, index) => (3 * wide + fore[index] * 257) / 4)],
    ["highlightBackground", background],
    [
      "activeBackground",
      fromRgb(
        back.map((part) =>
          Math.min(255, part + Math.floor(Math.max(part * 0.15, (255 - part) / 3))),
        ),
      ),
    ],
    ["selectBackground", darker],
    ["troughColor", darker],
    ...given,
  ]);
}

function setPalette(app: Application, ...args: string[]): void {
  const words = args.length === 1 ? ["background", ...args] : args;
  if (words.length % 2 !== 0)
    throw tclError("list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
  const given = new Map(
    words.flatMap((name, index) => (index % 2 ? [] : [[name, words[index + 1]] as const])),
  );
  const palette = completePalette(given);
  for (const color of palette.values()) parseColor(color);
  for (const window of [...app.windows.values()]) {
    const widget = widgetOf(window);
    if (!widget) continue;
    const lookUp = app.state(OptionDatabase).lookupFor(window);
    const changes = [...palette].flatMap(([name, color]) => {
      const row = widget.configuration.table.byName.get(`-${name.toLowerCase()}`);
      // A colour that the script chose itself stays.
      const usual = row && toColor(lookUp?.(row.dbName, row.dbClass) ?? row.default);
      const present = row && `${widget.configuration.get(row.name)}`;
      return usual && present && (usual === toColor(present) || roleOf(present))
        ? [row.name, color]
        : [];
    });
    if (changes.length > 0) widget.configure(changes);
  }
  for (const [name, color] of palette) {
    app.state(OptionDatabase).add(`*${name}`, color, WIDGET_DEFAULT_PRIORITY);
    app.engine.setVar(`::tk::Palette(${name})`, color);
  }
}

export const palette: TkModule = {
  commands: {
    tk_setPalette: helper("?arg ...?", setPalette),
    tk_bisque: helper("", (app) => setPalette(app, ...BISQUE)),
    "tk::Darken": helper("color percent", (_, color, percent) => {
      const factor = Math.max(0, Math.min(2, Number(percent) / 100));
      const shade = (part: number): number =>
        factor <= 1 ? part * factor : 255 - (255 - part) * (2 - factor);
      return fromRgb(
        toRgb(parseColor(color)).map((part) => Math.floor(shade(part) + (factor > 1 ? 0.999 : 0))),
      );
    }),
  },
};
