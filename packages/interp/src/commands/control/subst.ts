import { asString, TclError, TclObject, type Value } from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import { inFrame, writtenAt } from "../../runtime/evaluate.ts";
import type { Frame } from "../../runtime/frame.ts";
import { BREAK, CONTINUE, Jump, type Outcome, type Task } from "../../runtime/outcome.ts";
import { runPlan } from "../../runtime/step.ts";
import { parserFor } from "../../syntax/cache.ts";
import { SyntaxFault } from "../../syntax/parser.ts";
import type { Word } from "../../syntax/tree.ts";

export const SUBST_OPTIONS = ["-nobackslashes", "-nocommands", "-novariables"] as const;

/** Text parsed for `subst`. What precedes a syntax error is substituted before that is raised. */
export class Template {
  readonly parts: Word[] = [];
  readonly fault: string | undefined;

  constructor(
    source: Value,
    readonly options: string,
  ) {
    const [backslashes, commands, variables] = SUBST_OPTIONS.map(
      (option) => !options.includes(option),
    );
    try {
      parserFor(source).template(this.parts, { backslashes, commands, variables });
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      this.fault = fault.message;
    }
  }
}

function* substitute(frame: Frame, { parts, fault }: Template): Task {
  let text = "";
  for (const part of parts) {
    const result =
      part.kind === "constant" ? part.value : yield runPlan(frame, frame.interp.walker.word(part));
    if (!(result instanceof Jump)) text += asString(result);
    else if (result.code === BREAK) return text;
    else if (result.code !== CONTINUE) text += asString(result.value);
    frame.interp.checkSize(text.length);
  }
  if (fault !== undefined) throw new TclError(fault);
  return text;
}

function fill(frame: Frame, template: Template): Outcome {
  return frame.interp.run(substitute(frame, template));
}

export const substCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: "?-nobackslashes? ?-nocommands? ?-novariables? string",
  run(interp, args) {
    const options = args
      .slice(0, -1)
      .map((option) => choose(option, SUBST_OPTIONS))
      .join();
    const source = args[args.length - 1];
    if (typeof source === "string" && !/[$[\\]/.test(source)) return source;
    const known = source instanceof TclObject ? source.form : undefined;
    const template =
      known instanceof Template && known.options === options
        ? known
        : new Template(source, options);
    if (source instanceof TclObject) source.form = template;
    const { top } = interp;
    if (typeof source === "object" && writtenAt(top.site, source)) return fill(top, template);
    return inFrame(interp, top.borrowing(top.scope), fill, template);
  },
};
