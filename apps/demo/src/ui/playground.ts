import { downloadText, readLocalFile } from "../documents/local-file.ts";
import type { Workspace } from "../documents/workspace.ts";
import { Editor } from "../editor/editor.ts";
import { nameOfKey } from "../formats/saved-edits.ts";
import { decodeLink } from "../formats/share-link.ts";
import type { Failure } from "../session/protocol.ts";
import { byId } from "./elements.ts";
import { showGallery } from "./gallery-dialog.ts";
import { hideNotice, showNotice } from "./notice.ts";
import { Runner } from "./runner.ts";
import { showShareLink } from "./share-dialog.ts";
import { showView } from "./views.ts";

const LINK_NOTICE = "This program came from a link. Read it, then press Run if you want it to run.";

/** Ties the editor and the toolbar to the workspace and the running program. */
export class Playground {
  private readonly editor = new Editor(byId("editor"), (text) => this.edit(text));
  private readonly runner = new Runner((failure) => this.mark(failure));

  constructor(private readonly workspace: Workspace) {
    const picker = byId<HTMLInputElement>("picker");
    const actions: Record<string, () => unknown> = {
      browse: () => showGallery(workspace, (name) => this.choose(name)),
      run: () => this.runOnRequest(),
      new: () => this.create(),
      open: () => picker.click(),
      download: () => downloadText(workspace.current.name, workspace.current.text),
      share: () => showShareLink(workspace.current).catch(showNotice),
      discard: () => this.discard(),
    };
    for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
    picker.onchange = async () => {
      await this.openFiles([...(picker.files ?? [])]);
      picker.value = "";
    };
    byId("playground").addEventListener("keydown", (event) => this.handleKey(event), true);
    addEventListener("hashchange", () => this.followLink());
    addEventListener("storage", ({ key }) => this.followOtherTab(nameOfKey(key)));
    addEventListener("beforeunload", (event) => workspace.hasUnsavedWork && event.preventDefault());
  }

  async start(): Promise<void> {
    if (await this.followLink()) return;
    this.showCurrent();
    // A program's first window takes the keyboard unless something in the page has it.
    byId("browse").focus({ focusVisible: false } as FocusOptions);
    if (!location.hash) this.runIfUntouched();
  }

  private get isTypeScript(): boolean {
    return this.workspace.current.example?.language === "typescript";
  }

  private run(): void {
    const { name, text } = this.workspace.current;
    this.editor.clearErrors();
    const program = { name, text, files: this.workspace.files() };
    this.runner.start(this.isTypeScript ? { type: "run-r-example" } : { type: "run", program });
  }

  private runOnRequest(): void {
    if (this.workspace.current.isBorrowed) hideNotice();
    this.run();
    this.runner.reveal();
  }

  /** Only the gallery's own text ever runs unasked. */
  private runIfUntouched(): void {
    const { example, text } = this.workspace.current;
    if (example?.text === text && !example.waitsForRun) this.run();
  }

  private handleKey(event: KeyboardEvent): void {
    const isInProgram = byId("screen").contains(event.target as Node);
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || isInProgram) return;
    event.preventDefault();
    event.stopPropagation();
    this.runOnRequest();
  }

  private choose(name: string): void {
    this.switchTo(() => this.workspace.open(name));
    this.runIfUntouched();
  }

  private create(): void {
    this.switchTo(() => this.workspace.add("untitled.tcl", ""));
    this.editor.focus();
  }

  private async openFiles(files: readonly File[]): Promise<void> {
    const faults = [];
    for (const file of files) {
      try {
        const text = await readLocalFile(file);
        this.switchTo(() => this.workspace.add(file.name, text));
      } catch (error) {
        faults.push((error as Error).message);
      }
    }
    if (faults.length > 0) showNotice(faults.join(" "));
  }

  /** Shows the program in the page's address, and tells whether there is one. */
  private async followLink(): Promise<boolean> {
    const shared = await decodeLink(location.hash).catch(showNotice);
    if (!shared) return false;
    this.workspace.borrow(shared);
    this.runner.reset();
    this.showCurrent();
    showView("playground");
    showNotice(LINK_NOTICE);
    return true;
  }

  /** Without this, the next key here would undo what was typed there. */
  private followOtherTab(changed: string | undefined): void {
    const { name, isBorrowed } = this.workspace.current;
    if (changed !== name || isBorrowed) return;
    this.workspace.open(name);
    this.showCurrent();
  }

  private edit(text: string): void {
    if (this.workspace.current.isBorrowed) leaveLink();
    this.workspace.edit(text);
    this.showHeading();
  }

  private discard(): void {
    const { name, example } = this.workspace.current;
    if (example) {
      this.editor.replaceText(example.text);
      this.editor.focus();
    } else if (confirm(`Delete ${name} from this browser?`)) {
      this.switchTo(() => this.workspace.deleteCurrent());
    }
  }

  private mark({ place, message }: Failure): (() => void) | undefined {
    const { workspace, editor } = this;
    if (!place) return undefined;
    const { file } = place;
    const isOpen = (): boolean => workspace.current.name === file;
    if (isOpen()) editor.markError(place, message);
    else if (!Object.hasOwn(workspace.files(), file)) return undefined;
    return () => {
      if (!isOpen()) {
        leaveLink();
        workspace.open(file);
        this.showCurrent();
        editor.markError(place, message);
      }
      editor.goTo(place);
    };
  }

  private switchTo(open: () => void): void {
    leaveLink();
    this.runner.reset();
    open();
    this.showCurrent();
  }

  private showCurrent(): void {
    const { text, example } = this.workspace.current;
    this.editor.load(text, example?.language ?? "tcl");
    byId<HTMLButtonElement>("share").disabled = this.isTypeScript;
    this.showHeading();
  }

  private showHeading(): void {
    const { name, text, example, isBorrowed } = this.workspace.current;
    const isOwnWork = !isBorrowed && text !== example?.text;
    let state = "";
    if (this.isTypeScript) state = "TypeScript, read-only";
    else if (isBorrowed) state = "edits go to a copy";
    else if (isOwnWork)
      state = this.workspace.isSaved(name) ? "saved in this browser" : "not saved";
    byId("file-name").textContent = name;
    byId("file-state").textContent = state;
    Object.assign(byId("discard"), {
      hidden: !isOwnWork,
      textContent: example ? "Revert" : "Delete",
    });
  }
}

/** Makes a reload show the visitor's own work again. */
function leaveLink(): void {
  hideNotice();
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
