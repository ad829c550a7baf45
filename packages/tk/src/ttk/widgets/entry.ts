import { asBoolean, asString, TclList, type Value } from "@tclts/core";
import {
  addErrorInfo,
  type CommandTable,
  Jump,
  subcommands,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import {
  type Accessibility,
  type Appearance,
  type Changes,
  type Drawing,
  type OptionValues,
  option,
  type Rectangle,
  type TkEvent,
  types,
} from "../../toolkit/index.ts";
import { EditLine } from "../../widgets/entry/line.ts";
import { type Edit, expandFields } from "../../widgets/entry/validation.ts";
import { ScrollView } from "../scroll-view.ts";
import { boxOf } from "../style/boxes.ts";
import { DISABLED, FOCUS, INVALID, READONLY } from "../style/states.ts";
import {
  cursorOption,
  defineThemed,
  focusOptions,
  integerType,
  stateOption,
  styled,
  ThemedWidget,
} from "../widget.ts";
import { entryBindings, entryHelpers } from "./entry-bindings.ts";

const BLINK = [600, 300] as const;

export const entryOptions = {
  exportSelection: option(types.boolean, "1"),
  font: option(types.font, "TkTextFont"),
  invalidCommand: option(types.string),
  justify: option(types.justify, "left"),
  show: option(types.text),
  state: stateOption,
  textVariable: option(types.string, "", "Variable"),
  validate: option(types.oneOf(["all", "key", "focus", "focusin", "focusout", "none"]), "none"),
  validateCommand: option(types.string),
  width: option(integerType, "20"),
  xScrollCommand: option(types.value, "", "ScrollCommand"),
  foreground: option(styled(types.color), "", { dbName: "textColor" }),
  background: option(styled(types.color), "", { dbName: "windowColor" }),
  ...focusOptions,
};

/** A field for one line of text. Comboboxes and spinboxes build on it. */
// biome-ignore lint/suspicious/noExplicitAny: a field with more options must be assignable to `Entry`
export class Entry<Specs extends typeof entryOptions = any> extends ThemedWidget<Specs> {
  readonly line = new EditLine();
  readonly view: ScrollView = new ScrollView(this, "xScrollCommand", () => this.placeText());
  private isValidating = false;
  /** Counts changes of the text, to notice one that a validation script makes. */
  private changes = 0;
  private readonly variable = this.linkVariable((value) => this.setText(asString(value ?? "")));

  private get common(): OptionValues<typeof entryOptions> {
    return this.options as OptionValues<typeof entryOptions>;
  }

  private get isEditable(): boolean {
    return !(this.state & (DISABLED | READONLY));
  }

  private get textArea(): Rectangle {
    return this.arrange().inside("textarea") ?? boxOf(this.window);
  }

  protected override apply(changed: Changes<Specs>): void {
    if (changed.has("textVariable")) this.variable.attach(this.common.textVariable);
    if (changed.has("exportSelection")) this.selectionChanged();
  }

  override measure(): void {
    this.line.measure(this.look.font, this.common.show);
    super.measure();
  }

  override resized(): void {
    this.placeText();
    this.view.report();
  }

  private placeText(): void {
    const { line, view, textArea } = this;
    line.left = view.first;
    // Text that has to scroll leaves a pixel for the cursor at its end.
    const width = textArea.width - Number(line.width > textArea.width);
    line.place({ ...textArea, width }, this.common.justify);
    view.first = line.left;
    const [first, last] = line.view;
    view.set(Math.round((last - first) * line.length), line.length);
  }

  override paint(): Drawing[] {
    const { look, line } = this;
    const { foreground } = look;
    const text = line.drawings({
      foreground,
      selectForeground: look.color("-selectforeground", "#ffffff"),
      selectBackground: look.color("-selectbackground", "#000000"),
      selectBorderWidth: look.pixels("-selectborderwidth"),
    });
    const hasCaret = this.isEditable && this.state & FOCUS;
    const caret = line.caret(
      look.pixels("-insertwidth", 1),
      look.color("-insertcolor", foreground),
      BLINK,
    );
    return [...super.paint(), ...text, ...(hasCaret ? caret : [])];
  }

  protected override cursorAt(x: number, y: number): string | undefined {
    return this.isEditable && !this.elementAt(x, y).endsWith("arrow") ? "xterm" : undefined;
  }

  protected override describe(): Accessibility {
    return {
      role: "textbox",
      readonly: (this.state & READONLY) !== 0,
      invalid: (this.state & INVALID) !== 0,
    };
  }

  override appearance(): Appearance {
    const textInput = this.common.show ? "secret" : "line";
    return { ...super.appearance(), textInput: this.isEditable ? textInput : undefined };
  }

  override *handleEvent(event: TkEvent): Task<void> {
    yield* super.handleEvent(event);
    const reason = event.type.toLowerCase();
    if (reason !== "focusin" && reason !== "focusout") return;
    try {
      yield* this.revalidate(reason);
    } catch (thrown) {
      this.app.engine.backgroundError(this.app.engine.caught(thrown));
    }
  }

  index(given: Value): number {
    const word = asString(given);
    const abbreviates = (full: string): boolean => word !== "" && full.startsWith(word);
    if (abbreviates("anchor")) throw tclError(`bad entry index "${word}"`, "TTK", "ENTRY", "INDEX");
    const edge = abbreviates("left")
      ? "@0"
      : abbreviates("right")
        ? `@${this.window.width}`
        : undefined;
    return this.line.index(edge ?? (word || "end"), this.path);
  }

  /** Offers the selection to other widgets, if there is one and it is exported. */
  selectionChanged(): void {
    const { line, window, common } = this;
    this.redraw();
    if (!line.hasSelection || !common.exportSelection) return;
    this.app.selection.own({
      window,
      text: () => (common.exportSelection ? line.selected : undefined),
      lost: () => {
        line.select(0, 0);
        this.redraw();
      },
    });
  }

  /** Replaces the text from `start` to `end`, one of which is empty, if validation lets it. */
  *edit(start: number, end: number, added: string): Task {
    const { line } = this;
    const change = added || line.text.slice(start, end);
    if (change === "" || !this.isEditable) return "";
    const proposed = line.text.slice(0, start) + added + line.text.slice(end);
    const edit = {
      reason: "key",
      action: Number(added !== ""),
      index: start,
      change,
      proposed,
    } as const;
    if (!(yield* this.allows(edit))) return "";
    if (added) line.insert(start, added);
    else line.delete(start, end);
    this.view.first = line.left;
    return yield* this.setValue(proposed);
  }

  /** Replaces the text, here and in the variable. */
  *setValue(text: string): Task {
    this.setText(text);
    const kept = asString((yield this.variable.assign(text)) as Value);
    if (kept !== this.line.text) this.setText(kept);
    return "";
  }

  *revalidate(reason: Edit["reason"]): Task<boolean> {
    if (!this.validates(reason)) return true;
    const isValid = yield* this.allows({ reason, proposed: this.line.text });
    this.setState(INVALID, !isValid);
    return isValid;
  }

  private setText(text: string): void {
    if (this.destroyed) return;
    this.changes++;
    this.line.setText(text);
    this.line.measure(this.look.font, this.common.show);
    this.resized();
    this.redraw();
  }

  private validates(reason: Edit["reason"]): boolean {
    const { validate, validateCommand } = this.common;
    const isCovered = reason === "forced" || validate === "all" || reason.startsWith(validate);
    return isCovered && validateCommand !== "" && !this.isValidating;
  }

  /** A script that fails ends validation. One that changes the text overrules the edit. */
  private *allows(edit: Edit): Task<boolean> {
    if (!this.validates(edit.reason)) return true;
    const { changes } = this;
    this.isValidating = true;
    try {
      const isValid = asBoolean(yield* this.runValidation("validateCommand", edit));
      if (!isValid) yield* this.runValidation("invalidCommand", edit);
      return isValid && changes === this.changes;
    } catch (thrown) {
      (this as ThemedWidget).configuration.store("validate", "none");
      throw thrown;
    } finally {
      this.isValidating = false;
    }
  }

  private *runValidation(key: "validateCommand" | "invalidCommand", edit: Edit): Task<Value> {
    const { app, path, line, common } = this;
    const { action: d = -1, index: i = -1, change: S = "", proposed: P, reason: V } = edit;
    const script = expandFields(common[key], path, {
      d,
      i,
      P,
      S,
      V,
      s: line.text,
      v: common.validate,
    });
    try {
      const result: Value | Jump = yield app.engine.evaluateGlobal(script);
      this.checkAlive();
      return result instanceof Jump ? result.value : result;
    } catch (thrown) {
      const context = `(in -${key.toLowerCase()} validation command executed by ${path})`;
      throw addErrorInfo(app.engine.caught(thrown), context);
    }
  }
}

function select(entry: Entry, first: number, last: number): string {
  entry.line.select(first, last);
  entry.selectionChanged();
  return "";
}

const selectionCommands: CommandTable<Entry> = {
  clear: { arity: [0, 0], usage: "", run: (entry) => select(entry, 0, 0) },
  present: { arity: [0, 0], usage: "", run: ({ line }) => Number(line.hasSelection) },
  range: {
    arity: [2, 2],
    usage: "start end",
    run(entry, args) {
      const [first, last] = args.map((index) => entry.index(index));
      return entry.isDisabled ? "" : select(entry, first, last);
    },
  },
};

const entryCommands: CommandTable<Entry> = {
  bbox: {
    arity: [1, 1],
    usage: "index",
    run: (entry, [index]) => new TclList(entry.line.box(entry.index(index))),
  },
  delete: {
    arity: [1, 2],
    usage: "firstIndex ?lastIndex?",
    task(entry, [first, last]) {
      const start = entry.index(first);
      return entry.edit(start, last === undefined ? start + 1 : entry.index(last), "");
    },
  },
  get: { arity: [0, 0], usage: "", run: ({ line }) => line.text },
  icursor: {
    arity: [1, 1],
    usage: "pos",
    run(entry, [index]) {
      entry.line.cursor = entry.index(index);
      entry.redraw();
      return "";
    },
  },
  index: { arity: [1, 1], usage: "string", run: (entry, [index]) => entry.index(index) },
  insert: {
    arity: [2, 2],
    usage: "index text",
    task(entry, [index, text]) {
      const start = entry.index(index);
      return entry.edit(start, start, asString(text));
    },
  },
  selection: subcommands(selectionCommands, { noun: "command" }),
  validate: {
    arity: [0, 0],
    usage: "",
    *task(entry) {
      return Number(yield* entry.revalidate("forced"));
    },
  },
  xview: {
    arity: [0, Infinity],
    usage: "",
    run: (entry, args, name) => entry.view.command(args, name, (index) => entry.index(index)),
  },
};

/** For comboboxes and spinboxes. */
export const settableCommands: CommandTable<Entry> = {
  ...entryCommands,
  set: { arity: [1, 1], usage: "value", task: (entry, [value]) => entry.setValue(asString(value)) },
};

export const entry = defineThemed({
  command: "ttk::entry",
  className: "TEntry",
  options: { ...entryOptions, cursor: cursorOption("xterm") },
  type: Entry<typeof entryOptions>,
  order:
    "bbox cget configure delete get icursor identify index insert instate selection state validate xview",
  subcommands: entryCommands,
  bindings: entryBindings,
  helpers: entryHelpers,
});
