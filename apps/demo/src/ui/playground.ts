import { downloadText, readLocalFile } from "../documents/local-file.ts";
import type { Workspace } from "../documents/workspace.ts";
import { Editor } from "../editor/editor.ts";
import { nameOfKey } from "../formats/saved-edits.ts";
import { decodeLink } from "../formats/share-link.ts";
import { languageOf, languages } from "../languages.ts";
import { addressOf, type Route } from "../routes.ts";
import type { Failure } from "../session/protocol.ts";
import { byId } from "./elements.ts";
import { showFileHeading } from "./file-heading.ts";
import { showGallery } from "./gallery-dialog.ts";
import { hideNotice, showNotice } from "./notice.ts";
import { askForName } from "./rename-dialog.ts";
import { Runner } from "./runner.ts";
import { showShareLink } from "./share-dialog.ts";

const LINK_NOTICE = "This program came from a link. Read it, then press Run if you want it to run.";

/** Ties the editor and the toolbar to the workspace and the running program. */
export class Playground {
  private readonly editor = new Editor(byId("editor"), (text) => this.edit(text));
  private readonly runner = new Runner((failure) => this.mark(failure));
  /** The fragment of the link that was opened last. */
  private link = "";
  /** Whether the editor has had a file yet. */
  private hasStarted = false;

  constructor(private readonly workspace: Workspace) {
    const picker = byId<HTMLInputElement>("picker");
    const actions: Record<string, () => unknown> = {
      browse: () => showGallery(workspace, (name) => this.choose(name)),
      run: () => this.runOnRequest(),
      new: () => this.create(),
      open: () => picker.click(),
      download: () => downloadText(workspace.current.name, workspace.current.text),
      share: () => this.share(),
      rename: () => askForName(workspace.current.name, (name) => this.rename(name)),
      discard: () => this.discard(),
    };
    for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
    picker.accept = Object.values(languages)
      .flatMap(({ extensions }) => extensions)
      .join();
    picker.onchange = async () => {
      await this.openFiles([...(picker.files ?? [])]);
      picker.value = "";
    };
    byId("playground").addEventListener("keydown", (event) => this.handleKey(event), true);
    addEventListener("storage", ({ key }) => this.followOtherTab(nameOfKey(key)));
    addEventListener("beforeunload", (event) => workspace.hasUnsavedWork && event.preventDefault());
  }

  /** The address of what is open. */
  get address(): string {
    const { linked, current } = this.workspace;
    if (linked.length > 0) return this.link;
    return addressOf({ kind: current.example ? "example" : "file", name: current.name });
  }

  /** Opens what an address names. If that is open already, its program goes on running. */
  async follow(route: Route): Promise<void> {
    const { workspace } = this;
    if (this.hasStarted && addressOf(route) === this.address) this.showHeading();
    else if (route.kind === "share") await this.followLink(route.fragment);
    else if (route.kind !== "example" && route.kind !== "file") {
      if (this.hasStarted) this.showHeading();
      else this.arrive();
      history.replaceState(null, "", this.address);
    } else if (workspace.has(route.name)) this.arrive(() => workspace.open(route.name));
    else this.refuse(`There is no ${route.kind} named ${route.name} in this browser.`);
  }

  private arrive(open?: () => void): void {
    // A program's first window takes the keyboard unless something in the page has it.
    if (!this.hasStarted) byId("browse").focus({ focusVisible: false } as FocusOptions);
    this.load(open);
    this.runIfUntouched();
  }

  /** Leaves the address as it is, so that it can be mended. */
  private refuse(reason: unknown): void {
    if (!this.hasStarted) this.showCurrent();
    showNotice(reason);
  }

  private run(): void {
    const { name, text } = this.workspace.current;
    this.editor.clearErrors();
    this.runner.start({
      type: "run",
      program: { name, text, files: this.workspace.readableFiles() },
    });
  }

  private share(): Promise<void> {
    const { current } = this.workspace;
    const files = Object.entries(this.workspace.files()).map(([name, text]) => ({ name, text }));
    return showShareLink(
      current,
      files.filter(({ name }) => name !== current.name),
    );
  }

  private rename(name: string): void {
    const language = languageOf(this.workspace.current.name);
    this.workspace.rename(name);
    history.replaceState(null, "", this.address);
    if (languageOf(name) === language) this.showHeading();
    else this.showCurrent();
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

  private async followLink(fragment: string): Promise<void> {
    try {
      const shared = await decodeLink(fragment);
      // The visitor may have moved on while it was unpacked.
      if (!shared || location.hash !== fragment) return;
      this.link = fragment;
      this.load(() => this.workspace.borrow(shared));
      showNotice(LINK_NOTICE);
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Without this, the next key here would undo what was typed there. */
  private followOtherTab(changed: string | undefined): void {
    const { name, isBorrowed } = this.workspace.current;
    if (changed !== name || isBorrowed) return;
    this.workspace.reread();
    this.showCurrent();
  }

  private edit(text: string): void {
    if (this.workspace.current.isBorrowed) hideNotice();
    this.workspace.edit(text);
    this.recordAddress();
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
    else if (!Object.hasOwn(workspace.readableFiles(), file)) return undefined;
    return () => {
      if (!isOpen()) {
        this.openBeside(file);
        editor.markError(place, message);
      }
      editor.goTo(place);
    };
  }

  /** Shows another file of the program, which goes on running. */
  private openBeside(name: string): void {
    this.workspace.openBeside(name);
    this.recordAddress();
    this.showCurrent();
  }

  private switchTo(open: () => void): void {
    this.load(open);
    this.recordAddress();
  }

  private load(open?: () => void): void {
    if (this.hasStarted) hideNotice();
    this.runner.reset();
    open?.();
    this.showCurrent();
  }

  /** Makes a step that the Back button can take, if what is open has changed. */
  private recordAddress(): void {
    if (location.hash !== this.address) history.pushState(null, "", this.address);
  }

  private showCurrent(): void {
    const { name, text } = this.workspace.current;
    this.hasStarted = true;
    this.editor.load(text, languageOf(name));
    this.showHeading();
  }

  private showHeading(): void {
    showFileHeading(this.workspace, (name) => {
      this.openBeside(name);
      this.editor.focus();
    });
  }
}
