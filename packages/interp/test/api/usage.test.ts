import { createInterp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { expect, it } from "vitest";

it.each(["llength", "string", "string range", "package vcompare", "namespace ensemble exists"])(
  "gives the usage of %s that its error shows",
  (command) => {
    const tcl = createInterp();
    const [name, ...subcommands] = command.split(" ");
    const usage = engineOf(tcl).usageOf(name, ...subcommands);
    expect(() => tcl.eval(command)).toThrow(`should be "${command} ${usage}"`);
  },
);

it.each(["missing", "mine", "if", "string missing", "package constructor"])(
  "gives no usage for %s",
  (command) => {
    const tcl = createInterp();
    tcl.eval("proc mine {a} {}");
    const [name, ...subcommands] = command.split(" ");
    expect(engineOf(tcl).usageOf(name, ...subcommands)).toBeUndefined();
  },
);
