import { asString } from "@tclts/core";
import { walkOnce } from "../runtime/evaluate.ts";
import { leaveScript } from "../runtime/unwinding.ts";
import { type CommandNode, NO_POSITION, type Script, type Word } from "../syntax/tree.ts";
import { aroundHoles, constantOf } from "../syntax/words.ts";
import { looksLikeName, Names, Pairs } from "../walker/names.ts";
import { checked } from "../walker/words.ts";
import type { Builder } from "./builder.ts";
import { compileCommand } from "./command.ts";

/** Compiles a script. Its result goes to `target`, if it is wanted. */
export function compileScript(b: Builder, script: Script, target?: string, recheck = false): void {
  const { commands, failure } = script;
  const outer = b.node;
  const walked = b.label();
  const resumeAt = b.scoped(() => b.temp());
  let exits = false;
  // Once a command that was inlined is redefined, the walker takes over from the next command.
  const check = (index: number): void => {
    exits = true;
    b.emit(`if(I.epoch!==U.epoch&&!U.isValidIn(ns)){${resumeAt}=${index};break ${walked}}`);
  };
  const callsBefore = b.calls;
  const body = b.capture(() => {
    if (commands.length === 0 && target) b.emit(`${target}=""`);
    commands.forEach((node, index) => {
      const { calls } = b;
      const last = index === commands.length - 1;
      b.node = node;
      b.steps++;
      b.scoped(() => {
        const result = limited(b, compileCommand(b, node, last && target !== undefined));
        if (last && target) b.emit(`${target}=${result}`);
        else if (!/^[\w"]+$/.test(result)) b.emit(result);
      });
      if (!last && b.calls > calls) check(index + 1);
    });
    if (failure) {
      b.node = failure.node;
      b.emit(`throw ${b.ref(failure)}.error()`);
    }
  });
  b.node = undefined;
  if (recheck && b.calls > callsBefore) body.unshift(...b.capture(() => check(0)));
  if (exits) {
    const done = b.label();
    b.nest(`${done}:`, () => {
      b.emit({ kind: "nest", open: `${walked}:`, body: [...body, `break ${done}`], close: "" });
      b.scoped(() => {
        const result = b.site(b.call(walkOnce, "f", b.ref(script), resumeAt));
        if (target) b.emit(`${target}=${result}`);
      });
    });
  } else b.place(body);
  b.node = outer;
}

/** Compiles a script that error traces treat as a script of its own, under the label whose code is given. */
export function compileSeparately(
  b: Builder,
  script: Script | undefined,
  label: string,
  work: () => void,
): void {
  if (b.isProcedure) b.needFrame();
  const error = b.call(
    leaveScript,
    "U.blame(r,n,f)",
    b.ref(script?.position ?? NO_POSITION),
    label,
  );
  const { inProcedure, separateScript } = b;
  b.inProcedure = false;
  b.separateScript = script;
  const [done, exit] = [b.label(), b.label()];
  const body = (): void => {
    b.within({ kind: "script", exit }, work);
    b.leave(done);
  };
  const failed = `r=${error};n=${b.indexOf(b.node)};${b.fail("r")}`;
  b.nest(`${done}:{${exit}:try`, body, `catch(e){r=e}${failed}}`);
  b.inProcedure = inProcedure;
  b.separateScript = separateScript;
}

/** Compiles a word. The code it returns must be used before anything else is emitted. */
export function compileWord(b: Builder, word: Word): string {
  switch (word.kind) {
    case "constant":
      return b.constant(word.value);
    case "variable":
      return b.variables.read({ name: word.name, index: word.index && holdWord(b, word.index) });
    case "script": {
      const { commands, failure } = word.script;
      if (commands.length === 1 && !failure) return compileSubstitution(b, commands[0]);
      const result = b.temp();
      compileScript(b, word.script, result);
      return result;
    }
    case "concat":
      return limited(b, compileConcat(b, word.parts));
  }
}

function compileConcat(b: Builder, parts: readonly Word[]): string {
  const codes = compileWords(b, parts);
  if (parts.length === 3 && constantOf(parts[1]) === ",")
    return `${b.ref(b.interp.state(Pairs))}.of(${codes[0]},${codes[2]})`;
  const { texts, holes } = aroundHoles(parts);
  if (holes.length > 2 || !looksLikeName(texts))
    return `(${codes.map((code, at) => text(b, parts[at], code)).join("+")})`;
  const values = codes.filter((_, at) => parts[at].kind !== "constant");
  return `${b.ref(new Names(texts))}.${holes.length === 1 ? "withOne" : "withTwo"}(${values})`;
}

/** Compiles a lone command in brackets, taking a temp only once there is a result to put in it. */
function compileSubstitution(b: Builder, node: CommandNode): string {
  const outer = b.node;
  b.node = node;
  b.steps++;
  const code = b.scoped(() => limited(b, compileCommand(b, node, true)));
  const result = b.temp();
  if (code !== result) b.emit(`${result}=${code}`);
  b.node = outer;
  return result;
}

export function holdWord(b: Builder, word: Word): string {
  return b.hold(compileWord(b, word));
}

function runsScript(word: Word): boolean {
  if (word.kind === "concat") return word.parts.some(runsScript);
  return word.kind === "script" || (word.kind === "variable" && word.index !== undefined);
}

/** Compiles words, for code that uses each once and in order. */
export function compileWords(b: Builder, words: readonly Word[]): string[] {
  const lastEffect = words.findLastIndex(runsScript);
  return words.map((word, index) =>
    index < lastEffect ? holdWord(b, word) : compileWord(b, word),
  );
}

/** The code for a word's text, given that for its value. */
export function text(b: Builder, word: Word, code: string): string {
  if (word.kind === "constant") return b.constant(asString(word.value));
  return word.kind === "concat" ? code : b.call(asString, code);
}

function limited(b: Builder, code: string): string {
  return b.interp.maxValueSize === Infinity || code === '""' ? code : b.call(checked, "I", code);
}
