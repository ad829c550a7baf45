import { asList, asString, type Value } from "@tclts/core";
import { pairs } from "./states.ts";
import type { Theme } from "./theme.ts";

/** For each style: what `configure` sets, and what `map` does. */
export type Settings = Record<string, [plain: string, mapped?: string]>;

/** @param earlier - Settings that these replace. What a script has changed since then stays. */
export function applySettings(theme: Theme, settings: Settings, earlier?: Settings): void {
  for (const [name, tables] of Object.entries(settings)) {
    const style = theme.style(name);
    const due = (table: 0 | 1, present: Map<string, Value>): [string, Value][] => {
      const old = earlier && new Map(pairs(asList(earlier[name][table] ?? "")));
      return pairs(asList(tables[table] ?? "")).filter(
        ([option]) =>
          !old || asString(old.get(option) ?? "") === asString(present.get(option) ?? ""),
      );
    };
    for (const [option, value] of due(0, style.settings)) style.settings.set(option, value);
    for (const [option, map] of due(1, style.maps)) style.setMap(option, map);
  }
}
