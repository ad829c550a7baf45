import { asString, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import { budget } from "@tclts/interp/extension";
import type { TkEvent } from "../../core/window.ts";
import type { Appearance, Color, Drawing } from "../../display/drawing.ts";
import type { OptionValues } from "../../options/table.ts";
import { borderDrawings, inset } from "../../toolkit/painting.ts";
import { runScrollCommand } from "../../toolkit/scrolling.ts";
import { type Changes, defineWidget, Widget } from "../../toolkit/widget.ts";
import { entryBindings, entryHelpers } from "./bindings.ts";
import { entryCommands } from "./commands.ts";
import { EditLine } from "./line.ts";
import { entryOptions, type FieldOptions } from "./options.ts";
import { Validator } from "./validation.ts";

/** A field for one line of text. A spinbox builds on it. */
// biome-ignore lint/suspicious/noExplicitAny: a field with more options must be assignable to `Entry`
export class Entry<Specs extends FieldOptions = any> extends Widget<Specs> {
  readonly line = new EditLine();
  readonly validator: Validator = new Validator(this);
  /** Where `scan mark` was, and the first character in view then. */
  scanMark = { x: 0, left: 0 };
  /** Counts changes of the text, to notice one that a validation script makes. */
  private revision = 0;
  /** The replacement that is being validated. */
  private incoming: string | undefined;
  private readonly variable = this.linkVariable(
    (value) => this.replaceText(asString(value ?? "")),
    () => this.line.text,
  );
  private readonly reportView = this.drawingTask(() => this.runScrollCommand());

  get common(): OptionValues<FieldOptions> {
    return (this as Widget).options as OptionValues<FieldOptions>;
  }

  get isEditable(): boolean {
    return this.common.state === "normal";
  }

  /** From the window's edge to the text. */
  protected get margin(): number {
    return this.common.highlightThickness + this.common.borderWidth + 1;
  }

  /** The room right of the text that is kept for buttons. */
  protected get buttonWidth(): number {
    return 0;
  }

  private get mask(): string {
    return (this.common as { show?: string }).show ?? "";
  }

  private get background(): Color {
    const { state, background, disabledBackground, readonlyBackground } = this.common;
    if (state === "normal") return background;
    return (state === "disabled" ? disabledBackground : readonlyBackground) ?? background;
  }

  protected get foreground(): Color {
    const { state, foreground, disabledForeground } = this.common;
    return (state === "disabled" && disabledForeground) || foreground;
  }

  store(key: string, value: Value): void {
    (this as Widget).configuration.store(key, value);
  }

  index(index: Value): number {
    return this.line.index(index, this.path, this.window.className.toLowerCase());
  }

  override configured(changed: Changes<Specs>): void {
    if (this.common.insertWidth <= 0) this.store("insertWidth", 2);
    const widest = this.common.insertWidth >> 1;
    if (this.common.insertBorderWidth > widest) this.store("insertBorderWidth", widest);
    if (changed.has("textVariable")) this.variable.attach(this.common.textVariable, true);
    else if (!this.validator.isBusy) {
      // The two can have drifted apart, if a trace or a validation script set the variable.
      this.app.finish(this.replaceText(asString(this.variable.get() ?? this.line.text)));
    }
    if (changed.has("exportSelection")) this.selectionChanged();
  }

  override measure(): void {
    const { font, width } = this.common;
    const { line, margin, window } = this;
    line.measure(font, this.mask);
    const textWidth = width > 0 ? width * font.zeroWidth : line.width || font.zeroWidth;
    window.requestSize(textWidth + 2 * margin + this.buttonWidth, font.lineHeight + 2 * margin);
    window.setInsets(margin - 1);
    this.resized();
  }

  override resized(): void {
    const area = inset(this.window, this.margin);
    this.line.place({ ...area, width: area.width - this.buttonWidth }, this.common.justify);
    if (asString(this.common.xScrollCommand) !== "") this.reportView();
    this.redraw();
  }

  override paint(): Drawing[] {
    const { common, line, window, foreground, background } = this;
    const { insertWidth, insertBackground, insertOnTime, insertOffTime } = common;
    const { selectForeground = foreground, selectBackground, selectBorderWidth } = common;
    return [
      ...line.drawings({ foreground, selectForeground, selectBackground, selectBorderWidth }),
      ...(window.hasFocus && this.isEditable
        ? line.caret(insertWidth, insertBackground, [insertOnTime, insertOffTime])
        : []),
      ...borderDrawings(window, common, "field", background),
    ];
  }

  override appearance(): Appearance {
    const { state, cursor } = this.common;
    return {
      background: this.background,
      cursor,
      aria: { role: "textbox", disabled: state === "disabled", readonly: state === "readonly" },
      textInput: this.isEditable ? (this.mask ? "secret" : "line") : undefined,
    };
  }

  override *handleEvent({ type, detail }: TkEvent): Task<void> {
    if ((type !== "FocusIn" && type !== "FocusOut") || detail === "NotifyInferior") return;
    const reason = type === "FocusIn" ? "focusin" : "focusout";
    const { validator, line } = this;
    if (validator.covers(reason)) yield* validator.allows({ reason, proposed: line.text });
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
        if (common.exportSelection) line.select(0, 0);
        this.redraw();
      },
    });
  }

  /** Inserts text, or deletes up to `end`, if validation lets it. */
  *edit(index: number, what: { text: string } | { end: number }): Task {
    const { line, validator } = this;
    const { text } = line;
    const isInsert = "text" in what;
    const [added, end] = isInsert ? [what.text, index] : ["", what.end];
    const change = added || text.slice(index, end);
    if (change === "" || !this.isEditable) return "";
    const proposed = text.slice(0, index) + added + text.slice(end);
    const edit = { reason: "key", action: Number(isInsert), index, change, proposed } as const;
    if (validator.covers("key") && !(yield* validator.allows(edit))) return "";
    this.revision++;
    if (isInsert) budget.checkSize(line.length + added.length);
    if (isInsert) line.insert(index, added);
    else line.delete(index, end);
    return yield* this.publish();
  }

  /** Replaces the text, here and in the variable. */
  *setValue(text: string): Task {
    yield* this.replaceText(text);
    return yield* this.publish();
  }

  private *publish(): Task {
    if (this.destroyed) return "";
    this.refresh();
    const kept = yield this.variable.assign(this.line.text);
    yield* this.replaceText(asString(kept as Value));
    return "";
  }

  private *replaceText(text: string): Task {
    const { line, validator } = this;
    if (text === (this.incoming ?? line.text) || this.destroyed) return "";
    if (validator.isBusy && this.common.validate !== "none") {
      // A validation script that replaces the text ends validation, and does not get its way.
      validator.turnOff();
      return "";
    }
    const revision = ++this.revision;
    this.incoming = text;
    try {
      yield* validator.allows({ reason: "forced", proposed: text }, true);
    } finally {
      this.incoming = undefined;
    }
    if (revision === this.revision) line.setText(text);
    this.refresh();
    return "";
  }

  private *runScrollCommand(): Task {
    const context = `(horizontal scrolling command executed by ${this.path})`;
    yield* runScrollCommand(this.app, this.common.xScrollCommand, ...this.line.view, context);
    return "";
  }
}

export const entry = defineWidget({
  command: "entry",
  className: "Entry",
  options: entryOptions,
  create: (window) => new Entry<typeof entryOptions>(window),
  subcommands: entryCommands,
  bindings: entryBindings,
  helpers: entryHelpers,
});
