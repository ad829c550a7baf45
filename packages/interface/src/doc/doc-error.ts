/** A doc that is not well-formed XML or exceeds a limit. Lines and columns count from 1. */
export class DocError extends Error {
  override readonly name = "DocError";

  constructor(
    problem: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`line ${line}, column ${column}: ${problem}`);
  }
}

export function docErrorAt(text: string, offset: number, problem: string): DocError {
  const lines = text.slice(0, offset).split("\n");
  return new DocError(problem, lines.length, lines[lines.length - 1].length + 1);
}
