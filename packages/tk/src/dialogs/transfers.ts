import { asString } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { FileContent } from "../display/protocol.ts";
import { readFile, writeFile } from "../image/files.ts";
import { FileExchange } from "../input/files.ts";

/** In a page, keeps the files that the user opened or saved in step with their own machine. */
export class Transfers {
  private readonly watched = new Set<string>();
  private readonly written = new Set<string>();

  constructor(private readonly app: Application) {
    app.engine.watchFileWrites((path) => {
      if (!this.watched.has(path)) return;
      // A file may be written in several goes, which should make one download.
      this.written.add(path);
      app.whenIdle(() => this.download());
    });
    app.root.on("Destroy", () => this.download());
  }

  downloadWhenWritten(path: string): void {
    if (this.app.state(FileExchange).isAvailable) this.watched.add(path);
  }

  /** Puts a file in a directory, under a new name if another has its own, and gives its path. */
  *store(directory: string, { name, bytes }: FileContent): Task<string> {
    const { app } = this;
    const is = (test: string, path: string) => Number(app.call("file", test, path)) === 1;
    for (let copy = 1; ; copy++) {
      const tail = name
        .replaceAll("/", "_")
        .replace(/(\.[^.]*)?$/, copy > 1 ? ` (${copy})$&` : "$&");
      const path = asString(app.call("file", "normalize", `${directory}/${tail}`));
      if (!is("exists", path)) {
        this.watched.delete(path);
        yield* writeFile(app, path, bytes);
      } else {
        const old = is("isfile", path) ? yield* readFile(app, path) : undefined;
        if (old?.length !== bytes.length || old.some((byte, at) => byte !== bytes[at])) continue;
      }
      this.downloadWhenWritten(path);
      return path;
    }
  }

  private download(): void {
    const { app, written } = this;
    function* send(path: string): Task<void> {
      const name = path.slice(path.lastIndexOf("/") + 1);
      app.state(FileExchange).save(name, yield* readFile(app, path));
      // The program may be about to exit.
      app.presenter.flush();
    }
    for (const path of written) {
      written.delete(path);
      if (Number(app.call("file", "isfile", path)) === 1) app.finish(send(path));
    }
  }
}
