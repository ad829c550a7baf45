// For packages that add widgets and image formats.
import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import {
  CONTRIBUTIONS,
  type Contributions,
  type PhotoFormatDefinition,
  type WidgetDefinition,
  type WidgetOptions,
} from "./contributed/types.ts";

export type {
  PhotoFormatDefinition,
  PhotoPixels,
  WidgetBehavior,
  WidgetDefinition,
  WidgetOptions,
  WidgetWindow,
} from "./contributed/types.ts";
export type { Drawing } from "./display/drawing.ts";

function contributionsOf(interp: Interp): Contributions {
  const contributions = Reflect.get(engineOf(interp), CONTRIBUTIONS);
  if (contributions) return contributions;
  throw new Error('this interpreter has no Tk yet: run "package require Tk" first');
}

/**
 * Adds a class of widget to an interpreter's Tk.
 *
 * @throws Error if the interpreter has no Tk, or an option's type or default is wrong.
 * @example
 * defineWidget(tcl, { command: "gap", className: "Gap", create: () => ({ measure: () => [8, 8] }) });
 */
export function defineWidget<const Options extends WidgetOptions, Instance extends object>(
  interp: Interp,
  definition: WidgetDefinition<Options, Instance>,
): void {
  contributionsOf(interp).widget(definition);
}

/**
 * Adds a format that photos can be read and written in. It is tried before all earlier ones.
 *
 * @throws Error if the interpreter has no Tk.
 */
export function definePhotoFormat(interp: Interp, definition: PhotoFormatDefinition): void {
  contributionsOf(interp).photoFormat(definition);
}
