import { CONSOLE_CAPACITY, type Failure, type Output, type Prompt } from "../session/protocol.ts";
import { byId, element } from "./elements.ts";

const MOST_PIECES = 2000;
const PROMPTS: Record<Prompt, [sign: string, hint: string]> = {
  command: ["%", "Type a Tcl command"],
  continuation: [">", "Continue the command"],
  python: [">>>", "Type a Python statement"],
  "python-continuation": ["...", "Continue the statement"],
  r: [">", "Type an R expression"],
  "r-continuation": ["+", "Continue the expression"],
  stdin: ["?", "The program is waiting for a line"],
};

/** The program's output, and a line for commands and standard input. */
export class Console {
  private readonly log = byId("log");
  private readonly input = byId<HTMLTextAreaElement>("command");
  private readonly history: string[] = [];
  private historyIndex = 0;
  private prompt: Prompt = "command";
  private size = 0;
  private isAtLineStart = true;

  constructor(private readonly onLine: (line: string) => void) {
    byId("clear").onclick = () => this.clear();
    this.input.onkeydown = (event) => this.handleKey(event);
    this.setPrompt("command");
  }

  clear(): void {
    this.log.replaceChildren();
    this.size = 0;
    this.isAtLineStart = true;
  }

  setPrompt(prompt: Prompt): void {
    this.prompt = prompt;
    [byId("prompt").textContent, this.input.placeholder] = PROMPTS[prompt];
  }

  print(pieces: readonly Output[]): void {
    const newest = pieces.slice(-MOST_PIECES);
    this.append(newest.map(({ stream, text }) => element("span", { className: stream }, text)));
  }

  /** @param reveal - Shows the place of the failure, if it has one. */
  showFailure({ message, trace, place }: Failure, reveal?: () => void): void {
    const entry = element("div", { className: "error" }, message.slice(0, CONSOLE_CAPACITY / 4));
    if (place && reveal)
      entry.append(element("button", { onclick: reveal }, `${place.file}, line ${place.line}`));
    if (trace !== message) {
      const summary = element("summary", {}, "Trace");
      entry.append(element("details", {}, summary, trace.slice(-CONSOLE_CAPACITY / 4)));
    }
    this.append([entry]);
    this.isAtLineStart = true;
  }

  private append(entries: HTMLElement[]): void {
    const { log } = this;
    const wasAtEnd = log.scrollTop + log.clientHeight > log.scrollHeight - 30;
    log.append(...entries);
    for (const { textContent } of entries) {
      this.size += textContent.length;
      this.isAtLineStart = textContent.endsWith("\n");
    }
    this.dropOldest();
    if (wasAtEnd) log.scrollTop = log.scrollHeight;
  }

  private dropOldest(): void {
    const { log } = this;
    let count = log.childElementCount;
    while (count > 1 && (this.size > CONSOLE_CAPACITY || count > MOST_PIECES)) {
      const oldest = log.firstElementChild as Element;
      this.size -= oldest.textContent.length;
      oldest.remove();
      count--;
    }
  }

  private handleKey(event: KeyboardEvent): void {
    const { value, selectionStart } = this.input;
    if (event.isComposing || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Enter") this.submit(value);
    else if (event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n"))
      this.recall(-1);
    else if (event.key === "ArrowDown" && !value.slice(selectionStart).includes("\n"))
      this.recall(1);
    else return;
    event.preventDefault();
  }

  private submit(line: string): void {
    const sign = `${this.isAtLineStart ? "" : "\n"}${PROMPTS[this.prompt][0]} `;
    const echo = `${this.prompt === "stdin" ? "" : sign}${line}\n`;
    this.log.scrollTop = this.log.scrollHeight;
    this.append([element("span", { className: "typed" }, echo)]);
    if (line.trim() && line !== this.history.at(-1)) this.history.push(line);
    this.historyIndex = this.history.length;
    this.input.value = "";
    this.onLine(line);
  }

  private recall(step: number): void {
    const index = this.historyIndex + step;
    if (index < 0 || index > this.history.length) return;
    this.historyIndex = index;
    this.input.value = this.history[index] ?? "";
  }
}
