import { asString, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../../toolkit/index.ts";
import { builtinThemes } from "./builtin-themes.ts";
import type { Theme } from "./theme.ts";

/** The themes of an application. */
export class Themes {
  readonly byName: Map<string, Theme> = builtinThemes();
  /** The one in use, or the one whose `settings` script is running. */
  current: Theme = this.get("default");
  private readonly reported = new Set<string>();
  private isChangePending = false;

  constructor(private readonly app: Application) {}

  get(name: Value): Theme {
    const theme = this.byName.get(asString(name));
    if (theme) return theme;
    throw tclError(`theme "${asString(name)}" doesn't exist`, "TTK", "LOOKUP", "THEME", name);
  }

  /** Has all windows told of a change at idle time. */
  changed(): void {
    const { engine } = this.app;
    if (this.isChangePending) return;
    this.isChangePending = true;
    engine.whenIdle(() => engine.run(this.announceOnce()));
  }

  /** Bindings to the event may set styles, which must not start another round. */
  private *announceOnce(): Task<Value> {
    try {
      return yield* this.announce();
    } finally {
      this.isChangePending = false;
    }
  }

  *announce(): Task<Value> {
    for (const window of [...this.app.windows.values()]) {
      yield* this.app.events.dispatch({ type: "Virtual", name: "ThemeChanged", window });
    }
    return "";
  }

  /** Styles take any value, so a bad colour or font is reported when it is first used. */
  reportOnce(thrown: unknown): void {
    const error = this.app.engine.caught(thrown);
    if (!this.reported.has(error.message)) this.app.engine.backgroundError(error);
    this.reported.add(error.message);
  }
}
