import type { Reply, Request } from "./protocol.ts";

/** An interpreter in a worker, where no script can freeze the page or outlast `end`. */
export class Session {
  private readonly worker = new Worker(new URL("../worker/main.ts", import.meta.url), {
    type: "module",
  });

  constructor(receive: (reply: Reply) => void) {
    receive({ type: "loading", loading: { what: "Tcl" } });
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
    this.worker.onerror = ({ message = "Tcl could not be loaded. Try reloading the page." }) => {
      receive({ type: "failure", failure: { message, trace: message } });
      receive({ type: "exit", status: 1 });
    };
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  end(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }
}
