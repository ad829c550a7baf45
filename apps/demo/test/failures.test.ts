import { createInterp, memoryHost, type TclError } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { installTk } from "@tclts/tk";
import { expect, it } from "vitest";
import { describeBackgroundFailure, HOME } from "../src/worker/failures.ts";

const CLICK = "pack .f; update; event generate .f <1> -x 7 -y 8";

it.each([
  ["a procedure", "proc p {} {\n  error same\n}\nproc q {} {error same}\nafter 0 p", 2],
  ["a timer's script", "after 0 {\n  set a 1\n  expr {$a / 0}\n}", 3],
  ["a command made as a list", "proc p {} {}\nset n 4\nafter 0 [list p $n]", 3],
  ["a binding with substitutions", `frame .f\nbind .f <1> {\n  %W paint %x %y\n}\n${CLICK}`, 3],
  ["a long command", `\nafter 0 {missing ${"word ".repeat(50)}}`, 2],
  ["no place, if two read the same", "after 0 [list error same]\nif 0 {error same}", undefined],
])("places a background error in %s", async (_name, text, line) => {
  const tcl = createInterp({ host: memoryHost({ files: { [`${HOME}main.tcl`]: text } }) });
  installTk(tcl);
  const failed = new Promise<TclError>((resolve) => engineOf(tcl).watchBackgroundErrors(resolve));
  await tcl.callAsync("source", `${HOME}main.tcl`);
  expect(describeBackgroundFailure(await failed, { "main.tcl": text }).place?.line).toBe(line);
});
