import type { Application } from "../core/application.ts";
import type { FileContent } from "../display/protocol.ts";

/** Passes files between the application and the user's machine, for a program that runs in a page. */
export class FileExchange {
  /** False without a display, and where the program has the user's real files. */
  isAvailable = false;
  private readonly waiting = new Map<number, (files: FileContent[]) => void>();
  private requestCount = 0;

  constructor(private readonly app: Application) {}

  /**
   * Lets the user pick files, and gives none if that is cancelled. Browsers allow it only just after
   * a click or a key.
   *
   * @param accept - Extensions such as `.txt`. Without any, all files are offered.
   * @param receive - Not a promise, which would never settle in a thread that blocks.
   */
  open(accept: string[], multiple: boolean, receive: (files: FileContent[]) => void): void {
    if (!this.isAvailable) return;
    const request = this.app.firstId + ++this.requestCount;
    this.app.presenter.send({ type: "open-files", request, accept, multiple });
    this.waiting.set(request, receive);
  }

  /** Has the browser download a file. */
  save(name: string, bytes: Uint8Array): void {
    if (this.isAvailable) this.app.presenter.send({ type: "save-file", name, bytes });
  }

  answer(request: number, files: FileContent[]): void {
    this.waiting.get(request)?.(files);
    this.waiting.delete(request);
  }

  /** A new display knows nothing of what the last one was asked. */
  cancelAll(): void {
    for (const request of this.waiting.keys()) this.answer(request, []);
  }
}
