import { asList, asString, TclList, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { choose, findChoice, listChoices } from "../../runtime/choice.ts";
import { type CommandTable, runSpec } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { returnCommands } from "../control/return.ts";
import { pure } from "../pure.ts";

function completions([table, prefix]: Value[]): string[] {
  const word = asString(prefix);
  return asList(table)
    .map(asString)
    .filter((entry) => {
      budget.spend(entry.length / 64);
      return entry.startsWith(word);
    });
}

export const prefixCommands: CommandTable = {
  all: pure(2, 2, "table string", (_, args) => new TclList(completions(args))),
  longest: pure(2, 2, "table string", (_, args) => {
    const entries = completions(args);
    let common = entries[0] ?? "";
    for (const entry of entries) {
      let length = 0;
      while (length < common.length && common[length] === entry[length]) length++;
      common = common.slice(0, length);
    }
    return common;
  }),
  match: {
    arity: [2, Infinity],
    usage: "?options? table string",
    run(interp, args) {
      const end = args.length - 2;
      let exact = false;
      let noun = "option";
      let errorOptions: readonly Value[] | undefined;
      for (let at = 0; at < end; at++) {
        const option = choose(args[at], ["-error", "-exact", "-message"]);
        if (option === "-exact") exact = true;
        else if (++at === end) {
          throw tclError(`missing value for ${option}`, "TCL", "OPERATION", "NOARG");
        } else if (option === "-message") noun = asString(args[at]);
        else {
          errorOptions = asList(args[at]);
          if (errorOptions.length % 2 !== 0) {
            const message = "error options must have an even number of elements";
            throw tclError(message, "TCL", "VALUE", "DICTIONARY");
          }
        }
      }
      const table = asList(args[end]).map(asString);
      const word = asString(args[end + 1]);
      for (const entry of table) budget.spend(entry.length / 64);
      const found = findChoice(word, table);
      if (found !== undefined && (!exact || found === word)) return found;
      if (errorOptions?.length === 0) return "";
      const ambiguous = !exact && completions(args.slice(end)).length > 1;
      const shown = table.filter((entry, at) => entry !== "" || at === table.length - 1);
      budget.checkSize(shown.reduce((length, entry) => length + entry.length, 0));
      const advice = shown.some(Boolean) ? `must be ${listChoices(shown)}` : "no valid options";
      const message = `${ambiguous ? "ambiguous" : "bad"} ${noun} "${word}": ${advice}`;
      if (!errorOptions) throw tclError(message, "TCL", "LOOKUP", "INDEX", noun, word);
      const words = ["-code", "error", ...errorOptions, message];
      return runSpec(returnCommands.return, interp, words, "return");
    },
  },
};
