import type { WebR } from "webr";
import { TO_PAGE, TO_WORKER, type ToPage, type ToWorker } from "../link/messages.ts";
import { Relay } from "../link/relay.ts";

/**
 * The page's end of the link to the worker. webR keeps its `Worker` private, and its output queue is the
 * application's to read. What is left is the worker's way of asking for a later call of a function.
 */
export class Connection {
  // Until Tk has started, there is nobody to hear the screen.
  readonly port = new Relay((display) => this.hasHeardTk && this.send({ display }));
  onClose: () => void = () => {};
  private hasHeardTk = false;
  private isClosed = false;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly webR: WebR) {}

  open(): void {
    const { webR } = this;
    const invoke = webR.invokeWasmFunction.bind(webR);
    const close = webR.close.bind(webR);
    webR.invokeWasmFunction = async (pointer, ...args) => {
      if (pointer !== TO_PAGE) return await invoke(pointer, ...args);
      if (!this.isClosed) this.hear(args[0] as ToPage);
      return 0;
    };
    webR.close = () => {
      this.close();
      close();
    };
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearTimeout(this.alarm);
    this.onClose();
  }

  private hear({ display, wakeIn }: ToPage): void {
    if (display) {
      this.hasHeardTk = true;
      this.port.deliver(display);
    }
    if (wakeIn === undefined) return;
    clearTimeout(this.alarm);
    this.alarm = setTimeout(() => this.send({}), Math.min(wakeIn, 2 ** 31 - 1));
  }

  private send(data: ToWorker): void {
    try {
      this.webR.write({ type: TO_WORKER, data });
    } catch {
      // It fails only once the worker has ended, which webR does by itself after a crash.
      this.close();
    }
  }
}
