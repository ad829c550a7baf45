import { asString, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Picture } from "../../core/images.ts";
import type { TkWindow } from "../../core/window.ts";
import { Configuration } from "../../options/configuration.ts";
import { type OptionSpecs, OptionTable, type OptionValues, option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { LinkedVariable } from "../../toolkit/linked-variable.ts";

export const ENTRY_TYPES = [
  "cascade",
  "checkbutton",
  "command",
  "radiobutton",
  "separator",
] as const;

export type EntryType = (typeof ENTRY_TYPES)[number] | "tearoff";

const color = option(types.optional(types.color));
const background = color;
const state = option(types.oneOf(["active", "normal", "disabled"]), "normal");

const command = {
  activeBackground: color,
  activeForeground: color,
  accelerator: option(types.string),
  background,
  bitmap: option(types.bitmap),
  columnBreak: option(types.boolean, "0"),
  command: option(types.value),
  compound: option(types.compound, "none", { dbName: "compound" }),
  font: option(types.optional(types.font)),
  foreground: color,
  hideMargin: option(types.boolean, "0"),
  image: option(types.image),
  label: option(types.string),
  state,
  underline: option(types.integer, "-1"),
};

const indicatorOn = option(types.boolean, "1");
const selectedLook = { selectColor: color, selectImage: option(types.image) };

const optionsByType = {
  cascade: { menu: option(types.string), ...command },
  checkbutton: {
    indicatorOn,
    offValue: option(types.string, "0"),
    onValue: option(types.string, "1"),
    ...selectedLook,
    variable: option(types.string),
    ...command,
  },
  command,
  radiobutton: {
    indicatorOn,
    ...selectedLook,
    value: option(types.string),
    variable: option(types.string, "selectedButton"),
    ...command,
  },
  separator: { background },
  tearoff: { background, state },
};

type Tables = typeof optionsByType;
type AnyEntryOptions = Tables["cascade"] & Tables["checkbutton"] & Tables["radiobutton"];

class EntryTables {
  readonly byType: Partial<Record<EntryType, OptionTable<OptionSpecs>>> = {};
}

/** An entry of a menu. The menu's clones show the same one. */
export class MenuEntry {
  readonly configuration: Configuration<OptionSpecs>;
  /** Which of them it has depends on its type. */
  readonly options: Partial<OptionValues<AnyEntryOptions>>;

  private variableValue: string | undefined;
  private readonly variable: LinkedVariable;

  /** @param changed - Hears when the entry looks different though it was not configured. */
  constructor(
    readonly type: EntryType,
    private readonly window: TkWindow,
    changed: () => void,
  ) {
    const { byType } = window.app.state(EntryTables);
    byType[type] ??= new OptionTable<OptionSpecs>(optionsByType[type], false);
    this.configuration = new Configuration(byType[type], window, changed);
    this.options = this.configuration.values;
    this.variable = new LinkedVariable(window.app, (value) => {
      this.variableValue = value === undefined ? undefined : asString(value);
      changed();
    });
  }

  get isChoice(): boolean {
    return this.type.endsWith("button");
  }

  get isSelected(): boolean {
    return this.isChoice && this.variableValue === (this.options.onValue ?? this.options.value);
  }

  get isEnabled(): boolean {
    return this.type !== "separator" && this.options.state !== "disabled";
  }

  get picture(): Picture | undefined {
    const { image, selectImage, bitmap } = this.options;
    return image ? (this.isSelected && selectImage) || image : bitmap;
  }

  /** Whether a typed character is the one that is underlined. */
  answersTo(character: string): boolean {
    const { label = "", underline = -1 } = this.options;
    return this.isEnabled && label[underline]?.toLowerCase() === character.toLowerCase();
  }

  configure(args: readonly Value[]): void {
    const { configuration, options, variable } = this;
    configuration.set(args, () => {
      if (!this.isChoice) return;
      const { label = "" } = options;
      if (options.value === "") configuration.store("value", label);
      if (options.variable === "") configuration.store("variable", label);
      if (options.variable === variable.name) return;
      variable.attachIfPossible(options.variable ?? "", options.offValue ?? "");
    });
  }

  *invoke(): Task {
    const { onValue, offValue = "", value = "", command = "" } = this.options;
    if (this.type === "radiobutton") yield this.variable.assign(value);
    else if (onValue !== undefined)
      yield this.variable.assign(this.isSelected ? offValue : onValue);
    return this.window.destroyed ? "" : yield this.window.app.engine.evaluateGlobal(command);
  }

  release(): void {
    this.variable.attach("");
    this.configuration.release();
  }
}
