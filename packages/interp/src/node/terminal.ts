import type { Host, HostStream } from "../host/host.ts";

const NEWLINE = 10;

/** Standard output as a line editor needs it: the editor redraws its whole line, prompt included. */
export class Terminal {
  private screen: HostStream | undefined;
  private captured: Uint8Array[] | undefined;
  private midLine = false;

  /** The host, with its standard output passing through here. */
  attach(host: Host): Host {
    this.screen = host.stdout;
    return { ...host, stdout: { ...host.stdout, write: (bytes) => this.write(bytes) } };
  }

  /** Ends an unfinished line of output, which the editor would otherwise erase. */
  endLine(): void {
    if (this.midLine) this.write(Uint8Array.of(NEWLINE));
  }

  /** Gives what is written during `work`, which is not shown. */
  async capture(work: () => Promise<void>): Promise<string> {
    const captured: Uint8Array[] = [];
    this.captured = captured;
    await work().finally(() => {
      this.captured = undefined;
    });
    return Buffer.concat(captured).toString();
  }

  private write(bytes: Uint8Array): void {
    if (this.captured) this.captured.push(bytes);
    else if (bytes.length > 0) {
      this.midLine = bytes.at(-1) !== NEWLINE;
      this.screen?.write?.(bytes);
    }
  }
}
