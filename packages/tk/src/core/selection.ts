import type { Application } from "./application.ts";
import type { TkWindow } from "./window.ts";

/** The window that holds a selection. */
export interface SelectionOwner {
  window: TkWindow;
  /** Another owner has taken over, or the selection was cleared. */
  lost?(): void;
  /** The selected text, if there is any. A `selection handle` script takes precedence. */
  text?(): string | undefined;
}

/** Who owns `PRIMARY`, `CLIPBOARD` and other selections, and what the clipboard holds. */
export class Selection {
  readonly owners = new Map<string, SelectionOwner>();
  /** The clipboard's content by type, such as `STRING`. */
  readonly clipboard = new Map<string, { format: string; text: string }>();
  /** Stands in `owners` while the content of `CLIPBOARD` is that of {@link clipboard}. */
  private clipboardOwner: SelectionOwner | undefined;

  constructor(private readonly app: Application) {}

  get holdsClipboard(): boolean {
    return this.clipboardOwner !== undefined;
  }

  own(owner: SelectionOwner, selection = "PRIMARY"): void {
    const previous = this.owners.get(selection);
    this.owners.set(selection, owner);
    const isKept = previous?.window === owner.window && previous !== this.clipboardOwner;
    if (!isKept) previous?.lost?.();
  }

  clear(selection = "PRIMARY"): void {
    const previous = this.owners.get(selection);
    this.owners.delete(selection);
    previous?.lost?.();
  }

  clearClipboard(): void {
    this.clipboard.clear();
    this.claimClipboard();
  }

  private claimClipboard(): void {
    if (this.clipboardOwner) return;
    this.clear("CLIPBOARD");
    this.clipboardOwner = { window: this.app.root, lost: () => (this.clipboardOwner = undefined) };
    this.owners.set("CLIPBOARD", this.clipboardOwner);
  }

  appendClipboard(text: string, type = "STRING", format = "STRING"): void {
    this.claimClipboard();
    const whole = (this.clipboard.get(type)?.text ?? "") + text;
    this.clipboard.set(type, { format, text: whole });
    if (/^(UTF8_)?STRING$/.test(type)) this.app.presenter.send({ type: "clipboard", text: whole });
  }

  /** Takes over what the system's clipboard holds. */
  importClipboard(text: string): void {
    if (this.clipboardOwner && this.clipboard.get("STRING")?.text === text) return;
    this.clearClipboard();
    this.clipboard.set("STRING", { format: "STRING", text });
  }

  forget(window: TkWindow): void {
    for (const [name, owner] of this.owners) if (owner.window === window) this.owners.delete(name);
  }
}
