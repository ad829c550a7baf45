// What the page and its worker say to each other.
import type { Report } from "@tclts/interface";
import type { ImplementationId } from "../interfaces/catalog.ts";

export interface Program {
  /** The main file, whose name tells its language. */
  readonly name: string;
  readonly text: string;
  /** Other files that it may read, by name. */
  readonly files: Readonly<Record<string, string>>;
}

export type Request =
  | { type: "run"; program: Program }
  | { type: "enter"; line: string }
  | { type: "test"; implementation: ImplementationId };

export interface Output {
  stream: "stdout" | "stderr" | "result";
  text: string;
}

export interface Place {
  /** The name of a file of the program. */
  file: string;
  line: number;
  /** The line as it was run, by which it is found again after edits. */
  text: string;
}

export interface Failure {
  message: string;
  trace: string;
  place?: Place;
}

export interface Loading {
  what: string;
  /** From 0 to 1, if it is known. */
  fraction?: number;
}

/** What the console's next line is taken for. */
export type Prompt =
  "command" | "continuation" | "stdin" | "r" | "r-continuation" | "python" | "python-continuation";

export type Reply =
  | { type: "loading"; loading: Loading | undefined }
  | { type: "output"; pieces: Output[] }
  | { type: "prompt"; prompt: Prompt }
  | { type: "screen"; port: MessagePort }
  | { type: "failure"; failure: Failure }
  | { type: "finished"; hasFailed: boolean }
  | { type: "exit"; status: number }
  | { type: "report"; report: Report };

/** The most characters that the console keeps. */
export const CONSOLE_CAPACITY = 100_000;
