import type { TkModule } from "../core/module.ts";
import { contributePhotoFormat } from "./photo-format.ts";
import {
  CONTRIBUTIONS,
  type Contributions,
  type WidgetDefinition,
  type WidgetOptions,
} from "./types.ts";
import { contributeWidget } from "./widget.ts";

/** Lets `@tclts/tk/extension` reach the application. */
export const contributed: TkModule = {
  setup(app) {
    const contributions: Contributions = {
      widget: (definition) =>
        contributeWidget(app, definition as unknown as WidgetDefinition<WidgetOptions, object>),
      photoFormat: (definition) => contributePhotoFormat(app, definition),
    };
    Reflect.set(app.engine, CONTRIBUTIONS, contributions);
  },
};
