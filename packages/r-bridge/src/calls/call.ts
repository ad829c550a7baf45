import { asString, type Value } from "@tclts/core";
import { isCallback, stepsOf } from "../callbacks/callback.ts";
import { Holder } from "../callbacks/holder.ts";
import type { Session } from "../session.ts";
import { TclObj } from "../values/object.ts";
import { toValue } from "../values/writing.ts";
import { TclVar } from "../variables/variable.ts";
import { isTkwin, type TkWin } from "../windows/window.ts";
import { type Item, itemsOf } from "./arguments.ts";

/** Whether the items are `after`, a time and one function. */
function isTimer([command, time, script, ...rest]: readonly Item[]): boolean {
  if (command?.value !== "after" || time?.value === "cancel" || rest.length > 0) return false;
  return isCallback(script?.value) && stepsOf(script.value, script.label).length === 1;
}

/** An argument list on its way to Tcl. Its first window, or else the root, holds its callbacks. */
export class Call {
  readonly items: readonly Item[];
  /** The word for each item's value, unless that is `null`. */
  readonly values: readonly (Value | null)[];
  private readonly owner: TkWin;
  private timer: Holder | undefined;

  constructor(
    private readonly session: Session,
    args: readonly unknown[],
    supplied = 0,
  ) {
    this.items = itemsOf(args, supplied);
    const data = this.items.map(({ value, label }) =>
      value === null || isCallback(value) ? null : toValue(value, label, session),
    );
    // Nothing is held until every argument has proved convertible.
    this.owner = this.items.map(({ value }) => value).find(isTkwin) ?? session.windows.root;
    if (isTimer(this.items)) this.timer = new Holder();
    this.values = this.items.map((item, index) => this.hold(item) ?? data[index]);
    session.windows.watch(this.owner);
  }

  run(): TclObj {
    return this.finish(this.session.interp.call(...this.words()));
  }

  async runAsync(): Promise<TclObj> {
    return this.finish(await this.session.interp.callAsync(...this.words()));
  }

  /** Keeps alive what the item refers to, and gives a callback's script. */
  private hold({ tag, value, label }: Item): string | undefined {
    const { callbacks, windows } = this.session;
    const holder = this.timer ?? this.owner.holder;
    if (isCallback(value)) return callbacks.script(stepsOf(value, label), holder);
    const isLinked = value instanceof TclVar && tag !== undefined && this.owner !== windows.root;
    if (isLinked) holder.variables.add(value);
    return undefined;
  }

  private words(): [string, ...Value[]] {
    const words: Value[] = [];
    for (const [index, { tag }] of this.items.entries()) {
      const value = this.values[index];
      if (tag !== undefined) words.push(`-${tag}`);
      if (value !== null) words.push(value);
    }
    if (words.length === 0) throw new TypeError("a command needs at least its name");
    return [asString(words[0]), ...words.slice(1)];
  }

  private finish(result: Value): TclObj {
    if (this.timer) this.session.timers.add(asString(result), this.timer);
    // The command may have made the window's widget.
    this.session.windows.watch(this.owner);
    return new TclObj(result);
  }
}
