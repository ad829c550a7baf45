// The option table of an outsider's widget.
import type { OptionSpec, OptionSpecs } from "../options/table.ts";
import {
  type Application,
  alphabetical,
  type OptionType,
  option,
  standardOptions,
  synonym,
  type TkImage,
  types,
} from "../toolkit/index.ts";
import type { OptionValueTypes, WidgetImage, WidgetOptions } from "./types.ts";

class ImageOption implements WidgetImage {
  constructor(
    private readonly app: Application,
    readonly image: TkImage,
  ) {}

  get width(): number {
    return this.image.width;
  }

  get height(): number {
    return this.image.height;
  }

  drawing(x: number, y: number): ReturnType<WidgetImage["drawing"]> {
    return this.app.images.drawing(this.image, x, y);
  }
}

const image = types.optional<ImageOption>({
  parse: (given, { app }) => new ImageOption(app, app.images.get(String(given))),
  watch: (parsed, changed) => parsed.image.watch(changed),
});

const TYPES: { [Name in keyof OptionValueTypes]: OptionType<OptionValueTypes[Name]> } = {
  string: types.string,
  value: types.value,
  boolean: types.boolean,
  integer: types.integer,
  double: types.real,
  distance: types.distance,
  color: types.color,
  font: types.font,
  image,
};

function typeOf(key: string, type: WidgetOptions[string]["type"]): OptionType<unknown> {
  if (Array.isArray(type)) return types.oneOf(type);
  if (Object.hasOwn(TYPES, String(type))) return TYPES[type as keyof OptionValueTypes];
  const known = Object.keys(TYPES).join(", ");
  throw new TypeError(
    `the type of option "${key}" must be ${known} or a list of keywords, not "${type}"`,
  );
}

export function optionSpecs(options: WidgetOptions): typeof standardOptions {
  const specs: Record<string, OptionSpecs[string]> = {
    ...standardOptions,
    borderWidth: option(types.size, "0"),
  };
  for (const [key, { type, default: initial = "" }] of Object.entries(options)) {
    const standard = Object.keys(standardOptions).find(
      (name) => name.toLowerCase() === key.toLowerCase(),
    );
    if (standard === undefined) specs[key] = option(typeOf(key, type), String(initial));
    else
      specs[standard] = { ...(specs[standard] as OptionSpec<unknown>), default: String(initial) };
  }
  if ("foreground" in specs) specs.fg ??= synonym("foreground");
  return alphabetical(specs) as typeof standardOptions;
}
