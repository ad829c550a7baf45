import { asString, TclError, TclList, type Value } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { scanText } from "./scan.ts";
import { scanTemplate } from "./template.ts";

export const scanCommand: CommandSpec = {
  arity: [2, Infinity],
  usage: "string format ?varName ...?",
  run(interp, args) {
    const template = scanTemplate(asString(args[1]), args.length - 2);
    const values = scanText(asString(args[0]), template);
    if (args.length === 2) {
      interp.checkSize(template.slotCount);
      const items: Value[] = [];
      for (let slot = 0; values && slot < template.slotCount; slot++)
        items.push(values[slot] ?? "");
      return new TclList(items);
    }
    if (!values) return -1;
    let assigned = 0;
    let failure: TclError | undefined;
    for (let slot = 0; slot < values.length; slot++) {
      const value = values[slot];
      if (value === undefined) continue;
      assigned++;
      try {
        interp.setVar(args[slot + 2], value);
      } catch (error) {
        // One variable that cannot be set does not keep the others from it.
        if (!(error instanceof TclError)) throw error;
        failure ??= error;
      }
    }
    if (failure) throw failure;
    return assigned;
  },
};
