import { type Changes, option, types } from "../../toolkit/index.ts";
import { imageSpecType } from "../elements/image-spec.ts";
import { COMPOUNDS } from "../elements/label.ts";
import {
  coreOptions,
  defineThemed,
  integerType,
  keywordType,
  passiveOptions,
  stateOption,
  styled,
  ThemedWidget,
} from "../widget.ts";

export const compoundOption = option(types.optional(keywordType(COMPOUNDS)));

export const textOptions = {
  text: option(types.string),
  textVariable: option(types.string, "", "Variable"),
  underline: option(integerType, "-1"),
  width: option(types.numeric(types.string)),
  image: option(imageSpecType),
  compound: compoundOption,
  padding: option(types.listed(types.string), "", "Pad"),
  state: stateOption,
  ...coreOptions,
};

/** A widget that shows text, an image or both. */
export class Labelled<
  Specs extends typeof textOptions = typeof textOptions,
> extends ThemedWidget<Specs> {
  private readonly textVariable = this.linkVariable((value) => {
    if (this.destroyed) return;
    (this as ThemedWidget).configuration.store("text", value ?? "");
    this.refresh();
  });

  protected get common(): Labelled["options"] {
    return this.options as Labelled["options"];
  }

  protected override apply(changed: Changes<Specs>): void {
    if (changed.has("textVariable") || changed.has("text"))
      this.textVariable.attach(this.common.textVariable);
  }
}

const options = {
  background: option(styled(types.color), "", { dbName: "frameColor" }),
  foreground: option(styled(types.color), "", { dbName: "textColor" }),
  font: option(styled(types.font)),
  borderWidth: option(types.numeric(styled(types.distance))),
  relief: option(styled(types.relief)),
  anchor: option(types.verbatim(types.anchor), "w"),
  justify: option(types.verbatim(types.justify), "left"),
  wrapLength: option(styled(types.distance)),
  takeFocus: passiveOptions.takeFocus,
  ...textOptions,
};

export const label = defineThemed({
  command: "ttk::label",
  className: "TLabel",
  options,
  type: Labelled<typeof options>,
  bindings: { "<<Invoke>>": "tk::TabToWindow [tk_focusNext %W]" },
});
