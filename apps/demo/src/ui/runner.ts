import type { MountedScreen } from "@tclts/tk/dom";
import type { Failure, Reply, Request } from "../session/protocol.ts";
import { Session } from "../session/session.ts";
import { Console } from "./console.ts";
import { byId } from "./elements.ts";
import { showNotice } from "./notice.ts";
import { showProgress } from "./progress.ts";

/** Marks a failure in the editor. Gives a way to go there, unless it lies outside the program. */
export type FailureMarker = (failure: Failure) => (() => void) | undefined;

/** The running program, with its console, its windows and the Stop button. */
export class Runner {
  private readonly console = new Console((line) => this.enter(line));
  private readonly stopButton = byId<HTMLButtonElement>("stop");
  private session: Session | undefined;
  private screen: MountedScreen | undefined;
  private revealsWindows = false;

  constructor(private readonly mark: FailureMarker) {
    this.stopButton.onclick = () => this.end("Stopped");
  }

  /** Runs a program in a new interpreter. */
  start(request: Request): void {
    this.reset();
    this.open("Running").send(request);
  }

  /** Scrolls to the console, and to the windows if any appear. On a phone both lie below the editor. */
  reveal(): void {
    this.revealsWindows = true;
    byId("console-pane").scrollIntoView({ block: "nearest" });
  }

  reset(): void {
    this.revealsWindows = false;
    this.end("");
    this.console.clear();
  }

  private open(status: string): Session {
    byId("status").textContent = status;
    this.stopButton.disabled = false;
    this.session = new Session((reply) => this.receive(reply));
    return this.session;
  }

  private enter(line: string): void {
    (this.session ?? this.open("Ready")).send({ type: "enter", line });
  }

  private end(status: string): void {
    this.session?.end();
    this.screen?.destroy();
    this.session = this.screen = undefined;
    // A button that is disabled would take the keyboard's place in the page with it.
    if (document.activeElement === this.stopButton) byId("run").focus();
    this.stopButton.disabled = byId("windows-pane").hidden = true;
    byId("status").textContent = status;
    showProgress(byId("run-progress"), undefined);
    this.console.setPrompt("command");
  }

  private receive(reply: Reply): void {
    switch (reply.type) {
      case "loading":
        showProgress(byId("run-progress"), reply.loading);
        break;
      case "output":
        this.console.print(reply.pieces);
        break;
      case "prompt":
        this.console.setPrompt(reply.prompt);
        break;
      case "screen":
        this.showWindows(reply.port).catch(showNotice);
        break;
      case "failure":
        this.console.showFailure(reply.failure, this.mark(reply.failure));
        break;
      case "finished":
        if (reply.hasFailed || !this.screen) {
          byId("status").textContent = reply.hasFailed ? "Failed" : "Finished";
        }
        break;
      case "exit":
        this.end(reply.status === 0 ? "Exited" : `Exited with status ${reply.status}`);
    }
  }

  private async showWindows(port: MessagePort): Promise<void> {
    const { session } = this;
    const { mountScreen } = await import("@tclts/tk/dom");
    if (this.session !== session) return;
    const pane = byId("windows-pane");
    pane.hidden = false;
    if (this.revealsWindows) pane.scrollIntoView({ block: "nearest" });
    this.screen = mountScreen(port, byId("screen"), { layout: "desktop" });
  }
}
