import { nativePath } from "../../files/resolve.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import type { Pipeline } from "./pipeline.ts";

/** Where a standard stream of a pipeline leads. */
export interface Redirection {
  kind: "file" | "append" | "channel" | "text";
  name: string;
}

/** The words of `exec`, understood. */
export interface PipelinePlan {
  commands: Pipeline["commands"];
  input?: Redirection;
  output?: Redirection;
  errors?: Redirection | "output";
  /** All redirections of output, since even one that a later one overrides creates its file. */
  all: Redirection[];
}

export function execError(message: string, kind: string) {
  return tclError(message, "TCL", "OPERATION", "EXEC", kind);
}

export function parsePipeline(interp: Interpreter, words: readonly string[]): PipelinePlan {
  const commands = [{ words: [] as string[], mergeErrors: false }];
  const plan: PipelinePlan = { commands, all: [] };
  const illegal = () => execError("illegal use of | or |& in command", "PIPESYNTAX");
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const command = commands[commands.length - 1];
    const operator = /^(<[<@]?|>>?&?@?|2>>?@?)/.exec(word)?.[0];
    if (word === "|" || word === "|&") {
      if (command.words.length === 0) throw illegal();
      command.mergeErrors = word === "|&";
      commands.push({ words: [], mergeErrors: false });
    } else if (word === "2>@1") {
      if (at < words.length - 1)
        throw execError('must specify "2>@1" as last word in command', "PIPESYNTAX");
      plan.errors = "output";
    } else if (operator) {
      const name = word.slice(operator.length) || words[++at];
      if (name === undefined) {
        throw execError(
          `can't specify "${word}" as last word in command`,
          word === "<<" ? "PIPESYNTAX" : "SYNTAX",
        );
      }
      const kind = operator.endsWith("@")
        ? "channel"
        : operator === "<<"
          ? "text"
          : operator.includes(">>")
            ? "append"
            : "file";
      const redirection: Redirection = { kind, name };
      if (operator[0] === "<") plan.input = redirection;
      else plan.all.push(redirection);
      if (operator[0] === ">") plan.output = redirection;
      if (operator[0] === "2" || operator.includes("&")) plan.errors = redirection;
    } else
      command.words.push(
        command.words.length === 0 && word[0] === "~" ? nativePath(interp, word) : word,
      );
  }
  if (commands[commands.length - 1].words.length === 0) throw illegal();
  return plan;
}
