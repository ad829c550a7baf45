import { asString, type Value } from "@tclts/core";
import type { Key } from "@tclts/core/internal";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { listingOf, namesOf, needArray, selectElements } from "./elements.ts";

type Searches = Map<number, Key[]>;

function searchCommand(step: (names: Key[], searches: Searches, id: number) => Value): CommandSpec {
  return {
    arity: [2, 2],
    usage: "arrayName searchId",
    run(interp, args) {
      const { searches } = listingOf(needArray(interp, args[0]));
      const [name, handle] = args.map(asString);
      const failure = (message: string) =>
        tclError(message, "TCL", "LOOKUP", "ARRAYSEARCH", handle);
      const parts = /^s-([+-]?\d+)-(.*)$/s.exec(handle);
      if (!parts) throw failure(`illegal search identifier "${handle}"`);
      if (parts[2] !== name)
        throw failure(`search identifier "${handle}" isn't for variable "${name}"`);
      const id = Number(parts[1]);
      const names = searches?.get(id);
      if (!searches || !names) throw failure(`couldn't find search "${handle}"`);
      return step(names, searches, id);
    },
  };
}

export const searchCommands: CommandTable = {
  anymore: searchCommand((names) => +(names.length > 0)),
  donesearch: searchCommand((_, searches, id) => {
    searches.delete(id);
    return "";
  }),
  nextelement: searchCommand((names) => names.pop() ?? ""),
  startsearch: {
    arity: [1, 1],
    usage: "arrayName",
    run(interp, [name]) {
      const table = needArray(interp, name);
      const listing = listingOf(table);
      listing.searches ??= new Map();
      const { searches } = listing;
      const id = ([...searches.keys()].pop() ?? 0) + 1;
      interp.allocate(table.entries.size * 8);
      searches.set(id, namesOf(selectElements(table)).reverse());
      return `s-${id}-${asString(name)}`;
    },
  },
};
