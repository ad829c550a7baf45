import { asString, type Value } from "@tclts/core";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";
import type { Variable } from "../../runtime/variables/variable.ts";
import { listingOf, needArray } from "./elements.ts";

type Searches = Map<number, number>;

/** @param step - Gets the elements, and where the search is among them: at one that exists, or at the end. */
function searchCommand(
  step: (elements: readonly Variable[], at: number, searches: Searches, id: number) => Value,
): CommandSpec {
  return {
    arity: [2, 2],
    usage: "arrayName searchId",
    run(interp, args) {
      const { elements, searches } = listingOf(needArray(interp, args[0]));
      const [name, handle] = args.map(asString);
      const failure = (message: string) =>
        tclError(message, "TCL", "LOOKUP", "ARRAYSEARCH", handle);
      const parts = /^s-([+-]?\d+)-(.*)$/s.exec(handle);
      if (!parts) throw failure(`illegal search identifier "${handle}"`);
      if (parts[2] !== name)
        throw failure(`search identifier "${handle}" isn't for variable "${name}"`);
      const id = Number(parts[1]);
      let at = searches?.get(id);
      if (!searches || at === undefined) throw failure(`couldn't find search "${handle}"`);
      while (at < elements.length && !elements[at].exists) at++;
      return step(elements, at, searches, id);
    },
  };
}

export const searchCommands: CommandTable = {
  anymore: searchCommand((elements, at) => +(at < elements.length)),
  donesearch: searchCommand((_elements, _at, searches, id) => {
    searches.delete(id);
    return "";
  }),
  nextelement: searchCommand((elements, at, searches, id) => {
    searches.set(id, at + 1);
    return elements[at]?.name ?? "";
  }),
  startsearch: {
    arity: [1, 1],
    usage: "arrayName",
    run(interp, [name]) {
      const table = needArray(interp, name);
      const listing = listingOf(table);
      listing.searches ??= new Map();
      const { searches } = listing;
      const id = ([...searches.keys()].pop() ?? 0) + 1;
      searches.set(id, 0);
      return `s-${id}-${asString(name)}`;
    },
  },
};
