import type { Line, Lines } from "./lines.ts";
import { columnOf, lineOf, type Position, position } from "./position.ts";

/** A gap between characters that is followed through edits. Scripts see those with a name. */
export class Mark {
  line: Line | undefined = undefined;
  column = 0;

  constructor(
    private readonly lines: Lines,
    readonly name?: string,
    public gravity: "left" | "right" = name === undefined ? "left" : "right",
  ) {}

  get position(): Position {
    return position(this.line?.number ?? 0, this.column);
  }

  moveTo(at: Position): this {
    this.remove();
    this.attach(this.lines.at(lineOf(at)), columnOf(at));
    return this;
  }

  /** Puts a mark that is on no line where text inserted at the column would go. */
  attach(line: Line, column: number): void {
    this.line = line;
    this.column = column;
    line.marks ??= [];
    const next = line.marks.findIndex((other) => other.follows(column));
    line.marks.splice(next < 0 ? line.marks.length : next, 0, this);
  }

  /** Whether it would come after text inserted at a column of its line. */
  follows(column: number): boolean {
    return this.column > column || (this.column === column && this.gravity === "right");
  }

  remove(): void {
    this.line?.marks?.splice(this.line.marks.indexOf(this), 1);
    this.line = undefined;
  }
}
