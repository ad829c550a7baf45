import { asString, globMatch, toInteger, type Value } from "@tclts/core";
import { listChoices } from "../runtime/choice.ts";
import { type CommandSpec, type CommandTable, runSpec } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";

/** The commands that were recorded last, by their numbers. */
class History {
  readonly events = new Map<number, string>();
  current = 0;
  capacity = 20;

  forgetOld(): void {
    for (const number of this.events.keys())
      if (number <= this.current - this.capacity) this.events.delete(number);
  }

  /** The number of the event that a number, a prefix or a pattern stands for. */
  find(given: Value): number {
    const text = asString(given);
    const integer = toInteger(given);
    if (integer === undefined) {
      const match = this.latest(Infinity).findLast(
        ([number, event]) =>
          number !== this.current && (event.startsWith(text) || globMatch(text, event)),
      );
      if (match) return match[0];
      throw tclError(`no event matches "${text}"`);
    }
    const number = Number(integer) + (integer > 0 ? 0 : this.current);
    if (number > this.current) throw tclError(`event "${text}" hasn't occured yet`);
    if (number <= this.current - this.capacity)
      throw tclError(`event "${text}" is too far in the past`);
    return number;
  }

  latest(count: number): [number: number, event: string][] {
    return [...this.events]
      .filter(([number]) => number > this.current - count)
      .sort(([left], [right]) => left - right);
  }
}

const historyOf = (interp: Interpreter): History => interp.state(History);
const trimEnd = (event: string): string => event.replace(/(?<![ \n])[ \n]+$/, "");

const subcommands: CommandTable = {
  add: {
    arity: [1, 2],
    usage: "event ?exec?",
    run(interp, [event, flag]) {
      if (flag !== undefined && !/^e(x(ec?)?)?$/.test(asString(flag)))
        throw tclError(`bad argument "${asString(flag)}": should be "exec"`);
      if (asString(event).trim() === "") return "";
      const history = historyOf(interp);
      history.events.set(++history.current, asString(event));
      history.forgetOld();
      return flag === undefined ? "" : interp.evaluateGlobal(event);
    },
  },
  change: {
    arity: [1, 2],
    usage: "newValue ?event?",
    run(interp, [text, event = 0]) {
      const history = historyOf(interp);
      history.events.set(history.find(event), asString(text));
      return text;
    },
  },
  clear: {
    arity: [0, 0],
    usage: "",
    run(interp) {
      historyOf(interp).events.clear();
      historyOf(interp).current = 0;
      return "";
    },
  },
  event: {
    arity: [0, 1],
    usage: "?event?",
    run(interp, [event = -1]) {
      const history = historyOf(interp);
      return trimEnd(history.events.get(history.find(event)) ?? "");
    },
  },
  info: {
    arity: [0, 1],
    usage: "?count?",
    run(interp, [given = ""]) {
      const count = asString(given) === "" ? Infinity : toInteger(given);
      if (count === undefined) throw tclError(`bad integer "${asString(given)}"`);
      const line = ([number, event]: [number, string]): string =>
        `${`${number}`.padStart(6)}  ${trimEnd(event).replaceAll("\n", "\n\t")}`;
      return historyOf(interp).latest(Number(count)).map(line).join("\n");
    },
  },
  keep: {
    arity: [0, 1],
    usage: "?count?",
    run(interp, [given]) {
      const history = historyOf(interp);
      if (given === undefined) return history.capacity;
      const count = toInteger(given);
      if (typeof count !== "number" || count < 0)
        throw tclError(`illegal keep count "${asString(given)}"`);
      history.capacity = count;
      history.forgetOld();
      return count;
    },
  },
  nextid: { arity: [0, 0], usage: "", run: (interp) => historyOf(interp).current + 1 },
  redo: {
    arity: [0, 1],
    usage: "?event?",
    run(interp, [event = -1]) {
      const history = historyOf(interp);
      const number = history.find(event);
      if (number === history.current) throw tclError("cannot redo the current event");
      const script = history.events.get(number);
      if (script === undefined) throw tclError(`event "${asString(event)}" is too far in the past`);
      history.events.set(history.current, script);
      return interp.evaluateGlobal(script);
    },
  },
};

/** What the procedure `history` calls. */
export const historyCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "?subcommand? ?arg ...?",
  run(interp, [first = "info", ...args]) {
    const [word, names] = [asString(first), Object.keys(subcommands)];
    const [name, other] = names.filter((candidate) => candidate.startsWith(word));
    if (name && !other) return runSpec(subcommands[name], interp, args, `history ${name}`);
    const message = `unknown or ambiguous subcommand "${word}": must be ${listChoices(names)}`;
    throw tclError(message, "TCL", "LOOKUP", "SUBCOMMAND", word);
  },
};
