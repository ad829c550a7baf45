import { type CompleterResult, createInterface } from "node:readline";
import { HISTORY_SIZE, History } from "./history.ts";

/** What reading gives for a line that was abandoned with Ctrl-C. */
export const CANCELLED = Symbol("cancelled");

type Line = string | typeof CANCELLED | undefined;

/** Reads lines from the terminal, and leaves it to scripts in between. */
export class LineEditor {
  private readonly history = new History();
  /** Pasted text arrives as many lines at once, and perhaps the start of one more. */
  private readonly lines: Line[] = [];
  private unfinished = "";

  constructor(private readonly completer: (line: string) => CompleterResult) {}

  /** The next line, or nothing at the end of input. */
  async read(prompt: string): Promise<Line> {
    if (this.lines.length === 0) await this.edit(prompt);
    return this.lines.shift();
  }

  private async edit(prompt: string): Promise<void> {
    const { stdin: input, stdout: output } = process;
    const { completer, history, lines } = this;
    const editor = createInterface({
      input,
      output,
      prompt,
      completer,
      history: [...history.newestFirst],
      historySize: HISTORY_SIZE,
    });
    editor.prompt();
    editor.write(this.unfinished);
    const ending = await new Promise<"line" | "cancel" | "end">((resolve) => {
      editor.on("line", (line) => {
        editor.setPrompt("");
        history.add(line);
        lines.push(line);
        resolve("line");
      });
      editor.on("SIGINT", () => resolve("cancel"));
      editor.on("close", () => resolve("end"));
    });
    this.unfinished = ending === "line" ? editor.line : "";
    editor.close();
    if (ending === "cancel") lines.push(CANCELLED);
    if (ending !== "line" || this.unfinished !== "") output.write("\n");
  }
}
