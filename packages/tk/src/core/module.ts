import type { CommandTable } from "@tclts/interp/extension";
import type { Bindings } from "../events/binding-table.ts";
import type { Application } from "./application.ts";

/** A part of Tk: a widget, a geometry manager, a family of commands. `modules.ts` lists them. */
export interface TkModule {
  /** Commands by full name. Helpers such as `tk::ButtonDown` go here, so scripts can replace them. */
  commands?: CommandTable<Application>;
  /** Default bindings by tag. They are parsed when the tag is first used. */
  bindings?: Readonly<Record<string, Bindings>>;
  /** Runs at start-up, so must be quick. */
  setup?(app: Application): void;
}

export function installModule(
  app: Application,
  { commands = {}, bindings = {}, setup }: TkModule,
): void {
  app.defineCommands(commands);
  for (const tag in bindings) app.events.bindings.addDefaults(tag, bindings[tag]);
  setup?.(app);
}
