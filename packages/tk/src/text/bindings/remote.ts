import { asBoolean, asList, asString, type Value } from "@tclts/core";
import type { CommandSpec, Task } from "@tclts/interp/extension";
import { type Application, fromFrame, helper } from "../../toolkit/index.ts";
import { Text } from "../widget.ts";

/** What the bindings remember between events, besides `tk::Priv`. */
export class BindingState {
  /** The name of each text's anchor mark. */
  readonly anchors = new Map<string, string>();
  /** A run of moves up and down keeps to the column where it began. */
  vertical = { path: "", origin: "", reached: "" };
}

/** A text as bindings see it: only through its command, which a script may have wrapped. */
export class RemoteText {
  constructor(
    readonly app: Application,
    readonly path: string,
  ) {}

  ask(...words: Value[]): string {
    return asString(this.app.call(...fromFrame(this.path, ...words)));
  }

  /** For edits, since a wrapper may wait in those. */
  *tell(...words: Value[]): Task<void> {
    yield this.app.invoke(...fromFrame(this.path, ...words));
  }

  index(index: string): string {
    return this.ask("index", index);
  }

  compare(first: string, operator: string, second: string): boolean {
    return asBoolean(this.ask("compare", first, operator, second));
  }

  /** Empty when the character is out of view. */
  bbox(index: string): number[] {
    return asList(this.ask("bbox", index)).map(Number);
  }

  setMark(name: string, index: string): void {
    this.ask("mark", "set", name, index);
  }

  hasMark(name: string): boolean {
    // A text may have very many marks, so it is spared the list where it can be reached.
    const widget = this.app.windows.get(this.path)?.widget;
    if (widget instanceof Text) return widget.findMark(name) !== undefined;
    return asList(this.ask("mark", "names")).some((each) => asString(each) === name);
  }

  get hasSelection(): boolean {
    return this.ask("tag", "nextrange", "sel", "1.0", "end") !== "";
  }

  /** The mark at the end of the selection that stays put. */
  get anchor(): string {
    const { anchors } = this.app.state(BindingState);
    const name = anchors.get(this.path) ?? `tk::anchor${anchors.size + 1}`;
    anchors.set(this.path, name);
    return name;
  }

  get separatesEdits(): boolean {
    return asBoolean(this.ask("cget", "-autoseparators"));
  }

  separate(): void {
    if (this.separatesEdits) this.ask("edit", "separator");
  }

  /** Makes some edits one step for undo. */
  *asOneStep(edits: Task<void>): Task<void> {
    const separates = this.separatesEdits;
    if (!separates) return yield* edits;
    this.ask("configure", "-autoseparators", 0);
    this.ask("edit", "separator");
    try {
      yield* edits;
    } finally {
      if (this.app.windows.has(this.path)) {
        this.ask("edit", "separator");
        this.ask("configure", "-autoseparators", 1);
      }
    }
  }

  /** Reads or sets an element of `tk::Priv`, which scripts that call the helpers also use. */
  shared(name: string, value?: Value): string {
    const { engine } = this.app;
    const variable = `::tk::Priv(${name})`;
    return asString(
      (value === undefined ? engine.getVar(variable) : engine.setVar(variable, value)) ?? "",
    );
  }

  /** Calls another helper, which a script may have replaced. */
  helper(name: string, ...args: Value[]): string {
    return asString(this.app.call(`tk::Text${name}`, this.path, ...args));
  }
}

/** A helper whose first argument is a text. */
export function textHelper(
  usage: string,
  body: (text: RemoteText, ...args: string[]) => Task<void> | Value | void,
): CommandSpec<Application> {
  return helper(`w ${usage}`.trim(), (app, path, ...args) =>
    body(new RemoteText(app, path), ...args),
  );
}
