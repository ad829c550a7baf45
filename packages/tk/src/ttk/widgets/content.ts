// What notebooks and paned windows share: an ordered list of windows, each with options.
import { asString, TclList, toInteger, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { OptionSpecs } from "../../options/table.ts";
import {
  type Configuration,
  type GeometryManager,
  nestingFault,
  type TkWindow,
} from "../../toolkit/index.ts";
import { ThemedWidget } from "../widget.ts";

export function checkContent(window: TkWindow, container: TkWindow): void {
  if (!window.wm && !nestingFault(window, container)) return;
  const message = `can't add ${window.path} as slave of ${container.path}`;
  throw tclError(message, "TTK", "GEOMETRY", "MAINTAINABLE");
}

/** Answers for the options of a tab, pane, item or column: all with their values, one, or else sets them. */
export function accessOptions<Specs extends OptionSpecs>(
  configuration: Configuration<Specs>,
  args: readonly Value[],
  set: () => void,
): Value {
  if (args.length === 1) return configuration.get(args[0]);
  if (args.length === 0) {
    return new TclList(
      [...configuration.table.byName.keys()].flatMap((name) => [name, configuration.get(name)]),
    );
  }
  set();
  return "";
}

export abstract class ContentWidget<
  Specs extends OptionSpecs,
  Slot extends { window: TkWindow },
> extends ThemedWidget<Specs> {
  readonly slots: Slot[] = [];
  /** Has the size requested and the content placed at idle time. */
  readonly relayout = this.app.layoutScheduler(() => this.refresh());
  private readonly manager: GeometryManager;

  constructor(window: TkWindow, managerName: string) {
    super(window);
    this.manager = {
      name: managerName,
      container: window,
      requested: (content) => this.requested(this.slotOf(content) as Slot),
      lost: (content) => this.forget(this.slotOf(content) as Slot),
    };
    window.on("Map", () => this.resized());
    window.on("Unmap", () => {
      for (const slot of this.slots) slot.window.hide();
    });
    this.onDestroy(() => {
      for (const slot of [...this.slots]) this.forget(slot);
    });
  }

  slotOf(window: TkWindow): Slot | undefined {
    return this.slots.find((slot) => slot.window === window);
  }

  /** Reads a position or a path name. */
  indexOf(given: Value): number {
    const [word, number] = [asString(given), toInteger(given)];
    if (number !== undefined) {
      if (number >= 0 && number < this.slots.length) return Number(number);
      throw tclError(`Slave index ${number} out of bounds`, "TTK", "SLAVE", "INDEX");
    }
    const window = this.app.windows.get(word);
    if (!window) throw tclError(`Invalid slave specification ${word}`, "TTK", "SLAVE", "SPEC");
    const index = this.slots.findIndex((slot) => slot.window === window);
    if (index >= 0) return index;
    throw tclError(`${word} is not managed by ${this.path}`, "TTK", "SLAVE", "MANAGER");
  }

  /** Adds a slot, or moves one that is there. */
  insert(slot: Slot, index: number): void {
    const { slots } = this;
    slot.window.manage(this.manager);
    if (slots.includes(slot)) slots.splice(slots.indexOf(slot), 1);
    slots.splice(index, 0, slot);
    this.relayout();
  }

  forget(slot: Slot): void {
    this.slots.splice(this.slots.indexOf(slot), 1);
    slot.window.manage(undefined);
    slot.window.hide();
    this.relayout();
  }

  protected requested(_slot: Slot): void {
    this.relayout();
  }
}
