// The modern theme: one palette for themed widgets, classic widgets and window frames.
import { choose } from "@tclts/interp/extension";
import { DARK, LIGHT, type Palette } from "../../options/palettes.ts";
import type { Application, TkModule, TkWindow } from "../../toolkit/index.ts";
import { widgetOf } from "../../toolkit/widget.ts";
import { AIR } from "../style/builtin-themes.ts";
import { flatSettings } from "../style/flat-settings.ts";
import { applySettings, type Settings } from "../style/settings.ts";
import { Theme } from "../style/theme.ts";
import { Themes } from "../style/themes.ts";
import { ThemedWidget } from "../widget.ts";
import { ClassicColors } from "./classic-colors.ts";

/** The modern theme's colours. `"auto"` follows the user's `prefers-color-scheme`. */
export type TkTheme = "light" | "dark" | "auto";

const CHOICES: readonly TkTheme[] = ["light", "dark", "auto"];
/** Not a name that a script's own theme would have. */
const NAME = "tclts";

export function checkTheme(theme: TkTheme | undefined): void {
  if (theme !== undefined && !CHOICES.includes(theme))
    throw new TypeError(`theme must be light, dark or auto, not "${theme}"`);
}

export class ModernTheme {
  choice: TkTheme | undefined;
  /** The same in light and dark, so that a script's styles outlast a change. */
  private readonly theme: Theme;
  private readonly colors = new ClassicColors();
  private readonly coloring = new Set<TkWindow>();
  private palette: Palette = LIGHT;
  private settings: Settings | undefined;

  constructor(private readonly app: Application) {
    this.theme = new Theme(NAME, app.state(Themes).get("light"));
  }

  choose(choice: TkTheme): void {
    const { app, theme } = this;
    const themes = app.state(Themes);
    this.choice = choice;
    themes.byName.set(NAME, theme);
    themes.current = theme;
    themes.changed();
    app.engine.setVar("::ttk::currentTheme", NAME);
    app.recolor = (window) => this.recolor(window);
    // Not at once: a display may report in the middle of anything.
    app.screen.preferenceChanged = () => app.whenIdle(() => this.follow());
    this.follow();
  }

  private follow(): void {
    const { app, choice } = this;
    const scheme = choice === "auto" ? (app.screen.prefersDark ? "dark" : "light") : choice;
    if (scheme === app.colorScheme || app.root.destroyed) return;
    app.colorScheme = scheme;
    this.palette = scheme === "dark" ? DARK : LIGHT;
    const settings = flatSettings(this.palette, AIR);
    applySettings(this.theme, settings, this.settings);
    this.settings = settings;
    app.state(Themes).changed();
    for (const window of [...app.windows.values()]) this.recolor(window);
    for (const window of app.toplevels) app.presenter.touch(window);
  }

  private recolor(window: TkWindow): void {
    const widget = widgetOf(window);
    if (!widget?.configuration || widget.destroyed || widget instanceof ThemedWidget) return;
    // Setting the colours is itself a change of options.
    if (this.coloring.has(window)) return;
    this.coloring.add(window);
    try {
      this.colors.apply(widget, this.palette);
    } finally {
      this.coloring.delete(window);
    }
  }
}

export const modernTheme: TkModule = {
  commands: {
    "tclts::theme": {
      arity: [0, 1],
      usage: "?theme?",
      run(app, [name]) {
        const modern = app.state(ModernTheme);
        if (name !== undefined) modern.choose(choose(name, CHOICES, "theme"));
        return modern.choice ?? "";
      },
    },
  },
};
