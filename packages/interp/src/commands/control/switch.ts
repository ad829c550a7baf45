import { asList, asString, globMatch, TclList, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { compileRegex } from "../../regex/index.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { Body } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { ellipsis, type ScriptLabel, tclError } from "../../runtime/unwinding.ts";
import { placedElements } from "../../syntax/elements.ts";

const OPTIONS = ["-exact", "-glob", "-indexvar", "-matchvar", "-nocase", "-regexp", "--"] as const;
const USAGE = "?-option ...? string ?pattern body ...? ?default body?";

/** The arguments of `switch`, sorted out. */
export interface Switch {
  mode: "-exact" | "-glob" | "-regexp";
  nocase: boolean;
  matchVar?: Value;
  indexVar?: Value;
  /** Which argument is the string to match. */
  subject: number;
  /** Patterns and bodies in turn. */
  arms: readonly Value[];
  /** Whether error traces show the command, as they do where Tcl would not compile it. */
  separate: boolean;
}

const fault = (message: string, ...code: string[]) =>
  tclError(message, "TCL", "OPERATION", "SWITCH", ...code);

export function parseSwitch(args: readonly Value[], name: Value): Switch {
  let mode: Switch["mode"] | undefined;
  const parsed: Switch = {
    mode: "-exact",
    nocase: false,
    subject: 0,
    arms: [],
    separate: args.length > 2,
  };
  let at = 0;
  while (at < args.length - 2 && asString(args[at])[0] === "-") {
    const word = args[at++];
    const option = choose(word, OPTIONS);
    if (option === "--") {
      parsed.separate = false;
      break;
    }
    if (option === "-nocase") parsed.nocase = true;
    else if (option === "-indexvar" || option === "-matchvar") {
      if (at >= args.length - 2)
        throw fault(`missing variable name argument to ${option} option`, "NOVAR");
      parsed[option === "-indexvar" ? "indexVar" : "matchVar"] = args[at++];
    } else if (mode) {
      throw fault(`bad option "${asString(word)}": ${mode} option already found`, "DOUBLEOPT");
    } else mode = parsed.mode = option;
  }
  if (args.length - at < 2) throw wrongArgs(name, USAGE);
  if (mode !== "-regexp" && (parsed.indexVar ?? parsed.matchVar) !== undefined) {
    const option = parsed.indexVar === undefined ? "-matchvar" : "-indexvar";
    throw fault(`${option} option requires -regexp option`, "MODERESTRICTION");
  }
  parsed.subject = at;
  const braced = args.length - at === 2;
  const arms = braced ? placedElements(args[at + 1]) : args.slice(at + 1);
  if (arms.length === 0)
    throw wrongArgs(name, "?-option ...? string {?pattern body ...? ?default body?}");
  if (arms.length % 2 !== 0) {
    const comment =
      braced && arms.some((arm, index) => index % 2 === 0 && asString(arm)[0] === "#");
    if (!comment) throw fault("extra switch pattern with no body", "BADARM");
    const advice =
      'a comment incorrectly placed outside of a switch body - see the "switch" documentation';
    throw fault(
      `extra switch pattern with no body, this may be due to ${advice}`,
      "BADARM",
      "COMMENT?",
    );
  }
  if (asString(arms[arms.length - 1]) === "-") {
    const message = `no body specified for pattern "${asString(arms[arms.length - 2])}"`;
    throw fault(message, "BADARM", "FALLTHROUGH");
  }
  parsed.arms = arms;
  return parsed;
}

/** The index in `arms` of the first pattern that matches, or -1. Sets the match variables. */
export function matchArm(interp: Interpreter, parsed: Switch, subject: Value): number {
  const { arms, mode, nocase, matchVar, indexVar } = parsed;
  const text = asString(subject);
  for (let index = 0; index < arms.length; index += 2) {
    const pattern = asString(arms[index]);
    budget.spend((8 + pattern.length + (nocase ? text.length : 0)) / 64);
    let spans: [number, number][] = [];
    if (index < arms.length - 2 || pattern !== "default") {
      if (mode === "-regexp") {
        const regex = compileRegex(pattern, { nocase });
        const match = regex.exec(text, 0, (work) => interp.spend(work));
        if (!match) continue;
        if ((indexVar ?? matchVar) === undefined) return index;
        spans = Array.from(
          { length: regex.groupCount + 1 },
          (_, group) => match.span(group) ?? [-1, -1],
        );
      } else if (mode === "-glob") {
        if (!globMatch(pattern, text, nocase)) continue;
      } else if (nocase ? pattern.toLowerCase() !== text.toLowerCase() : pattern !== text) continue;
    }
    if (indexVar !== undefined) {
      const pairs = spans.map(([start, end]) => new TclList(end > 0 ? [start, end - 1] : [-1, -1]));
      interp.setVar(indexVar, new TclList(pairs));
    }
    if (matchVar !== undefined) {
      interp.setVar(matchVar, new TclList(spans.map(([start, end]) => text.slice(start, end))));
    }
    return index;
  }
  return -1;
}

/** The index of the body that a pattern leads to, past any `-`. */
export function bodyOfArm(arms: readonly Value[], pattern: number): number {
  let index = pattern + 1;
  while (asString(arms[index]) === "-") index += 2;
  return index;
}

export function armLabel({ arms }: Switch, pattern: number): ScriptLabel {
  return (line) => `("${ellipsis(asString(arms[pattern]), 50)}" arm line ${line})`;
}

const switchCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: USAGE,
  run(interp, args, name) {
    const { site } = interp.top;
    const parsed = parseSwitch(args, name);
    const arm = matchArm(interp, parsed, args[parsed.subject]);
    if (arm < 0) return "";
    const { arms, separate } = parsed;
    return new Body(
      interp,
      arms[bodyOfArm(arms, arm)],
      armLabel(parsed, arm),
      separate ? undefined : site,
    ).run();
  },
};

/** The forerunner of `switch`, which old programs still use. */
const caseCommand: CommandSpec = {
  arity: [2, Infinity],
  usage: "string ?in? ?pattern body ...? ?default body?",
  run(interp, [subject, ...rest]) {
    const given = asString(rest[0]) === "in" ? rest.slice(1) : rest;
    const arms = given.length === 1 ? asList(given[0]) : given;
    let chosen = -1;
    for (let index = 0; index < arms.length; index += 2) {
      if (index === arms.length - 1) throw tclError("extra case pattern with no body");
      const word = asString(arms[index]);
      const patterns = /[\s\\]/.test(word) ? asList(word) : [word];
      const matches = patterns.some((pattern) => globMatch(asString(pattern), asString(subject)));
      if (matches || word === "default") chosen = index;
      if (matches) break;
    }
    if (chosen < 0) return "";
    return interp.evaluate(arms[chosen + 1], `"${asString(arms[chosen]).slice(0, 50)}" arm`);
  },
};

export const switchCommands: CommandTable = { switch: switchCommand, case: caseCommand };
