import type { HostStream } from "@tclts/interp";

/** Standard input, fed with the lines that are typed while a script waits for them. */
export class ConsoleInput implements HostStream {
  readonly terminal = true;
  private readonly lines: Uint8Array[] = [];
  private listeners: (() => void)[] = [];

  constructor(private readonly onWait: () => void) {}

  get isAwaited(): boolean {
    return this.listeners.length > 0;
  }

  read(): Uint8Array | undefined {
    return this.lines.shift();
  }

  onceReady(listener: () => void): void {
    this.listeners.push(listener);
    this.onWait();
  }

  feed(line: string): void {
    const { listeners } = this;
    this.listeners = [];
    this.lines.push(new TextEncoder().encode(`${line}\n`));
    for (const listener of listeners) listener();
  }
}
