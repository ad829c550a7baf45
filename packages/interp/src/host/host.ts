/** All that an interpreter can reach outside itself. */
export interface Host {
  stdout(text: string): void;
  stderr(text: string): void;
  /** Blocks the thread, for a script that pauses where it cannot be suspended. */
  block?(milliseconds: number): void;
}
